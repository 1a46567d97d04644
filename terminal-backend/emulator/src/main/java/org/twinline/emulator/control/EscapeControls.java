package org.twinline.emulator.control;

import org.twinline.emulator.Line;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.grid.Styles;
import org.twinline.emulator.parser.Sequence;

/** The C0 controls, the escape sequences, and those of the VT52. */
final class EscapeControls {
  private static final String SETS_OF_94 = "()*+";
  private static final String SETS_OF_96 = ",-./";

  private final HostConnection host;
  private final PageParts page;
  private final Cursor cursor;
  private final ModeSet modes;
  private final Scroller scroller;
  private final Charsets charsets;
  private final Reports reports;
  private final Runnable fullReset;

  EscapeControls(HostConnection host, PageParts page, Reports reports, Runnable fullReset) {
    this.host = host;
    this.page = page;
    this.reports = reports;
    this.fullReset = fullReset;
    cursor = page.cursor();
    modes = page.modes();
    scroller = page.scroller();
    charsets = page.charsets();
  }

  void execute(int control) {
    switch (control) {
      case 0x07 -> host.bell();
      case '\b' -> cursor.back(1);
      case '\t' -> page.horizontalTab();
      case '\n', 0x0B, '\f' -> {
        scroller.index();
        if (modes.has(Mode.NEW_LINE)) {
          cursor.carriageReturn();
        }
      }
      case '\r' -> cursor.carriageReturn();
      case 0x0E -> charsets.shiftLeft(1);
      case 0x0F -> charsets.shiftLeft(0);
      default -> {}
    }
  }

  void escape(Sequence sequence) {
    String name = sequence.name();
    switch (name) {
      case "6" -> runAtLevel4(scroller::backIndex);
      case "7" -> page.savedCursors().save();
      case "8" -> page.savedCursors().restore();
      case "9" -> runAtLevel4(scroller::forwardIndex);
      case "=" -> modes.set(Mode.APPLICATION_KEYPAD, true);
      case ">" -> modes.set(Mode.APPLICATION_KEYPAD, false);
      case "D" -> scroller.index();
      case "E" -> scroller.nextLine();
      case "H" -> page.tabs().set(cursor.column());
      case "M" -> scroller.reverseIndex();
      case "N" -> charsets.shiftOnce(2);
      case "O" -> charsets.shiftOnce(3);
      case "V" -> {
        page.eraser().setProtection(Eraser.Protection.ISO);
        page.pen().setProtected(true);
      }
      case "W" -> page.pen().setProtected(false);
      case "Z" -> reports.attributes('\0', 0);
      case "c" -> fullReset.run();
      case "n" -> charsets.shiftLeft(2);
      case "o" -> charsets.shiftLeft(3);
      case "|" -> charsets.shiftRight(3);
      case "}" -> charsets.shiftRight(2);
      case "~" -> charsets.shiftRight(1);
      case " F" -> host.setEightBit(false);
      case " G" -> host.setEightBit(true);
      case " L", " M", " N" -> charsets.reset();
      case "#3" -> scale(Line.Scale.DOUBLE_HEIGHT_TOP);
      case "#4" -> scale(Line.Scale.DOUBLE_HEIGHT_BOTTOM);
      case "#5" -> scale(Line.Scale.NORMAL);
      case "#6" -> scale(Line.Scale.DOUBLE_WIDTH);
      case "#8" -> alignmentTest();
      default -> designate(name.charAt(0), name.substring(1));
    }
  }

  void vt52(int command, int row, int column) {
    switch (command) {
      case 'A' -> cursor.up(1);
      case 'B' -> cursor.down(1);
      case 'C' -> cursor.forward(1);
      case 'D' -> cursor.back(1);
      case 'F' -> charsets.designate(0, CharacterSet.VT52_GRAPHICS);
      case 'G' -> charsets.designate(0, CharacterSet.ASCII);
      case 'H' -> cursor.moveTo(0, 0);
      case 'I' -> scroller.reverseIndex();
      case 'J' -> page.eraser().eraseInDisplay(0, false);
      case 'K' -> page.eraser().eraseInLine(0, false);
      case 'Y' -> cursor.moveTo(row, column);
      case 'Z' -> host.reply("\033/Z");
      case '=' -> modes.set(Mode.APPLICATION_KEYPAD, true);
      case '>' -> modes.set(Mode.APPLICATION_KEYPAD, false);
      case '<' -> {
        modes.set(Mode.ANSI, true);
        charsets.reset();
        host.setLevel(1);
      }
      default -> {}
    }
  }

  private void runAtLevel4(Runnable control) {
    if (host.level() >= 4) {
      control.run();
    }
  }

  private void designate(char intermediate, String name) {
    if (SETS_OF_94.indexOf(intermediate) >= 0) {
      charsets.designate(SETS_OF_94.indexOf(intermediate), name);
    } else if (SETS_OF_96.indexOf(intermediate) > 0 && name.equals("A")) {
      charsets.designate(SETS_OF_96.indexOf(intermediate), CharacterSet.LATIN_1);
    }
  }

  private void scale(Line.Scale scale) {
    if (!modes.has(Mode.LEFT_RIGHT_MARGINS)) {
      page.screen().row(cursor.row()).setScale(scale);
      cursor.slideTo(Math.min(cursor.column(), cursor.lastColumn()));
    }
  }

  /** DECALN. */
  private void alignmentTest() {
    Screen screen = page.screen();
    modes.set(Mode.ORIGIN, false);
    cursor.resetMargins();
    cursor.moveTo(0, 0);
    page.pen()
        .restore(
            page.pen().style() & (Styles.FOREGROUND | Styles.BACKGROUND | Styles.PROTECTED), 0);
    screen.clearRows(0, screen.rows(), 0);
    for (int row = 0; row < screen.rows(); row++) {
      screen.row(row).fill(0, screen.columns(), 'E', 0);
    }
  }
}
