/** Ttys and ptys on Linux, macOS and other Unix systems. */
package org.twinline.tty.internal.posix;
