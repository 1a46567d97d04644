package org.twinline.readline.settings;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One editor's values for Readline's variables. Not thread-safe. */
public final class Settings {
  private final @Nullable Object[] values = new Object[Setting.count()];
  private boolean anyExtensionSet;

  /** Creates settings in which every variable has its default. */
  public Settings() {}

  /** Returns a variable's value. */
  public <T> T get(Setting<T> setting) {
    Object value = values[setting.index];
    return value == null ? setting.defaultValue : setting.type.cast(value);
  }

  /**
   * Returns a variable's value as an inputrc spells it.
   *
   * @throws IllegalArgumentException if no variable has this name
   */
  public String get(String name) {
    return format(named(name));
  }

  /** Returns whether a variable has been given a value, be it the default one. */
  public boolean isSet(Setting<?> setting) {
    return values[setting.index] != null;
  }

  /** Returns whether any of {@linkplain Setting#isExtension Twinline's own} variables is set. */
  public boolean isAnyExtensionSet() {
    return anyExtensionSet;
  }

  /**
   * Sets a variable. As in GNU Readline, three of them carry another along: {@code editing-mode}
   * sets {@code keymap}, {@code prefer-visible-bell} sets {@code bell-style}, and {@code
   * enable-bracketed-paste} sets {@code enable-active-region}.
   */
  public <T> void set(Setting<T> setting, T value) {
    values[setting.index] = setting.type.cast(Objects.requireNonNull(value));
    anyExtensionSet |= setting.isExtension();
    if (setting.equals(Setting.EDITING_MODE)) {
      set(Setting.KEYMAP, get(Setting.EDITING_MODE) == EditingMode.VI ? "vi-insert" : "emacs");
    } else if (setting.equals(Setting.PREFER_VISIBLE_BELL)) {
      boolean visible = get(Setting.PREFER_VISIBLE_BELL);
      set(Setting.BELL_STYLE, visible ? BellStyle.VISIBLE : BellStyle.AUDIBLE);
    } else if (setting.equals(Setting.ENABLE_BRACKETED_PASTE)) {
      set(Setting.ENABLE_ACTIVE_REGION, get(Setting.ENABLE_BRACKETED_PASTE));
    }
  }

  /**
   * Sets a variable from text, which {@link Setting#parse} reads.
   *
   * @throws IllegalArgumentException if no variable has this name, or the value has no meaning
   */
  public void set(String name, String value) {
    parseAndSet(named(name), value);
  }

  private <T> void parseAndSet(Setting<T> setting, String text) {
    set(setting, setting.parse(text));
  }

  private <T> String format(Setting<T> setting) {
    return setting.format(get(setting));
  }

  private static Setting<?> named(String name) {
    Optional<Setting<?>> setting = Setting.named(name);
    if (setting.isEmpty()) {
      throw new IllegalArgumentException("unknown variable \"" + name + "\"");
    }
    return setting.get();
  }
}
