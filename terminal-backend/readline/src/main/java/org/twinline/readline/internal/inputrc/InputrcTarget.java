package org.twinline.readline.internal.inputrc;

import java.util.Set;
import org.twinline.readline.Environment;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** The parts of an editor that an init file tests and changes. */
public record InputrcTarget(
    Keymaps keymaps,
    Settings settings,
    Environment environment,
    String application,
    String terminalType,
    Set<String> commandNames) {

  /** Returns the keymap that bindings go into. */
  Keymap keymap() {
    Keymap named = keymaps.get(settings.get(Setting.KEYMAP));
    return named == null ? keymaps.emacs() : named;
  }

  public void selectKeymapOfMode() {
    boolean vi = settings.get(Setting.EDITING_MODE) == EditingMode.VI;
    settings.set(Setting.KEYMAP, vi ? "vi-insert" : "emacs");
  }
}
