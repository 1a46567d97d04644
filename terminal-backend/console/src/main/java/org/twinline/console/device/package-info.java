/**
 * The inside of a console, as a kernel's tty driver is the inside of a terminal: the queue of keys,
 * the path of output to the emulator, signals, and the threads that connect a pty. Nothing here
 * edits lines or draws.
 */
package org.twinline.console.device;
