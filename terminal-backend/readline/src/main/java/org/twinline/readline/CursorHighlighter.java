package org.twinline.readline;

import java.util.List;
import org.twinline.readline.internal.text.Brackets;

/** Like a {@link Highlighter}, but knows the cursor, and is asked again when that moves. */
@FunctionalInterface
public interface CursorHighlighter {
  /** Returns the styled parts of a line. They lie over those of the {@link Highlighter}. */
  List<Highlighter.Span> highlight(String line, int point);

  /** Returns a highlighter of the bracket before the cursor, or else under it, and its partner. */
  static CursorHighlighter matchingBrackets(TextStyle style) {
    return (line, point) -> {
      for (int at : new int[] {point - 1, point}) {
        int partner = Brackets.partner(line, at);
        if (partner >= 0) {
          return List.of(
              new Highlighter.Span(at, at + 1, style),
              new Highlighter.Span(partner, partner + 1, style));
        }
      }
      return List.of();
    };
  }
}
