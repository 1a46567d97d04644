package org.twinline.readline.internal.input;

import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Ties the {@code keymap} and {@code editing-mode} variables to the keymaps. */
public final class KeymapSelector {
  private final Keymaps keymaps;
  private final Settings settings;
  private String lastName = "";
  private boolean lastNameIsVi;

  public KeymapSelector(Keymaps keymaps, Settings settings) {
    this.keymaps = keymaps;
    this.settings = settings;
  }

  public Keymaps all() {
    return keymaps;
  }

  /** Returns the keymap that the {@code keymap} variable names. */
  public Keymap current() {
    Keymap named = keymaps.get(currentName());
    return named == null ? keymaps.emacs() : named;
  }

  public String currentName() {
    return settings.get(Setting.KEYMAP);
  }

  /** Returns whether the editing mode is vi, or one of vi's keymaps is the current one. */
  public boolean isVi() {
    String name = settings.get(Setting.KEYMAP);
    if (!name.equals(lastName)) {
      lastName = name;
      lastNameIsVi = name.startsWith("vi");
    }
    return lastNameIsVi || settings.get(Setting.EDITING_MODE) == EditingMode.VI;
  }

  public void select(String name) {
    settings.set(Setting.KEYMAP, name);
  }

  /** Selects the keymap in which the editing mode starts a line. */
  public void selectForMode() {
    select(settings.get(Setting.EDITING_MODE) == EditingMode.VI ? "vi-insert" : "emacs");
  }
}
