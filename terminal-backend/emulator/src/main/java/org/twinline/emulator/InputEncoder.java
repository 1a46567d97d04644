package org.twinline.emulator;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.twinline.emulator.control.Mode;
import org.twinline.emulator.control.ModeSet;

/**
 * Turns the user's actions into the bytes that the terminal sends, under the modes of the moment
 * when {@link Emulator#input()} made it. An empty result means that nothing is sent.
 */
public final class InputEncoder {
  private final TerminalType type;
  private final ModeSet modes;

  InputEncoder(TerminalType type, ModeSet modes) {
    this.type = type;
    this.modes = modes;
  }

  /** Encodes a special key. */
  public byte[] key(Key key, Set<Modifier> modifiers) {
    return utf8(new KeyEncoder(type, modes).key(key, modifiers));
  }

  /**
   * Encodes an ordinary key. The code point is what the key types with Shift applied, but without
   * Control and Alt: {@code '_'} for Control+Shift+minus on a US keyboard.
   */
  public byte[] character(int codePoint, Set<Modifier> modifiers) {
    return utf8(new KeyEncoder(type, modes).character(codePoint, modifiers));
  }

  /** Returns whether the program has asked for mouse events, which then should not select text. */
  public boolean tracksMouse() {
    return modes.tracksMouse();
  }

  /**
   * Encodes a mouse event if the program wants it. On the alternate screen a step of the wheel that
   * it does not want becomes one cursor key.
   */
  public byte[] mouse(MouseInput event) {
    if (tracksMouse()) {
      return MouseEncoder.encode(event, modes);
    }
    if (event.action() != MouseInput.Action.PRESS
        || !modes.has(Mode.ALTERNATE_SCREEN)
        || !modes.has(Mode.ALTERNATE_SCROLL)) {
      return new byte[0];
    }
    return switch (event.button()) {
      case WHEEL_UP -> key(Key.UP, Set.of());
      case WHEEL_DOWN -> key(Key.DOWN, Set.of());
      default -> new byte[0];
    };
  }

  /** Encodes a change of keyboard focus if the program wants it. */
  public byte[] focus(boolean gained) {
    return utf8(!modes.has(Mode.FOCUS_EVENTS) ? "" : gained ? "\033[I" : "\033[O");
  }

  /** Returns whether a paste is bracketed, so that its line ends do not act as Enter. */
  public boolean bracketsPaste() {
    return modes.has(Mode.BRACKETED_PASTE);
  }

  /**
   * Encodes pasted text. Each line end becomes a carriage return, as in xterm. Other control
   * characters but Tab are left out, so the text can neither end the bracket nor send a signal.
   */
  public byte[] paste(String text) {
    var safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' && (i == 0 || text.charAt(i - 1) != '\r')) {
        safe.append('\r');
      } else if (c == '\r' || c == '\t' || !Character.isISOControl(c)) {
        safe.append(c);
      }
    }
    return utf8(bracketsPaste() ? "\033[200~" + safe + "\033[201~" : safe.toString());
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
