/** JLine's {@code Terminal} on a Twinline console. */
package org.twinline.jline.internal.console;
