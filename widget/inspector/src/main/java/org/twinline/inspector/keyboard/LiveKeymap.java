package org.twinline.inspector.keyboard;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.twinline.inspector.look.LabelText;
import org.twinline.readline.Editor;
import org.twinline.readline.Readline;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Origin;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.terminal.SpecialKeys;

/**
 * A copy of all that the keyboard map needs from an editor.
 *
 * @param name the keymap's
 * @param commands each command's description by its name
 * @param pressed the keys of the last event
 */
public record LiveKeymap(
    String name,
    Keymap keymap,
    SortedMap<String, String> commands,
    SpecialKeys special,
    KeySequence pressed) {
  /** Copies from a reader, on its editing thread. */
  public static LiveKeymap of(Readline readline, KeySequence pressed) {
    Editor editor = readline.editor();
    return new LiveKeymap(
        editor.settings().get(Setting.KEYMAP),
        editor.activeKeymap(),
        new TreeMap<>(editor.commands()),
        readline.terminal().specialKeys(),
        pressed);
  }

  /** Returns what a key sequence does. */
  KeyDescription meaning(KeySequence keys) {
    if (keys.length() == 1 && keys.get(0) == special.interrupt()) {
      return new KeyDescription(
          "interrupt", "The terminal's own key: it drops the line.", CommandKind.OTHER);
    }
    Binding binding = keymap.lookup(keys);
    Origin origin = keymap.origin(keys);
    String source =
        origin == null ? "" : " Bound by " + origin.file() + ", line " + origin.line() + ".";
    if (binding instanceof Binding.Command command) {
      String name = command.name();
      return new KeyDescription(
          name,
          commands.getOrDefault(name, "") + source,
          origin == null ? CommandKind.of(name) : CommandKind.CUSTOM);
    } else if (binding instanceof Binding.Macro macro) {
      String text = LabelText.visible(macro.keys().toString(), 60);
      return new KeyDescription(
          text.isEmpty() ? "nothing" : "macro",
          (text.isEmpty() ? "Does nothing, silently." : "Types " + text + ".") + source,
          origin == null ? CommandKind.OTHER : CommandKind.CUSTOM);
    }
    return keymap.isPrefix(keys)
        ? new KeyDescription("prefix", "Begins a longer sequence.", CommandKind.OTHER)
        : KeyDescription.UNBOUND;
  }

  /**
   * Returns the commands whose names hold all the words of a query, and then those whose
   * descriptions do.
   */
  List<String> search(String query) {
    List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
    Predicate<String> matches =
        text -> words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    return commands.keySet().stream()
        .filter(name -> matches.test(name + " " + commands.get(name)))
        .sorted(
            Comparator.comparing((String name) -> !matches.test(name))
                .thenComparing(name -> keymap.keysFor(name).isEmpty()))
        .toList();
  }
}
