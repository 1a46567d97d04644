package org.twinline.readline.internal.completion;

import org.twinline.readline.internal.text.Printable;
import org.twinline.text.CellWidth;

/** Text that is ready for the terminal, and the number of columns that it takes. */
record Cell(String text, int width) {
  /** Spells out the control characters of plain text. */
  static Cell of(String plain) {
    String safe = Printable.line(plain);
    return new Cell(safe, CellWidth.of(safe));
  }

  Cell plus(Cell next) {
    return new Cell(text + next.text, width + next.width);
  }

  Cell between(String before, String after) {
    return new Cell(before + text + after, width);
  }
}
