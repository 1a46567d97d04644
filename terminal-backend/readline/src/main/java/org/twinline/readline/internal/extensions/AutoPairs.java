package org.twinline.readline.internal.extensions;

import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.internal.text.Brackets;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Closes brackets and quotes as they are opened. */
final class AutoPairs implements Extension {
  private static final String OPENERS = Brackets.OPENERS + "\"'";
  private static final String CLOSERS = Brackets.CLOSERS + "\"'";

  /** Before anything else, an opener is probably meant to enclose what is there. */
  private static final String ROOM_AFTER = " \t\n,;" + Brackets.CLOSERS;

  private final LineBuffer line;
  private final Settings settings;

  AutoPairs(LineBuffer line, Settings settings) {
    this.line = line;
    this.settings = settings;
  }

  @Override
  public boolean isOn() {
    return settings.get(Setting.AUTO_PAIRS) && !line.isOverwriting();
  }

  @Override
  public Command variant(String name, Command plain) {
    return switch (name) {
      case "self-insert" -> (editor, count) -> type(editor, count, plain);
      case "backward-delete-char" -> (editor, count) -> erase(editor, count, plain);
      default -> plain;
    };
  }

  private void type(Editor editor, int count, Command insert) {
    int key = editor.key();
    boolean escaped = charAt(line.point() - 1) == '\\';
    if (count == 1 && !escaped && CLOSERS.indexOf(key) >= 0 && stepOver(key)) {
      return;
    }
    int kind = OPENERS.indexOf(key);
    boolean isApostrophe =
        kind >= 0
            && key == CLOSERS.charAt(kind)
            && Motions.isWordCharacter(charAt(line.point() - 1));
    if (count != 1
        || escaped
        || kind < 0
        || isApostrophe
        || ROOM_AFTER.indexOf(charAt(line.point())) < 0) {
      insert.run(editor, count);
      return;
    }
    line.group(
        () -> {
          insert.run(editor, count);
          line.insert(CLOSERS.substring(kind, kind + 1));
          line.setPoint(line.point() - 1);
        });
  }

  /** Moves past a closer that is next, or that starts the row under an empty one, which goes. */
  private boolean stepOver(int closer) {
    int point = line.point();
    if (charAt(point) == closer) {
      line.setPoint(point + 1);
      return true;
    }
    int start = Rows.start(line, point);
    int end = Rows.end(line, point);
    if (start == 0 || end == line.length() || Brackets.endOfBlanks(line, start) < end) {
      return false;
    }
    int below = Brackets.endOfBlanks(line, end + 1);
    if (charAt(below) != closer) {
      return false;
    }
    line.setPoint(below + 1);
    line.delete(start, end + 1);
    return true;
  }

  private void erase(Editor editor, int count, Command erase) {
    int kind = OPENERS.indexOf(charAt(line.point() - 1));
    if (count == 1 && kind >= 0 && charAt(line.point()) == CLOSERS.charAt(kind)) {
      line.delete(line.point() - 1, line.point() + 1);
    } else {
      erase.run(editor, count);
    }
  }

  private char charAt(int index) {
    return index >= 0 && index < line.length() ? line.charAt(index) : '\n';
  }
}
