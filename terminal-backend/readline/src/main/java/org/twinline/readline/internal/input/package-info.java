/** Turns bytes into commands: the queue, keymap matching, macros, pastes and timers. */
package org.twinline.readline.internal.input;
