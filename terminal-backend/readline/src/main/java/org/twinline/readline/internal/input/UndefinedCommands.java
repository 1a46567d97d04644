package org.twinline.readline.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.twinline.readline.internal.inputrc.SpellingHint;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;

/**
 * Finds keys that are bound to a command that does not exist. A keymap takes any name, so that an
 * application may bind a command before it defines it; a misspelling shows only later, here.
 */
public final class UndefinedCommands {
  /** The names that have been found to exist, or have been reported. */
  private final Set<String> checked = new HashSet<>();

  /** Returns a message for each undefined command that has not been reported before. */
  public List<String> findNew(Keymaps keymaps, CommandTable commands) {
    Set<String> fresh = new HashSet<>();
    Set<Keymap> visited = new HashSet<>();
    for (String name : keymaps.names()) {
      collect(Objects.requireNonNull(keymaps.get(name)), visited, fresh);
    }
    List<String> messages = new ArrayList<>();
    for (String command : fresh) {
      if (!commands.has(command)) {
        messages.add(describe(command, keysOf(command, keymaps), commands.names()));
      }
    }
    return messages;
  }

  static String describe(String command, KeySequence keys, Set<String> defined) {
    return "\""
        + keys
        + "\" is bound to the unknown command `"
        + command
        + "`"
        + SpellingHint.of(command, defined);
  }

  private void collect(Keymap keymap, Set<Keymap> visited, Set<String> fresh) {
    if (!visited.add(keymap)) {
      return;
    }
    for (int key = 0; key <= 0xff; key++) {
      if (keymap.binding(key) instanceof Binding.Command command && checked.add(command.name())) {
        fresh.add(command.name());
      }
      Keymap deeper = keymap.prefix(key);
      if (deeper != null) {
        collect(deeper, visited, fresh);
      }
    }
  }

  private static KeySequence keysOf(String command, Keymaps keymaps) {
    return keymaps.names().stream()
        .flatMap(name -> Objects.requireNonNull(keymaps.get(name)).keysFor(command).stream())
        .findFirst()
        .orElseThrow();
  }
}
