package org.twinline.console.streams;

import java.util.List;
import org.twinline.readline.Highlighter;
import org.twinline.readline.TextStyle;

/** The colour of what the user types for a program to read. */
public final class TypedInput {
  /**
   * A widget draws text of exactly this colour in its theme's colour for input. Every index of the
   * palette belongs to programs, so it is a direct colour: a green that other terminals can show.
   */
  public static final int RGB = 0x2e9e4f;

  private static final TextStyle STYLE =
      TextStyle.PLAIN.sgr("38;2;" + (RGB >> 16) + ";" + ((RGB >> 8) & 0xff) + ";" + (RGB & 0xff));

  private TypedInput() {}

  static List<Highlighter.Span> highlight(String line) {
    return List.of(new Highlighter.Span(0, line.length(), STYLE));
  }
}
