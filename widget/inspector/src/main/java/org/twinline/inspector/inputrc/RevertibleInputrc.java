package org.twinline.inspector.inputrc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.twinline.readline.Editor;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Origin;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/**
 * Applies an inputrc to an editor in a way that can be taken back. Use it on the editing thread.
 */
final class RevertibleInputrc {
  private final List<Runnable> bindingsBack = new ArrayList<>();
  private final Map<Setting<?>, Object> valuesBefore = new HashMap<>();

  /** Takes back the text that was applied before, applies this one, and returns its problems. */
  List<Diagnostic> apply(Editor editor, String text, String sourceName) {
    Settings settings = editor.settings();
    takeBack(settings);
    // Bindings go to the mode's first keymap, as at start-up, even from vi's command mode.
    settings.set(Setting.EDITING_MODE, settings.get(Setting.EDITING_MODE));
    Map<Setting<?>, Object> values = valuesOf(settings);
    Map<String, Keymap> copies = new LinkedHashMap<>();
    editor.keymaps().names().forEach(name -> copies.put(name, keymap(editor, name).copy()));

    List<Diagnostic> problems = editor.parseInputrc(text, sourceName);

    values.forEach(
        (setting, value) -> {
          if (!value.equals(settings.get(setting))) {
            valuesBefore.put(setting, value);
          }
        });
    copies.forEach((name, copy) -> noteChanges(copy, keymap(editor, name)));
    return problems;
  }

  private static Keymap keymap(Editor editor, String name) {
    return Objects.requireNonNull(editor.keymaps().get(name));
  }

  private void noteChanges(Keymap before, Keymap live) {
    Set<KeySequence> sequences = new TreeSet<>(before.bindings().keySet());
    sequences.addAll(live.bindings().keySet());
    for (KeySequence keys : sequences) {
      Binding binding = before.lookup(keys);
      Origin origin = before.origin(keys);
      if (binding == null) {
        bindingsBack.add(() -> live.unbind(keys));
      } else if (!binding.equals(live.lookup(keys)) || !Objects.equals(origin, live.origin(keys))) {
        bindingsBack.add(() -> live.bind(keys, binding, origin));
      }
    }
  }

  private void takeBack(Settings settings) {
    bindingsBack.forEach(Runnable::run);
    bindingsBack.clear();
    Map<Setting<?>, Object> wanted = valuesOf(settings);
    wanted.putAll(valuesBefore);
    valuesBefore.clear();
    // Twice, because some variables carry another along.
    for (int pass = 0; pass < 2; pass++) {
      wanted.forEach((setting, value) -> restore(settings, setting, value));
    }
  }

  private static <T> void restore(Settings settings, Setting<T> setting, Object value) {
    if (!value.equals(settings.get(setting))) {
      settings.set(setting, setting.type().cast(value));
    }
  }

  private static Map<Setting<?>, Object> valuesOf(Settings settings) {
    Map<Setting<?>, Object> values = new LinkedHashMap<>();
    Setting.all().forEach(setting -> values.put(setting, settings.get(setting)));
    return values;
  }
}
