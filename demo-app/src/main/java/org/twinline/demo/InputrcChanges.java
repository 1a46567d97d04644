package org.twinline.demo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Writes the inputrc that turns the defaults into a given configuration. */
final class InputrcChanges {
  /** These set other variables too, so they come first. */
  private static final List<Setting<?>> LEADING =
      List.of(Setting.EDITING_MODE, Setting.ENABLE_BRACKETED_PASTE, Setting.PREFER_VISIBLE_BELL);

  private final List<String> lines = new ArrayList<>();
  private final Settings written = new Settings();

  private InputrcChanges() {}

  static List<String> of(Settings settings, Keymaps keymaps, String terminalType) {
    var changes = new InputrcChanges();
    Set<Setting<?>> ordered = new LinkedHashSet<>(LEADING);
    ordered.addAll(Setting.all());
    ordered.forEach(setting -> changes.addSetting(setting, settings));

    Keymaps defaults = Keymaps.standard(terminalType);
    changes.addBindings("emacs", defaults.emacs(), keymaps.emacs());
    changes.addBindings("vi-insert", defaults.viInsert(), keymaps.viInsert());
    changes.addBindings("vi-command", defaults.viCommand(), keymaps.viCommand());
    return changes.lines;
  }

  private <T> void addSetting(Setting<T> setting, Settings settings) {
    T value = settings.get(setting);
    if (!value.equals(written.get(setting))) {
      written.set(setting, value);
      String text = setting.format(value);
      boolean bare = !text.isEmpty() && !text.contains(" ") && !text.contains("\t");
      lines.add("set " + setting.name() + " " + (bare ? text : "\"" + text + "\""));
    }
  }

  private void addBindings(String keymapName, Keymap before, Keymap after) {
    SortedSet<KeySequence> sequences = new TreeSet<>(before.bindings().keySet());
    sequences.addAll(after.bindings().keySet());
    for (KeySequence keys : sequences) {
      if (!Objects.equals(before.lookup(keys), after.lookup(keys))) {
        if (!written.get(Setting.KEYMAP).equals(keymapName)) {
          written.set(Setting.KEYMAP, keymapName);
          lines.add("set keymap " + keymapName);
        }
        lines.add("\"" + keys + "\": " + spell(after.lookup(keys)));
      }
    }
  }

  private static String spell(@Nullable Binding binding) {
    if (binding instanceof Binding.Macro macro) {
      return "\"" + macro.keys() + "\"";
    }
    return binding instanceof Binding.Command command ? command.name() : "# unbound";
  }
}
