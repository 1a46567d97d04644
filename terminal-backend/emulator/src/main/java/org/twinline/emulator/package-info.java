/**
 * The emulator's public API. {@link org.twinline.emulator.Emulator} takes a program's output and
 * gives immutable frames to paint; {@link org.twinline.emulator.InputEncoder} turns keys, the mouse
 * and pastes into the program's input.
 */
package org.twinline.emulator;
