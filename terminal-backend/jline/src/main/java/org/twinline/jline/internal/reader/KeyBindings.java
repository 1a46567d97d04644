package org.twinline.jline.internal.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jline.keymap.KeyMap;
import org.jline.reader.LineReader;
import org.jline.reader.Macro;
import org.jline.reader.Reference;
import org.jline.reader.Widget;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/**
 * Gives the editor the application's own widgets, as commands, and the keys that it has bound in
 * JLine's keymaps. JLine's default keys are not copied, and a key that the inputrc binds stays so.
 */
final class KeyBindings {
  /** The command behind each key that is bound to a widget. */
  private static final String BOUND_WIDGET = "jline-bound-widget";

  private static final Pattern COMMAND_NAME = Pattern.compile("[\\w.-]+");

  /** JLine turns on the application cursor keys, so applications bind that form. */
  private static final Pattern CURSOR_KEY = Pattern.compile("\033O[A-DFH]");

  private final Editor editor;
  private final Supplier<@Nullable EngineRead> current;
  private final Map<Key, org.jline.reader.Binding> bound = new HashMap<>();
  private final List<Runnable> undo = new ArrayList<>();
  private final Map<String, Map<String, org.jline.reader.Binding>> defaults = new HashMap<>();

  private record Key(Keymap keymap, String keys) {}

  KeyBindings(Editor editor, Supplier<@Nullable EngineRead> current) {
    this.editor = editor;
    this.current = current;
    editor.define(
        BOUND_WIDGET,
        "Runs the JLine widget that the application has bound to the key.",
        (e, count) -> press(bound.get(new Key(e.keymap(), e.keys().toText()))));
  }

  void update(EngineLineReader reader) {
    for (String name : reader.getWidgets().keySet()) {
      if (!reader.getBuiltinWidgets().containsKey(name)
          && COMMAND_NAME.matcher(name).matches()
          && !editor.commands().containsKey(name)) {
        editor.define(
            name, "Runs the application's JLine widget.", (e, count) -> press(new Reference(name)));
      }
    }
    if (defaults.isEmpty()) {
      reader.defaultKeyMaps().forEach((name, keys) -> defaults.put(name, keys.getBoundKeys()));
    }
    Map<Key, org.jline.reader.Binding> wanted = new HashMap<>();
    if (reader.isSet(LineReader.Option.MENU_COMPLETE)) {
      for (Keymap keymap : List.of(editor.keymaps().emacs(), editor.keymaps().viInsert())) {
        wanted.put(new Key(keymap, "\t"), new Reference(LineReader.MENU_COMPLETE));
      }
    }
    collect(reader, LineReader.EMACS, editor.keymaps().emacs(), wanted);
    collect(reader, LineReader.VIINS, editor.keymaps().viInsert(), wanted);
    collect(reader, LineReader.VICMD, editor.keymaps().viCommand(), wanted);
    if (!wanted.equals(bound)) {
      undo.forEach(Runnable::run);
      undo.clear();
      bound.clear();
      bound.putAll(wanted);
      wanted.forEach((key, binding) -> bind(key, convert(reader, binding)));
    }
  }

  private void collect(
      LineReader reader, String name, Keymap keymap, Map<Key, org.jline.reader.Binding> wanted) {
    Map<String, KeyMap<org.jline.reader.Binding>> all = reader.getKeyMaps();
    KeyMap<org.jline.reader.Binding> main = all.get(LineReader.MAIN);
    // An application may have made a keymap of its own the main one.
    boolean isMain =
        name.equals(LineReader.EMACS) && !Objects.equals(main, all.get(LineReader.VIINS));
    KeyMap<org.jline.reader.Binding> keys = isMain ? main : all.get(name);
    if (keys == null) {
      return;
    }
    Map<String, org.jline.reader.Binding> usual = defaults.getOrDefault(name, Map.of());
    keys.getBoundKeys()
        .forEach(
            (sequence, binding) -> {
              if (!binding.equals(usual.get(sequence))) {
                wanted.put(new Key(keymap, sequence), binding);
                if (CURSOR_KEY.matcher(sequence).matches()) {
                  wanted.put(new Key(keymap, sequence.replace('O', '[')), binding);
                }
              }
            });
  }

  private Binding convert(LineReader reader, org.jline.reader.Binding binding) {
    if (binding instanceof Macro macro) {
      return new Binding.Macro(KeySequence.ofText(macro.getSequence()));
    }
    String command = null;
    if (binding instanceof Reference named
        && reader.getBuiltinWidgets().containsKey(named.name())) {
      command = BuiltInWidgets.command(editor, named.name());
    }
    return new Binding.Command(command == null ? BOUND_WIDGET : command);
  }

  private void bind(Key key, Binding binding) {
    Keymap keymap = key.keymap();
    KeySequence keys = KeySequence.ofText(key.keys());
    if (keymap.origin(keys) != null) {
      return;
    }
    Binding earlier = keymap.lookup(keys);
    keymap.bind(keys, binding);
    undo.add(
        () -> {
          if (keymap.origin(keys) == null && earlier == null) {
            keymap.unbind(keys);
          } else if (keymap.origin(keys) == null && earlier != null) {
            keymap.bind(keys, earlier);
          }
        });
  }

  private void press(org.jline.reader.@Nullable Binding binding) {
    EngineRead read = current.get();
    Object target =
        read != null && binding instanceof Reference named
            ? read.reader().getWidgets().get(named.name())
            : binding;
    if (read != null && target instanceof Widget widget) {
      read.press(editor, widget);
      update(read.reader());
    } else {
      editor.ring();
    }
  }

  /** Returns JLine's name for the editor's keymap. */
  static String keymapName(Editor editor) {
    return editor.keymap().equals(editor.keymaps().viCommand())
        ? LineReader.VICMD
        : LineReader.MAIN;
  }

  /** Switches to a keymap by JLine's name. Its others, such as {@code visual}, have no like. */
  static void selectKeymap(Editor editor, String name) {
    boolean vi = editor.settings().get(Setting.EDITING_MODE) == EditingMode.VI;
    switch (name) {
      case LineReader.MAIN -> editor.setKeymap(vi ? "vi-insert" : "emacs");
      case LineReader.EMACS -> editor.run("emacs-editing-mode", 1);
      case LineReader.VIINS -> editor.run("vi-editing-mode", 1);
      case LineReader.VICMD -> editor.setKeymap("vi-command");
      default -> {}
    }
  }
}
