package org.twinline.readline.internal.completion;

import java.util.List;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.settings.Setting;
import org.twinline.text.CellWidth;
import org.twinline.text.Graphemes;

/** Arranges candidates in rows and columns. A row is made only when it is asked for. */
final class Grid {
  private static final int GAP = 2;
  private static final String DESCRIPTION_MARK = "-- ";

  private final List<Candidate> candidates;
  private final Labels labels;
  private final boolean acrossFirst;
  private final int width;
  private final int columnWidth;
  private final int columns;

  Grid(Matches matches, Editor editor) {
    candidates = matches.ordered();
    labels = new Labels(candidates, matches.commonPrefix(), editor);
    acrossFirst = editor.settings().get(Setting.PRINT_COMPLETIONS_HORIZONTALLY);
    int wanted = editor.settings().get(Setting.COMPLETION_DISPLAY_WIDTH);
    int screen = editor.size().columns();
    width = screen;
    columnWidth = labels.widest() + GAP;
    boolean described = candidates.stream().anyMatch(c -> !c.description().isEmpty());
    int room = wanted >= 0 && wanted <= screen ? wanted : screen;
    // The last column of the room stays free, so that a full row does not wrap.
    columns = described ? 1 : Math.max(1, (room - 1) / columnWidth);
  }

  int rows() {
    return (candidates.size() + columns - 1) / columns;
  }

  Cell row(int row) {
    var text = new StringBuilder();
    int used = 0;
    int padding = 0;
    for (int column = 0; column < columns; column++) {
      int index = acrossFirst ? (row * columns) + column : (column * rows()) + row;
      if (index >= candidates.size()) {
        break;
      }
      Cell cell = cell(candidates.get(index));
      text.append(" ".repeat(padding)).append(cell.text());
      used += padding + cell.width();
      padding = paddingAfter(cell);
    }
    return new Cell(text.toString(), used);
  }

  private int paddingAfter(Cell label) {
    return Math.max(1, columnWidth - label.width());
  }

  private Cell cell(Candidate candidate) {
    Cell label = labels.of(candidate);
    if (candidate.description().isEmpty()) {
      return label;
    }
    Cell lead = label.plus(Cell.of(" ".repeat(paddingAfter(label)) + DESCRIPTION_MARK));
    int room = width - 1 - lead.width();
    return room < 1 ? label : lead.plus(shorten(Cell.of(candidate.description()), room));
  }

  private static Cell shorten(Cell plain, int room) {
    if (plain.width() <= room) {
      return plain;
    }
    String text = plain.text();
    int end = 0;
    for (int used = 0; ; ) {
      int next = Graphemes.next(text, end);
      used += CellWidth.of(text.substring(end, next));
      if (used >= room) {
        return Cell.of(text.substring(0, end) + "…");
      }
      end = next;
    }
  }
}
