package org.twinline.console.paint;

import org.twinline.emulator.Style.Underline;

/** How a cell is drawn, with every colour resolved to {@code 0xAARRGGBB}. */
public record Ink(
    int foreground,
    int background,
    Face face,
    Underline underline,
    int underlineColor,
    boolean struck,
    boolean overlined) {
  public static Ink plain(int foreground, int background) {
    return new Ink(foreground, background, Face.PLAIN, Underline.NONE, foreground, false, false);
  }

  boolean hasLines() {
    return underline != Underline.NONE || struck || overlined;
  }

  /** Returns this ink in other colours. */
  public Ink colored(int newForeground, int newBackground) {
    int line = underlineColor == foreground ? newForeground : underlineColor;
    return new Ink(newForeground, newBackground, face, underline, line, struck, overlined);
  }

  /** Returns this ink with an underline. */
  public Ink underlined(Underline style) {
    return new Ink(foreground, background, face, style, underlineColor, struck, overlined);
  }
}
