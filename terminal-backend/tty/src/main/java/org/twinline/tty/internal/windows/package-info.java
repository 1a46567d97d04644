/** The Windows console, and children on a pseudoconsole (ConPTY). */
package org.twinline.tty.internal.windows;
