package org.twinline.readline.internal.engine;

import org.twinline.readline.internal.display.Capabilities;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** The terminal modes that are on during a read. */
record TerminalModes(boolean bracketedPaste, boolean keypad) {
  static TerminalModes of(Settings settings, Capabilities capabilities) {
    return new TerminalModes(
        capabilities.movesCursor() && settings.get(Setting.ENABLE_BRACKETED_PASTE),
        capabilities.movesCursor() && settings.get(Setting.ENABLE_KEYPAD));
  }

  String on() {
    return (keypad ? "\033[?1h\033=" : "") + (bracketedPaste ? "\033[?2004h" : "");
  }

  String off() {
    return (bracketedPaste ? "\033[?2004l" : "") + (keypad ? "\033[?1l\033>" : "");
  }
}
