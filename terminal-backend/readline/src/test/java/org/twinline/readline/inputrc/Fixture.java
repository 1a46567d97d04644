package org.twinline.readline.inputrc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.twinline.readline.Environment;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Settings;

/** Default keymaps and settings, and a reader that changes them. */
final class Fixture {
  private static final Set<String> COMMANDS =
      Set.of("backward-word", "forward-word", "vi-bword", "vi-bWord");

  final Keymaps keymaps = Keymaps.standard();
  final Settings settings = new Settings();
  final Inputrc inputrc;

  Fixture(Path folder, String application) {
    var environment = new Environment(Map.of(), folder.resolve("home"), folder);
    inputrc = new Inputrc(keymaps, settings, environment, application, "xterm-256color", COMMANDS);
  }

  Fixture() {
    this(Path.of("/nowhere"), "demo");
  }

  /** Applies the lines, and returns the diagnostics as they are printed. */
  List<String> parse(String... lines) {
    return inputrc.parse(String.join("\n", lines), "rc").stream().map(Object::toString).toList();
  }

  /** Returns the emacs binding of some keys as an inputrc would spell it. */
  String bound(String keys) {
    Binding binding = keymaps.emacs().lookup(KeySequence.parse(keys));
    if (binding instanceof Binding.Macro macro) {
      return "\"" + macro.keys() + "\"";
    }
    return binding instanceof Binding.Command command ? command.name() : "unbound";
  }
}
