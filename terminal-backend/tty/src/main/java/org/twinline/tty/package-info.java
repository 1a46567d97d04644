/**
 * The process's own terminal ({@link org.twinline.tty.Tty}), and child processes on a pty ({@link
 * org.twinline.tty.PtyProcess}). This package holds the public API and nothing else.
 */
package org.twinline.tty;
