package org.twinline.console.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.console.CellPosition;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.paint.Colors;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Palette;
import org.twinline.emulator.Style;
import org.twinline.readline.TextStyle;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.terminal.CompletionMenu;
import org.twinline.text.CellWidth;

/**
 * Turns the editor's completion menu into a pop-up's content. The editor keeps the state and the
 * keys.
 */
public final class CompletionPopup {
  private static final int MIN_COLUMNS = 16;
  private static final int MAX_COLUMNS = 64;
  private static final int GAP_COLUMNS = 3;

  /**
   * A longer menu is listed only around its selection, so that its length costs a frame nothing.
   */
  private static final int MAX_LISTED = 500;

  /** The listed part moves when the selection comes this near to its end. */
  private static final int MARGIN = 20;

  private final ConsoleDevice device;
  private final CellLocator cells;
  private final DocumentationLoader documentation;

  /** The candidates that are listed, and the index of the first of them in the menu. */
  private List<Candidate> candidates = List.of();

  private int first;
  private @Nullable Palette palette;
  private List<PopupContent.Row> rows = List.of();
  private int[] rowOfCandidate = {};
  private int columns;

  CompletionPopup(ConsoleDevice device, CellLocator cells, Runnable changed) {
    this.device = device;
    this.cells = cells;
    documentation = new DocumentationLoader(device.callbacks(), changed);
  }

  /** Takes a click on a row. One click selects its candidate, and two choose it. */
  public void clicked(PopupContent.Row row, int clicks) {
    CompletionMenu menu = device.editor().menu();
    // A key may have narrowed the menu since it was shown.
    if (menu != null && row.candidate() >= 0 && partOf(menu).equals(candidates)) {
      if (clicks > 1) {
        menu.choose(row.candidate());
      } else {
        menu.select(row.candidate());
      }
    }
  }

  /** Returns what to show, or null if no menu is open or its word is out of view. */
  @Nullable PopupContent content(Frame frame, Scheme scheme) {
    CompletionMenu menu = device.editor().menu();
    if (menu == null || menu.candidates().isEmpty()) {
      return null;
    }
    int firstBefore = first;
    if (menu.selected() < first + MARGIN || menu.selected() >= first + MAX_LISTED - MARGIN) {
      first = menu.selected() - MAX_LISTED / 2;
    }
    first = Math.max(0, Math.min(first, menu.candidates().size() - MAX_LISTED));
    List<Candidate> part = partOf(menu);
    if (first != firstBefore || !part.equals(candidates) || !frame.palette().equals(palette)) {
      list(List.copyOf(part), frame.palette());
    }
    CellPosition cursor = cells.cursor();
    var start = new CellPosition(cursor.line(), Math.max(0, cursor.column() - menu.columnsBack()));
    int selected = menu.selected() - first;
    String text = selected < 0 ? "" : documentation.of(candidates.get(selected));
    return cells
        .bounds(start)
        .map(
            word ->
                new PopupContent(
                    rows,
                    selected < 0 ? -1 : rowOfCandidate[selected],
                    columns,
                    word,
                    text,
                    scheme))
        .orElse(null);
  }

  private List<Candidate> partOf(CompletionMenu menu) {
    List<Candidate> all = menu.candidates();
    return all.subList(Math.min(first, all.size()), Math.min(first + MAX_LISTED, all.size()));
  }

  private void list(List<Candidate> all, Palette colors) {
    var listed = new ArrayList<PopupContent.Row>();
    var styles = new HashMap<TextStyle, Style>();
    rowOfCandidate = new int[all.size()];
    columns = MIN_COLUMNS;
    String group = "";
    for (int i = 0; i < all.size(); i++) {
      Candidate candidate = all.get(i);
      if (!candidate.group().equals(group) && !candidate.group().isEmpty()) {
        listed.add(
            row(
                candidate.group(),
                "",
                styles.computeIfAbsent(TextStyle.PLAIN.bold().faint(), CompletionPopup::interpret),
                colors,
                -1));
      }
      group = candidate.group();
      rowOfCandidate[i] = listed.size();
      listed.add(
          row(
              candidate.label(),
              candidate.description(),
              styles.computeIfAbsent(candidate.style(), CompletionPopup::interpret),
              colors,
              first + i));
    }
    candidates = all;
    palette = colors;
    rows = Collections.unmodifiableList(listed);
  }

  private PopupContent.Row row(
      String label, String description, Style style, Palette colors, int candidate) {
    columns =
        Math.max(
            columns,
            Math.min(MAX_COLUMNS, CellWidth.of(label) + CellWidth.of(description) + GAP_COLUMNS));
    return new PopupContent.Row(
        oneLine(label),
        oneLine(description),
        Colors.OPAQUE | colors.foreground(style),
        style.has(Style.Attribute.BOLD),
        style.has(Style.Attribute.ITALIC),
        candidate);
  }

  private static String oneLine(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
  }

  /** A style is a list of SGR parameters, and the emulator knows what they mean. */
  private static Style interpret(TextStyle style) {
    var scratch = new Emulator(2, 1);
    scratch.write(style.apply("x"));
    return scratch.frame().lines().get(0).style(0);
  }
}
