package org.twinline.readline.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twinline.readline.internal.text.Printable;

class LayoutTest {
  private static final List<String> PIECES =
      List.of("a", "bcd", " ", "é", "中", "😀", "\u0301", "\t", "\n", "\001", "\u0085");

  /** Rows start where a quick scan says, and are filled cell by cell. The two must agree. */
  @Test
  void theRowsShowEveryCharacterOnceAndInOrder() {
    var random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      var text = new StringBuilder("x");
      for (int count = random.nextInt(40); count > 0; count--) {
        text.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      int columns = 2 + random.nextInt(12);
      var layout = new Layout(new Layout.Shape("", "", List.of(), columns, false, false), text, 0);
      var shown = new StringBuilder();
      int rows = layout.rowCount(Integer.MAX_VALUE);
      for (int index = 0; index < rows; index++) {
        Row row = layout.row(index, Frame.NO_FACES);
        for (int column = 0; column < row.length(); column++) {
          shown.append(row.glyph(column));
        }
        shown.append(row.wraps() || index == rows - 1 ? "" : "\n");
      }
      assertThat(shown.toString().replace(" ", ""))
          .as("%d columns", columns)
          .isEqualTo(Printable.lines(text.toString()).replaceAll("[ \t]", ""));
    }
  }
}
