package org.twinline.readline.internal.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Commands that print the configuration: as sentences or, given an argument, as inputrc lines. */
public final class DumpCommands implements Definitions {
  private final CommandTable table;

  public DumpCommands(CommandTable table) {
    this.table = table;
  }

  private static final int MAX_KEYS_IN_A_SENTENCE = 5;
  private static final int ESCAPE = 0x1B;

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "dump-functions" ->
          new Definition(
              "Prints every command with its keys; with an argument, as inputrc lines.",
              (editor, count) -> editor.printBelow(functions(editor)));
      case "dump-variables" ->
          new Definition(
              "Prints every variable with its value; with an argument, as inputrc lines.",
              (editor, count) -> editor.printBelow(variables(editor)));
      case "dump-macros" ->
          new Definition(
              "Prints the keys that are bound to macros; with an argument, as inputrc lines.",
              (editor, count) -> editor.printBelow(macros(editor)));
      default -> null;
    };
  }

  private String functions(Editor editor) {
    Map<String, List<String>> keysByCommand = new HashMap<>();
    for (Map.Entry<KeySequence, Binding> entry : editor.keymap().bindings().entrySet()) {
      if (entry.getValue() instanceof Binding.Command command) {
        String keys = "\"" + spell(entry.getKey(), editor.settings()) + "\"";
        keysByCommand.computeIfAbsent(command.name(), name -> new ArrayList<>()).add(keys);
      }
    }
    var text = new StringBuilder("\n");
    for (String name : editor.commands().keySet()) {
      // GNU treats prefix-meta as a keymap, and does not list it.
      if (!name.equals("prefix-meta")
          && (!table.isExtension(name) || keysByCommand.containsKey(name))) {
        List<String> keys = keysByCommand.getOrDefault(name, List.of());
        text.append(editor.hasArgument() ? asInputrc(name, keys) : asSentence(name, keys));
      }
    }
    return text.toString();
  }

  private static String asInputrc(String command, List<String> keys) {
    String ending = ": " + command + "\n";
    return keys.isEmpty() ? "# " + command + " (not bound)\n" : String.join(ending, keys) + ending;
  }

  private static String asSentence(String command, List<String> keys) {
    if (keys.isEmpty()) {
      return command + " is not bound to any keys\n";
    }
    List<String> shown = keys.subList(0, Math.min(keys.size(), MAX_KEYS_IN_A_SENTENCE));
    String ending = shown.size() < keys.size() ? ", ...\n" : ".\n";
    return command + " can be found on " + String.join(", ", shown) + ending;
  }

  private static String variables(Editor editor) {
    Settings settings = editor.settings();
    SortedMap<String, String> flags = new TreeMap<>();
    SortedMap<String, String> others = new TreeMap<>();
    for (Setting<?> setting : Setting.all()) {
      if (settings.isSet(setting)
          || !(setting.isExtension() || setting.defaultValue().equals(""))) {
        for (String name : setting.names()) {
          (setting.type() == Boolean.class ? flags : others).put(name, settings.get(name));
        }
      }
    }
    var text = new StringBuilder();
    for (Map<String, String> group : List.of(flags, others)) {
      group.forEach(
          (name, value) ->
              text.append(
                  editor.hasArgument()
                      ? "set " + name + " " + value + "\n"
                      : name + " is set to `" + value + "'\n"));
    }
    return text.toString();
  }

  private static String macros(Editor editor) {
    Keymap keymap = editor.keymap();
    var text = new StringBuilder();
    for (Map.Entry<KeySequence, Binding> entry : keymap.bindings().entrySet()) {
      // An empty macro on a prefix is how the prefix is left unbound.
      if (entry.getValue() instanceof Binding.Macro macro
          && (macro.keys().length() > 0 || !keymap.isPrefix(entry.getKey()))) {
        String keys = spell(entry.getKey(), editor.settings());
        text.append(
            editor.hasArgument()
                ? "\"" + keys + "\": \"" + macro.keys() + "\"\n"
                : keys + " outputs " + macro.keys() + "\n");
      }
    }
    return text.toString();
  }

  /** Spells keys byte by byte, as GNU does. */
  private static String spell(KeySequence keys, Settings settings) {
    var text = new StringBuilder();
    for (int i = 0; i < keys.length(); i++) {
      boolean meta =
          keys.get(i) == ESCAPE && i < keys.length() - 1 && settings.get(Setting.CONVERT_META);
      text.append(meta ? "\\M-" : KeySequence.of((byte) keys.get(i)).toString());
    }
    return text.toString();
  }
}
