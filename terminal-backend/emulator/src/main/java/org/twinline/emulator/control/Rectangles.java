package org.twinline.emulator.control;

import java.util.HexFormat;
import org.twinline.emulator.Permission;
import org.twinline.emulator.grid.Row;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.grid.Styles;
import org.twinline.emulator.parser.Sequence;

/** The VT420's operations on rectangles, and the reports on them. */
final class Rectangles {
  private static final long CHANGEABLE =
      Styles.BOLD | Styles.UNDERLINE | Styles.BLINK | Styles.INVERSE;

  /** Screen rows and columns, each range without its end. */
  private record Area(int top, int left, int bottom, int right) {
    boolean isEmpty() {
      return top >= bottom || left >= right;
    }
  }

  private final HostConnection host;
  private final Screen screen;
  private final Cursor cursor;
  private final Pen pen;
  private final Eraser eraser;
  private final Charsets charsets;
  private int extent;

  Rectangles(HostConnection host, PageParts page) {
    this.host = host;
    screen = page.screen();
    cursor = page.cursor();
    pen = page.pen();
    eraser = page.eraser();
    charsets = page.charsets();
  }

  /** Returns DECSACE's value: 2 if attributes change in a rectangle, and not a stream. */
  int extent() {
    return extent;
  }

  void setExtent(int extent) {
    this.extent = extent;
  }

  /** DECFRA. */
  void fill(Sequence sequence) {
    int c = sequence.get(0);
    Area area = area(sequence, 1);
    if (c <= 0xFF && !Character.isISOControl(c)) {
      int shown = charsets.map(c);
      for (int row = area.top(); row < area.bottom(); row++) {
        screen.row(row).fill(area.left(), area.right(), shown, pen.style());
      }
    }
  }

  /** DECERA. As in xterm, the blanks get the present rendition. */
  void erase(Sequence sequence) {
    Area area = area(sequence, 0);
    for (int row = area.top(); row < area.bottom() && !area.isEmpty(); row++) {
      screen.row(row).erase(area.left(), area.right(), pen.style());
    }
  }

  /** DECSERA, which leaves the attributes. */
  void eraseSelectively(Sequence sequence) {
    Area area = area(sequence, 0);
    long spared = eraser.protection() == Eraser.Protection.DEC ? Styles.PROTECTED : 0;
    for (int index = area.top(); index < area.bottom(); index++) {
      Row row = screen.row(index);
      for (int column = area.left(); column < area.right(); column++) {
        if ((row.style(column) & spared) == 0) {
          row.erase(column, column + 1, row.style(column));
        }
      }
    }
  }

  /** DECCRA. */
  void copy(Sequence sequence) {
    Area from = area(sequence, 0);
    int top = cursor.originRow() + sequence.positive(5, 1) - 1;
    int left = cursor.originColumn() + sequence.positive(6, 1) - 1;
    int height = Math.min(from.bottom() - from.top(), cursor.rowAt(screen.rows()) + 1 - top);
    int width = Math.min(from.right() - from.left(), cursor.columnAt(screen.columns()) + 1 - left);
    for (int i = 0; i < height; i++) {
      int offset = top > from.top() ? height - 1 - i : i;
      screen.row(top + offset).copy(screen.row(from.top() + offset), from.left(), left, width);
    }
  }

  /** DECCARA, or DECRARA if {@code reverse}. */
  void changeAttributes(Sequence sequence, boolean reverse) {
    Area area = area(sequence, 0);
    boolean stream = extent != 2;
    for (int index = area.top(); index < area.bottom() && !area.isEmpty(); index++) {
      Row row = screen.row(index);
      int from = stream && index > area.top() ? cursor.originColumn() : area.left();
      int to =
          stream && index < area.bottom() - 1
              ? cursor.columnAt(screen.columns()) + 1
              : area.right();
      for (int column = from; column < to; column++) {
        long style = row.style(column);
        for (int i = 4; i < Math.max(5, sequence.size()); i++) {
          style = reverse ? reversed(style, sequence.get(i)) : changed(style, sequence.get(i));
        }
        row.setStyle(column, style);
      }
    }
  }

  /** DECRQCRA. The sum is of plain character codes, with a blank as 0x20. */
  void reportChecksum(Sequence sequence) {
    if (!host.allows(Permission.READ_SCREEN)) {
      return;
    }
    Area area = area(sequence, 2);
    int sum = 0;
    for (int index = area.top(); index < area.bottom(); index++) {
      Row row = screen.row(index);
      for (int column = area.left(); column < area.right(); column++) {
        sum += row.isEmpty(column) ? ' ' : row.codePoint(column);
      }
    }
    host.replyDcs(sequence.get(0) + "!~" + HexFormat.of().withUpperCase().toHexDigits((short) sum));
  }

  /** XTREPORTSGR. */
  void reportRendition(Sequence sequence) {
    Area area = area(sequence, 0);
    if (!host.allows(Permission.READ_SCREEN) || area.isEmpty()) {
      return;
    }
    long first = screen.row(area.top()).style(area.left());
    long differing = 0;
    for (int row = area.top(); row < area.bottom(); row++) {
      for (int column = area.left(); column < area.right(); column++) {
        differing |= first ^ screen.row(row).style(column);
      }
    }
    for (long field : new long[] {Styles.FOREGROUND, Styles.BACKGROUND, Styles.UNDERLINE}) {
      differing |= (differing & field) == 0 ? 0 : field;
    }
    host.replyCsi(SgrText.of(first & ~differing, 0));
  }

  private static long changed(long style, int code) {
    return switch (code) {
      case 0 -> style & ~CHANGEABLE;
      case 1, 4, 5, 7, 8, 22, 24, 25, 27, 28 -> Pen.apply(style, code);
      default -> style;
    };
  }

  private static long reversed(long style, int code) {
    return switch (code) {
      case 0 -> reversed(style ^ (CHANGEABLE & ~Styles.UNDERLINE), 4);
      case 4 -> Styles.withUnderline(style, Styles.underline(style) == 0 ? 1 : 0);
      case 1, 5, 7, 8 -> style ^ Pen.apply(0, code);
      default -> style;
    };
  }

  private Area area(Sequence sequence, int at) {
    return new Area(
        cursor.originRow() + sequence.positive(at, 1) - 1,
        cursor.originColumn() + sequence.positive(at + 1, 1) - 1,
        cursor.rowAt(sequence.positive(at + 2, screen.rows()) - 1) + 1,
        cursor.columnAt(sequence.positive(at + 3, screen.columns()) - 1) + 1);
  }
}
