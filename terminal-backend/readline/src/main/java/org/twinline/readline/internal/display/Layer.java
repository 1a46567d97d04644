package org.twinline.readline.internal.display;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Something that is shown beyond the read's prompt and its line. Layers are the only way to change
 * what a {@link Frame} shows, so a frame with none is known to be just that prompt and that line.
 */
sealed interface Layer {
  /** Takes the place of the prompt's last line. */
  record PromptLine(String text) implements Layer {}

  /** Takes the place of the line and its point: a mask, a mini-buffer, or the line and more. */
  record Text(CharSequence text, int point) implements Layer {}

  /** Gives the look of each index of the text. */
  record Faces(IntFunction<Face> at) implements Layer {}

  /** Stands at the right edge of the text's first row, while there is room. */
  record RightPrompt(String text) implements Layer {}

  /** Rows under the text, each narrower than the screen, and together less high than it. */
  record RowsBelow(List<Row> rows) implements Layer {}
}
