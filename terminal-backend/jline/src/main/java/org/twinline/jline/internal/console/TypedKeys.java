package org.twinline.jline.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.utils.NonBlockingInputStream;
import org.jline.utils.WCWidth;

/**
 * What a tty driver does to keys under JLine's attributes: it translates and echoes them, and in
 * canonical mode holds them back until a line is finished.
 */
final class TypedKeys {
  private final ConsoleOutput echo;
  private final Deque<Integer> ready = new ArrayDeque<>();
  private final Deque<Integer> line = new ArrayDeque<>();

  TypedKeys(ConsoleOutput echo) {
    this.echo = echo;
  }

  /** Returns whether {@link #next} has something. */
  boolean isReady(Attributes modes) {
    if (!modes.getLocalFlag(LocalFlag.ICANON)) {
      finishLine();
    }
    return !ready.isEmpty();
  }

  /** Returns a byte, or {@code EOF} for the end-of-file key on an empty line. */
  int next(boolean peek) {
    return peek ? ready.getFirst() : ready.removeFirst();
  }

  void discard() {
    ready.clear();
    line.clear();
  }

  void type(int typed, Attributes modes) {
    int key = typed;
    if (typed == '\r' && modes.getInputFlag(InputFlag.IGNCR)) {
      return;
    } else if (typed == '\r' && modes.getInputFlag(InputFlag.ICRNL)) {
      key = '\n';
    } else if (typed == '\n' && modes.getInputFlag(InputFlag.INLCR)) {
      key = '\r';
    }
    if (!modes.getLocalFlag(LocalFlag.ICANON)) {
      add(key, modes);
    } else if (is(key, ControlChar.VERASE, modes)) {
      erase(modes);
    } else if (is(key, ControlChar.VKILL, modes)) {
      while (!line.isEmpty()) {
        erase(modes);
      }
    } else if (is(key, ControlChar.VEOF, modes)) {
      if (line.isEmpty()) {
        ready.add(NonBlockingInputStream.EOF);
      }
      finishLine();
    } else {
      add(key, modes);
    }
    echo.flush();
  }

  static boolean is(int key, ControlChar role, Attributes modes) {
    return key > 0 && key == modes.getControlChar(role);
  }

  private void add(int key, Attributes modes) {
    line.add(key);
    if (modes.getLocalFlag(LocalFlag.ECHO) && isShownWithCaret(key)) {
      echo.write('^');
      echo.write(key + '@');
    } else if (modes.getLocalFlag(LocalFlag.ECHO)) {
      echo.write(key);
    }
    if (key == '\n') {
      finishLine();
    }
  }

  private static boolean isShownWithCaret(int key) {
    return key < ' ' && key != '\n' && key != '\t';
  }

  private void erase(Attributes modes) {
    byte[] character = new byte[4];
    int start = character.length;
    while (!line.isEmpty() && start > 0) {
      character[--start] = line.removeLast().byteValue();
      if ((character[start] & 0xc0) != 0x80) {
        break;
      }
    }
    if (start < character.length && modes.getLocalFlag(LocalFlag.ECHO)) {
      int erased = new String(character, start, character.length - start, UTF_8).codePointAt(0);
      int cells = isShownWithCaret(erased) ? 2 : Math.max(0, WCWidth.wcwidth(erased));
      echo.writer().write("\b \b".repeat(cells));
    }
  }

  private void finishLine() {
    ready.addAll(line);
    line.clear();
  }
}
