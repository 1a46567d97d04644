package org.twinline.emulator;

import java.nio.charset.StandardCharsets;
import org.twinline.emulator.control.Mode;
import org.twinline.emulator.control.ModeSet;

/** Reports mouse events in the protocol and the encoding that the program chose. */
final class MouseEncoder {
  private static final int RELEASED = 3;
  private static final int OFFSET = 32;
  private static final int BYTE_LIMIT = 0xFF;
  private static final int UTF8_LIMIT = 0x7FF;

  private MouseEncoder() {}

  static byte[] encode(MouseInput event, ModeSet modes) {
    if (!isWanted(event, modes)) {
      return new byte[0];
    }
    boolean release = event.action() == MouseInput.Action.RELEASE;
    int code = release && !modes.has(Mode.SGR_MOUSE) ? RELEASED : code(event.button());
    if (event.action() == MouseInput.Action.MOVE) {
      code += 32;
    }
    if (!modes.has(Mode.X10_MOUSE)) {
      code += event.modifiers().contains(Modifier.SHIFT) ? 4 : 0;
      code += event.modifiers().contains(Modifier.ALT) ? 8 : 0;
      code += event.modifiers().contains(Modifier.CONTROL) ? 16 : 0;
    }
    int x = Math.max(event.column(), 0) + 1;
    int y = Math.max(event.row(), 0) + 1;
    if (modes.has(Mode.SGR_MOUSE)) {
      String report = "\033[<" + code + ";" + x + ";" + y + (release ? "m" : "M");
      return report.getBytes(StandardCharsets.US_ASCII);
    }
    if (modes.has(Mode.URXVT_MOUSE)) {
      String report = "\033[" + (code + OFFSET) + ";" + x + ";" + y + "M";
      return report.getBytes(StandardCharsets.US_ASCII);
    }
    boolean utf8 = modes.has(Mode.UTF8_MOUSE);
    int limit = utf8 ? UTF8_LIMIT : BYTE_LIMIT;
    String report = "\033[M" + (char) (code + OFFSET) + position(x, limit) + position(y, limit);
    return report.getBytes(utf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
  }

  private static boolean isWanted(MouseInput event, ModeSet modes) {
    boolean button = code(event.button()) < RELEASED;
    return switch (event.action()) {
      case PRESS ->
          button || (event.button() != MouseInput.Button.NONE && !modes.has(Mode.X10_MOUSE));
      case RELEASE -> button && !modes.has(Mode.X10_MOUSE);
      case MOVE -> modes.has(Mode.ANY_MOUSE) || (button && modes.has(Mode.BUTTON_MOUSE));
    };
  }

  private static int code(MouseInput.Button button) {
    return switch (button) {
      case LEFT -> 0;
      case MIDDLE -> 1;
      case RIGHT -> 2;
      case NONE -> RELEASED;
      case WHEEL_UP -> 64;
      case WHEEL_DOWN -> 65;
      case WHEEL_LEFT -> 66;
      case WHEEL_RIGHT -> 67;
    };
  }

  /** A position that the encoding cannot hold is sent as NUL. */
  private static char position(int value, int limit) {
    return value > limit - OFFSET ? 0 : (char) (value + OFFSET);
  }
}
