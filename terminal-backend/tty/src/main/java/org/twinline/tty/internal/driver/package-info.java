/**
 * The part of the terminal driver that is the same on every system: waiting, signals, encodings and
 * the process's exit. It reaches the system through {@code TtyDevice}.
 */
package org.twinline.tty.internal.driver;
