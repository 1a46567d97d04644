package org.twinline.readline.internal.completion;

import java.util.ArrayList;
import java.util.List;
import org.twinline.readline.TextStyle;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.display.Panel;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.text.CellWidth;

/** Draws a menu as rows of text. It looks at no more candidates than are in view. */
final class MenuRows implements Panel {
  private static final int LONGEST_TEXT = 4096;
  private static final TextStyle SELECTED = TextStyle.PLAIN.sgr("7");
  private static final TextStyle HEADING = TextStyle.PLAIN.bold();
  private static final TextStyle FAINT = TextStyle.PLAIN.faint();

  private final List<Candidate> candidates;
  private final Settings settings;
  private int selected = -1;
  private int top;

  MenuRows(List<Candidate> candidates, Settings settings) {
    this.candidates = candidates;
    this.settings = settings;
  }

  void select(int index) {
    selected = index;
  }

  @Override
  public List<String> rows(int width, int height) {
    if (candidates.isEmpty()) {
      return List.of(FAINT.apply(" no matches"));
    }
    int wanted = Math.max(1, settings.get(Setting.COMPLETION_MENU_ROWS));
    int room = Math.min(wanted, height);
    boolean scrolls = endOfView(0, room) < candidates.size();
    boolean showsCount = scrolls && height > 1;
    room = showsCount ? Math.min(wanted, height - 1) : room;
    top = Math.max(Math.min(top, Math.max(0, selected)), selected - room + 1);
    while (endOfView(top, room) <= selected) {
      top++;
    }
    int end = endOfView(top, room);
    int labelWidth = 0;
    for (int i = top; i < end; i++) {
      labelWidth = Math.max(labelWidth, CellWidth.of(oneRow(candidates.get(i).label())));
    }
    List<String> rows = new ArrayList<>();
    for (int i = top; i < end; i++) {
      if (hasHeading(i, top, room)) {
        rows.add(HEADING.apply(oneRow(candidates.get(i).group())));
      }
      rows.add(row(i, Math.min(labelWidth, width / 2)));
    }
    if (showsCount) {
      rows.add(
          FAINT.apply(
              " "
                  + (selected < 0 ? "" : selected + 1 + " of ")
                  + candidates.size()
                  + (selected < 0 ? " in all" : "")));
    }
    return rows;
  }

  /** Returns the index after the last candidate that fits, with headings, from a first one on. */
  private int endOfView(int first, int room) {
    int end = first;
    for (int used = 0; end < candidates.size(); end++) {
      used += hasHeading(end, first, room) ? 2 : 1;
      if (used > room) {
        break;
      }
    }
    return end;
  }

  private boolean hasHeading(int index, int first, int room) {
    String group = candidates.get(index).group();
    return room > 1
        && !group.isEmpty()
        && (index == first || !group.equals(candidates.get(index - 1).group()));
  }

  private String row(int index, int labelWidth) {
    Candidate candidate = candidates.get(index);
    String label = " " + oneRow(candidate.label());
    label += " ".repeat(Math.max(0, labelWidth + 1 - CellWidth.of(label)) + 1);
    String description =
        candidate.description().isEmpty() ? "" : " " + oneRow(candidate.description()) + " ";
    return index == selected
        ? SELECTED.apply(label + description)
        : candidate.style().apply(label) + FAINT.apply(description);
  }

  /** No terminal is wider than this shows, so the rest of a long text is not looked at. */
  private static String oneRow(String text) {
    return Printable.line(
        text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replace('\n', '↵'));
  }
}
