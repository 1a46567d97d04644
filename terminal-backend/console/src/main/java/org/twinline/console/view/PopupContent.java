package org.twinline.console.view;

import java.util.List;
import org.twinline.console.paint.Colors;

/**
 * What the completion pop-up shows at one frame. Colours are {@code 0xAARRGGBB}.
 *
 * @param rows the same list object for as long as the candidates stay the same
 * @param selectedRow the index of the selected row, or -1
 * @param columns how many characters wide the list should be
 * @param word the cell at which the completed word starts, in the surface's pixels
 * @param documentation plain text for the pane beside the list, or "" to hide it
 */
public record PopupContent(
    List<Row> rows, int selectedRow, int columns, Box word, String documentation, Scheme scheme) {
  /** How many rows show at once. */
  private static final int MAX_ROWS = 10;

  /** The documentation pane's width in characters. */
  public static final int DOCUMENTATION_COLUMNS = 48;

  /**
   * A candidate, or the heading of a group.
   *
   * @param candidate the candidate's index in the menu, or -1 for a heading
   */
  public record Row(
      String label, String description, int color, boolean bold, boolean italic, int candidate) {}

  /** Returns the height of the list, and of the documentation beside it. */
  public int heightInRows() {
    return documentation.isEmpty() ? Math.min(MAX_ROWS, rows.size()) : MAX_ROWS;
  }

  /**
   * Returns the first row to bring into view, which for a group's first candidate is its heading.
   */
  public int firstRowToShow() {
    boolean afterHeading = selectedRow > 0 && rows.get(selectedRow - 1).candidate() < 0;
    return afterHeading ? selectedRow - 1 : Math.max(0, selectedRow);
  }

  /** Returns the colour of descriptions and of the border. */
  public int muted() {
    return Colors.mix(scheme.foreground(), scheme.background(), 96);
  }

  /** Returns the opaque colour behind the selected row. */
  public int highlight() {
    return Colors.over(scheme.selection(), scheme.background());
  }

  /**
   * Places a pop-up under the word, or over it if only there is room. All is in the screen's units.
   */
  public static Box place(Box word, ViewLayout.Size size, Box screen) {
    boolean above =
        word.bottom() + size.height() > screen.bottom() && word.y() - size.height() >= screen.y();
    double x = Math.max(screen.x(), Math.min(word.x(), screen.right() - size.width()));
    return new Box(
        x, above ? word.y() - size.height() : word.bottom(), size.width(), size.height());
  }
}
