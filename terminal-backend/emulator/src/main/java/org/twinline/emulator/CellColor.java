package org.twinline.emulator;

/** A colour as a program names it. */
public sealed interface CellColor {
  /** The terminal's own foreground or background. */
  record Default() implements CellColor {}

  /**
   * An entry of the palette.
   *
   * @param index from 0 to 255
   */
  record Indexed(int index) implements CellColor {}

  /**
   * A direct colour.
   *
   * @param rgb {@code 0xRRGGBB}
   */
  record Direct(int rgb) implements CellColor {}
}
