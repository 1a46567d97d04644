package org.twinline.emulator.control;

import org.twinline.emulator.Emulator;
import org.twinline.emulator.parser.Sequence;

/** The control sequences that draw. They have no marker and no intermediate, and come often. */
final class CsiControls {
  private final PageParts page;
  private final Cursor cursor;
  private final Pen pen;
  private final Eraser eraser;
  private final Scroller scroller;
  private final CharacterWriter characters;
  private final SetupControls others;

  CsiControls(PageParts page, CharacterWriter characters, SetupControls others) {
    this.page = page;
    this.characters = characters;
    this.others = others;
    cursor = page.cursor();
    pen = page.pen();
    eraser = page.eraser();
    scroller = page.scroller();
  }

  void run(Sequence sequence) {
    boolean bare = sequence.marker() == 0 && sequence.intermediates() == 0;
    if (bare && sequence.finalByte() == 'm') {
      pen.select(sequence);
    } else if (bare && !sequence.hasSubParameters()) {
      draw(sequence);
    } else if (!sequence.hasSubParameters()) {
      others.run(sequence);
    }
  }

  private void draw(Sequence sequence) {
    int count = sequence.count();
    switch (sequence.finalByte()) {
      case '@' -> scroller.insertCharacters(count); // ICH
      case 'A' -> cursor.up(count); // CUU
      case 'B' -> cursor.down(count); // CUD
      case 'C' -> cursor.forward(count); // CUF
      case 'D' -> cursor.back(count); // CUB
      case 'E' -> { // CNL
        cursor.down(count);
        cursor.carriageReturn();
      }
      case 'F' -> { // CPL
        cursor.up(count);
        cursor.carriageReturn();
      }
      case 'G', '`' -> cursor.moveTo(cursor.rowAddress(), count - 1); // CHA, HPA
      case 'H', 'f' -> cursor.moveTo(count - 1, sequence.positive(1, 1) - 1); // CUP, HVP
      case 'I' -> page.tab(count); // CHT
      case 'J' -> eraser.eraseInDisplay(sequence.get(0), false); // ED
      case 'K' -> eraser.eraseInLine(sequence.get(0), false); // EL
      case 'L' -> scroller.insertLines(count); // IL
      case 'M' -> scroller.deleteLines(count); // DL
      case 'P' -> scroller.deleteCharacters(count); // DCH
      case 'S' -> scroller.scrollUp(count); // SU
      case 'T' -> { // SD. With more parameters, or 0, it is highlight mouse tracking.
        if (sequence.size() == 1 && sequence.get(0, 1) != 0) {
          scroller.scrollDown(count);
        }
      }
      case 'X' -> eraser.eraseCharacters(count); // ECH
      case 'Z' -> page.tabs().back(cursor, count); // CBT
      case '^' -> scroller.scrollDown(count); // SD as ECMA-48 misprinted it
      case 'a' -> cursor.moveTo(cursor.rowAddress(), cursor.columnAddress() + count); // HPR
      case 'b' -> characters.repeat(count); // REP
      case 'd' -> cursor.moveTo(count - 1, cursor.columnAddress()); // VPA
      case 'e' -> cursor.moveTo(cursor.rowAddress() + count, cursor.columnAddress()); // VPR
      case 'g' -> page.tabs().clear(sequence.get(0), cursor.column()); // TBC
      case 'r' -> cursor.setTopAndBottom(count, sequence.positive(1, Emulator.MAX_SIZE)); // DECSTBM
      case 's' -> { // DECSLRM, or SCOSC
        if (page.modes().has(Mode.LEFT_RIGHT_MARGINS)) {
          cursor.setLeftAndRight(count, sequence.positive(1, Emulator.MAX_SIZE));
        } else if (sequence.isEmpty()) {
          page.savedCursors().save();
        }
      }
      case 'u' -> { // SCORC
        if (sequence.isEmpty()) {
          page.savedCursors().restore();
        }
      }
      default -> others.run(sequence);
    }
  }
}
