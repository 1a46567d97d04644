package org.twinline.console.view;

import static org.twinline.console.paint.Colors.OPAQUE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Colors;
import org.twinline.console.paint.Contrast;
import org.twinline.console.paint.Drawing;
import org.twinline.console.paint.Drawing.CursorLook;
import org.twinline.console.paint.Drawing.Row;
import org.twinline.console.paint.Face;
import org.twinline.console.paint.Ink;
import org.twinline.console.paint.TextOptions;
import org.twinline.console.paint.VisualOrder;
import org.twinline.console.streams.TypedInput;
import org.twinline.emulator.CellColor;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;
import org.twinline.emulator.Palette;
import org.twinline.emulator.PictureTile;
import org.twinline.emulator.Style;
import org.twinline.emulator.Style.Attribute;
import org.twinline.emulator.Style.Underline;
import org.twinline.text.CellWidth;
import org.twinline.text.Graphemes;

/** Builds one drawing: the frame's cells, and then each layer that the widget adds. */
final class Composer {
  private static final int FLASH_SHARE = 48;

  /** The characters up to the end of the block elements, so that most cells need no new string. */
  private static final String[] COMMON =
      IntStream.range(0, 0x25a0).mapToObj(Character::toString).toArray(String[]::new);

  private final Frame frame;
  private final Palette palette;
  private final Scheme scheme;
  private final TextOptions options;
  private final List<Row> rows = new ArrayList<>();
  private final int cursorRow;
  private int cursorColumn;
  private String composing = "";
  private int background;
  private boolean blinks;

  /** Lays the cells out. With {@code blinkOff}, blinking text is left out. */
  Composer(Frame frame, Scheme scheme, TextOptions options, boolean blinkOff) {
    this.options = options;
    this.frame = frame;
    this.scheme = scheme;
    palette = frame.palette();
    background = OPAQUE | palette.background();
    long row = frame.screenLine() + frame.cursorRow() - frame.topLine();
    cursorRow = row < frame.lines().size() ? (int) row : -1;
    cursorColumn = frame.cursorColumn();
    for (Line line : frame.lines()) {
      rows.add(row(line, blinkOff));
    }
  }

  boolean hasBlinkingText() {
    return blinks;
  }

  private Ink plain() {
    return Ink.plain(OPAQUE | palette.foreground(), background);
  }

  private Row row(Line line, boolean blinkOff) {
    var row = new Row(frame.columns(), plain());

    for (int column = 0; column < row.columns(); ) {
      Style style = line.style(column);
      int end = Math.min(row.columns(), line.runEnd(column));
      if (end == row.columns() && style.equals(Style.PLAIN)) {
        // The row starts out as plain blanks.
        end = Math.min(end, line.length());
        if (column >= end) {
          break;
        }
      }
      Ink asked = ink(themed(style));
      Ink ink = readable(asked, style);
      boolean changed = ink.foreground() != asked.foreground();
      blinks |= style.has(Attribute.BLINK);
      boolean hidden = style.has(Attribute.INVISIBLE) || (blinkOff && style.has(Attribute.BLINK));
      for (; column < end; column++) {
        boolean exempt = changed && Contrast.isExempt(line.codePoint(column));
        row.set(column, hidden ? Row.BLANK : text(line, column), exempt ? asked : ink);
      }
    }
    for (int column = 0; line.hasPictures() && column < row.columns(); column++) {
      PictureTile tile = line.picture(column).orElse(null);
      if (tile != null) {
        row.setTile(column, tile);
      }
    }
    if (options.ligatures()) {
      row.useLigatures();
    }
    return row;
  }

  private static String text(Line line, int column) {
    int codePoint = line.codePoint(column);
    if (codePoint == 0) {
      return Row.TAIL;
    }
    boolean common = codePoint < COMMON.length && !line.hasMarks(column);
    return common ? COMMON[codePoint] : line.text(column, column + 1);
  }

  /** Applies the minimum contrast. Faint text needs less, so that it still looks faint. */
  private Ink readable(Ink ink, Style style) {
    double minimum = options.minimumContrast();
    double wanted = style.has(Attribute.FAINT) ? (1 + minimum) / 2 : minimum;
    int color = Contrast.ensure(ink.foreground(), ink.background(), wanted);
    return color == ink.foreground() || style.has(Attribute.INVISIBLE)
        ? ink
        : ink.colored(color, ink.background());
  }

  /** Gives what the user has typed the theme's colour for it. */
  private Style themed(Style style) {
    return style.foreground() instanceof CellColor.Direct direct && direct.rgb() == TypedInput.RGB
        ? new Style(
            new CellColor.Direct(scheme.input() & ~OPAQUE),
            style.background(),
            style.underlineColor(),
            style.underline(),
            style.attributes())
        : style;
  }

