/** JLine's {@code LineReader} on Twinline's editor. */
package org.twinline.jline.internal.reader;
