package org.twinline.emulator.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.grid.Position;
import org.twinline.emulator.grid.Styles;

/** DECRQPSR and DECRSPS: the cursor's whole state, or the tab stops, as a string and back. */
final class PresentationState {
  private static final int CURSOR = 1;
  private static final int TABS = 2;
  private static final int FIELDS = 10;
  private static final long[] RENDITIONS = {
    Styles.BOLD, Styles.SINGLE_UNDERLINE, Styles.BLINK, Styles.INVERSE
  };
  private static final Pattern DESIGNATION = Pattern.compile("[ -/]?[0-~]");

  private final HostConnection host;
  private final PageParts page;

  PresentationState(HostConnection host, PageParts page) {
    this.host = host;
    this.page = page;
  }

  void report(int which) {
    if (which == CURSOR) {
      host.replyDcs("1$u" + cursorInformation());
    } else if (which == TABS) {
      host.replyDcs(
          page.tabs()
              .upTo(page.screen().columns())
              .mapToObj(column -> Integer.toString(column + 1))
              .collect(Collectors.joining("/", "2$u", "")));
    }
  }

  void restore(int which, String text) {
    if (which == CURSOR) {
      restoreCursor(text.split(";", FIELDS));
    } else if (which == TABS) {
      page.tabs().clear(3, 0);
      Arrays.stream(text.split("/", -1))
          .mapToInt(OscControls::number)
          .filter(stop -> stop >= 1 && stop <= Emulator.MAX_SIZE)
          .forEach(stop -> page.tabs().set(stop - 1));
    }
  }

  private String cursorInformation() {
    Cursor cursor = page.cursor();
    long style = page.pen().style();
    Charsets.State charsets = page.charsets().state();
    int shift = page.charsets().singleShift();
    return String.join(
        ";",
        Integer.toString(cursor.row() + 1),
        Integer.toString(cursor.column() + 1),
        "1",
        flags(4, i -> (style & (i == 1 ? Styles.UNDERLINE : RENDITIONS[i])) != 0),
        flags(1, i -> (style & Styles.PROTECTED) != 0),
        flags(
            4,
            List.of(page.modes().has(Mode.ORIGIN), shift == 2, shift == 3, cursor.wrapPending())
                ::get),
        Integer.toString(charsets.left()),
        Integer.toString(charsets.right()),
        flags(4, g -> charsets.sets().get(g) == CharacterSet.LATIN_1),
        charsets.sets().stream().map(CharacterSet::designation).collect(Collectors.joining()));
  }

  private void restoreCursor(String[] fields) {
    if (fields.length < FIELDS) {
      return;
    }
    int row = OscControls.number(fields[0]) - 1;
    int column = OscControls.number(fields[1]) - 1;
    if (row < 0 || row >= page.screen().rows() || column < 0 || column >= page.screen().columns()) {
      return;
    }
    long style = page.pen().style() & ~Styles.UNDERLINE;
    for (int i = 0; i < RENDITIONS.length; i++) {
      style = flag(fields[3], i) ? style | RENDITIONS[i] : style & ~RENDITIONS[i];
    }
    page.pen().restore(style, page.pen().extra());
    page.pen().setProtected(flag(fields[4], 0));
    page.modes().set(Mode.ORIGIN, flag(fields[5], 0));
    page.cursor().place(new Position(row, column, flag(fields[5], 3)));
    Charsets charsets = page.charsets();
    charsets.shiftOnce(flag(fields[5], 1) ? 2 : flag(fields[5], 2) ? 3 : 0);
    charsets.shiftLeft(OscControls.number(fields[6]) & 3);
    charsets.shiftRight(OscControls.number(fields[7]) & 3);
    Matcher names = DESIGNATION.matcher(fields[9]);
    for (int g = 0; g < 4 && names.find(); g++) {
      if (flag(fields[8], g) && names.group().equals("A")) {
        charsets.designate(g, CharacterSet.LATIN_1);
      } else {
        charsets.designate(g, names.group());
      }
    }
  }

  /** Flags travel as the low bits of a character from {@code @} on. */
  private static String flags(int count, IntPredicate isSet) {
    return Character.toString('@' + IntStream.range(0, count).filter(isSet).map(i -> 1 << i).sum());
  }

  private static boolean flag(String field, int bit) {
    return !field.isEmpty() && ((field.charAt(0) >> bit) & 1) != 0;
  }
}
