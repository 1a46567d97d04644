/**
 * Where cells are stored: the rows of both screens, the packed scrollback, and rewrapping. Nothing
 * here knows an escape sequence.
 */
package org.twinline.emulator.grid;
