package org.twinline.console;

/**
 * A cell of the screen or the scrollback.
 *
 * @param line the number that {@link org.twinline.emulator.Emulator#line} takes. It stays the same
 *     while the text scrolls, and changes when the console's width does.
 * @param column the column, from 0
 */
public record CellPosition(long line, int column) {}
