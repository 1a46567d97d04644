package org.twinline.emulator;

/**
 * The part of a picture that one cell shows. Stretch the picture over {@code columns} by {@code
 * rows} cells, and cut out the one at {@code column} and {@code row}.
 *
 * @param picture the whole picture
 * @param column the tile's place in the picture, from 0
 * @param row the tile's place in the picture, from 0
 * @param columns the picture's width in cells, with a fraction if it does not fill the last
 * @param rows its height in cells, likewise
 */
public record PictureTile(Picture picture, int column, int row, double columns, double rows) {}