  private Ink ink(Style style) {
    return new Ink(
        OPAQUE | palette.foreground(style),
        OPAQUE | palette.background(style),
        Face.of(style.has(Attribute.BOLD), style.has(Attribute.ITALIC)),
        style.underline(),
        OPAQUE | palette.underline(style),
        style.has(Attribute.CROSSED_OUT),
        style.has(Attribute.OVERLINE));
  }

  /** Colours a link, unless the program has, and underlines it. */
  void link(Span span, boolean hovered) {
    int plain = OPAQUE | palette.foreground();
    restyle(
        span,
        ink ->
            (ink.foreground() == plain
                    ? ink.colored(OPAQUE | scheme.link(), ink.background())
                    : ink)
                .underlined(hovered ? Underline.SINGLE : Underline.DOTTED));
  }

  void match(Span span, boolean current) {
    highlight(span, current ? OPAQUE | scheme.cursor() : scheme.match());
  }

  void selection(Span span) {
    highlight(span, scheme.selection());
  }

  private void highlight(Span span, int color) {
    restyle(
        span,
        ink -> {
          int behind = Colors.over(color, ink.background());
          int text = Colors.legible(ink.foreground(), behind);
          return ink.colored(Contrast.ensure(text, behind, options.minimumContrast()), behind);
        });
  }

  /** Tints everything, for the visual bell. */
  void flash() {
    int tint = palette.foreground();
    background = Colors.mix(background, tint, FLASH_SHARE);
    restyle(
        new Span(new Position(0, 0), new Position(Long.MAX_VALUE, 0)),
        ink -> ink.colored(ink.foreground(), Colors.mix(ink.background(), tint, FLASH_SHARE)));
  }

  private void restyle(Span span, UnaryOperator<Ink> change) {
    long last = Math.min(span.end().line(), frame.topLine() + rows.size() - 1);
    for (long line = Math.max(span.start().line(), frame.topLine()); line <= last; line++) {
      Row row = rows.get((int) (line - frame.topLine()));
      int from = Math.min(span.from(line), row.columns());
      int to = Math.min(span.to(line), row.columns());
      from -= from > 0 && from < to && row.text(from).isEmpty() ? 1 : 0;
      to += to < row.columns() && row.text(to).isEmpty() ? 1 : 0;
      for (int column = from; column < to; column++) {
        row.set(column, row.text(column), change.apply(row.ink(column)));
      }
    }
  }

  /** Draws an input method's unfinished text at the cursor, moved left if it would not fit. */
  void composing(String text) {
    composing = text;
  }

  private void overlay(String text) {
    Row row = rows.get(cursorRow);
    Ink ink = plain().underlined(Underline.SINGLE);
    var cells = new ArrayList<String>();
    for (int at = 0; at < text.length(); at = Graphemes.next(text, at)) {
      String character = text.substring(at, Graphemes.next(text, at));
      cells.add(character);
      if (CellWidth.of(character) > 1) {
        cells.add(Row.TAIL);
      }
    }
    cursorColumn = Math.min(cursorColumn + cells.size(), row.columns() - 1);
    for (int i = Math.max(0, cells.size() - cursorColumn); i < cells.size(); i++) {
      row.set(cursorColumn - cells.size() + i, cells.get(i), ink);
    }
    if (row.text(cursorColumn).isEmpty()) {
      row.set(cursorColumn, Row.BLANK, row.ink(cursorColumn));
    }
  }

  /** Completes the drawing, with a cursor unless {@code look} is null. */
  Drawing finish(@Nullable CursorLook look) {
    for (int row = 0; row < rows.size(); row++) {
      VisualOrder order = VisualOrder.of(frame, row, options);
      rows.get(row).reorder(order);
      if (row == cursorRow) {
        cursorColumn = order.visualColumn(cursorColumn);
        if (!composing.isEmpty()) {
          overlay(composing);
        }
      }
      if (scale(row) != Line.Scale.NORMAL) {
        rows.get(row).enlarge(isTallPair(row) ? 0 : isTallPair(row - 1) ? 2 : 1);
      }
    }
    if (look == null || cursorRow < 0 || !frame.cursorVisible()) {
      return new Drawing(rows, background, null);
    }
    Row row = rows.get(cursorRow);
    int column = cursorColumn * (scale(cursorRow) == Line.Scale.NORMAL ? 1 : 2);
    column = Math.min(column, row.columns() - 1);
    while (column > 0 && row.text(column).isEmpty()) {
      column--;
    }
    return new Drawing(
        rows, background, new Drawing.Cursor(cursorRow, column, look, OPAQUE | palette.cursor()));
  }

  private boolean isTallPair(int upper) {
    return scale(upper) == Line.Scale.DOUBLE_HEIGHT_TOP
        && scale(upper + 1) == Line.Scale.DOUBLE_HEIGHT_BOTTOM;
  }

  private Line.Scale scale(int row) {
    return row >= 0 && row < rows.size() ? frame.lines().get(row).scale() : Line.Scale.NORMAL;
  }
}
