package org.twinline.readline.internal.inputrc;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Setting;

/** A line of the form {@code keys: command} or {@code keys: "macro"}. */
final class KeyBinding {
  private static final String EXPECTED = "expected `keys: command` or `set variable value`";

  private final InputrcTarget target;
  private final LineScanner line;
  private final boolean forBash;

  KeyBinding(InputrcTarget target, LineScanner line, boolean forBash) {
    this.target = target;
    this.line = line;
    this.forBash = forBash;
  }

  /** Applies a line that is at the opening quote of a key sequence. */
  void bindSequence() {
    Token keys = line.quoted();
    if (keys == null) {
      line.report(line.rest(), "the key sequence has no closing quote");
      return;
    }
    Token stray = line.upTo(":");
    if (!stray.isEmpty()) {
      line.report(line.all(), "unexpected " + stray.shown() + " after the key sequence");
    }
    if (stray.isEmpty() || line.at(":")) {
      bind(keys, converted(KeySequence.parse(keys.text())));
    }
  }

  /** Applies a line whose first word has been read. */
  void bindKeyName(Token name) {
    String text = name.text();
    KeySequence keys = KeyNames.parse(text);
    if (keys != null) {
      bind(name, keys);
    } else if (text.length() > 2 && text.startsWith("'") && text.endsWith("'")) {
      line.report(name, "a key sequence takes double quotes, not single ones");
      bind(name, converted(KeySequence.parse(text.substring(1, text.length() - 1))));
    } else if (line.at(":") && !name.isEmpty()) {
      line.report(
          name,
          "unknown key name "
              + name.shown()
              + "; a sequence of keys goes in double quotes, like \"\\e[A\"");
    } else if (Setting.named(text).isPresent()) {
      line.report(name, "write `set` before the variable " + name.shown());
    } else if (name.is("bind")) {
      line.report(name, "`bind` is a shell command; an inputrc takes its argument alone");
    } else {
      line.report(line.all(), EXPECTED);
    }
  }

  private void bind(Token keysToken, KeySequence keys) {
    if (keys.length() == 0 || keys.length() > Keymap.MAX_SEQUENCE_LENGTH) {
      line.report(keysToken, "a key sequence has 1 to " + Keymap.MAX_SEQUENCE_LENGTH + " bytes");
      return;
    }
    boolean colon = line.take(":");
    if (!line.hasMore()) {
      if (colon) {
        unbind(keys);
      } else {
        line.report(line.all(), EXPECTED);
      }
    } else if (!colon && line.at(":")) {
      line.report(line.all(), "remove the space before the colon; it leaves the key unbound");
      unbind(keys);
    } else if (line.at("\"'") ? bindMacro(keys) : bindCommand(keys, colon)) {
      if (!colon) {
        line.report(keysToken, "put a colon after the keys");
      }
    }
  }

  private boolean bindMacro(KeySequence keys) {
    Token macro = line.quoted();
    if (macro == null) {
      line.report(line.rest(), "the macro has no closing quote");
      return false;
    }
    var binding = new Binding.Macro(converted(KeySequence.parse(macro.text())));
    target.keymap().bind(keys, binding, line.origin());
    return true;
  }

  private boolean bindCommand(KeySequence keys, boolean afterColon) {
    Token name = line.word();
    Keymap meta = target.keymaps().get("emacs-meta");
    if (name.is("prefix-meta") && meta != null) {
      target.keymap().bindPrefix(keys, meta);
      return true;
    }
    String command = commandNamed(name.text());
    if (command != null) {
      target.keymap().bind(keys, new Binding.Command(command), line.origin());
      return true;
    }
    if (!afterColon) {
      line.report(line.all(), EXPECTED);
    } else if (!line.reportLookalike(name)) {
      reportUnknownCommand(name);
      unbind(keys);
      restoreCursorKey(keys);
    }
    return false;
  }

  private void reportUnknownCommand(Token name) {
    if (!BashCommands.contains(name.text())) {
      String hint = SpellingHint.of(name.text(), target.commandNames());
      line.report(name, "unknown command " + name.shown() + hint);
    } else if (!forBash) {
      line.report(name, name.shown() + " is Bash's own command; put this line under `$if Bash`");
    }
  }

  /** Ignores case. Of two names that differ only in case the capital wins, as in GNU Readline. */
  private @Nullable String commandNamed(String name) {
    String found = null;
    for (String known : target.commandNames()) {
      if (known.equalsIgnoreCase(name) && (found == null || known.compareTo(found) < 0)) {
        found = known;
      }
    }
    return found;
  }

  /** As in GNU, the keys that all terminals share get their default back, and no others do. */
  private void restoreCursorKey(KeySequence keys) {
    if (keys.length() > 2 && keys.get(0) == 0x1B) {
      Keymap defaults = Keymaps.standard("dumb").get(target.settings().get(Setting.KEYMAP));
      Binding standard = defaults == null ? null : defaults.lookup(keys);
      if (standard != null) {
        target.keymap().bind(keys, standard);
      }
    }
  }

  /** An unbound key rings the bell, but an unbound prefix times out in silence. */
  private void unbind(KeySequence keys) {
    if (target.keymap().isPrefix(keys)) {
      target.keymap().bind(keys, new Binding.Macro(KeySequence.EMPTY), line.origin());
    } else {
      target.keymap().unbind(keys);
    }
  }

  /** Under {@code convert-meta}, spells bytes as they will arrive from the keyboard. */
  private KeySequence converted(KeySequence keys) {
    if (!target.settings().get(Setting.CONVERT_META)) {
      return keys;
    }
    var bytes = new ByteArrayOutputStream();
    for (int i = 0; i < keys.length(); i++) {
      if (keys.get(i) >= 0x80) {
        bytes.write(0x1B);
      }
      bytes.write(keys.get(i) & 0x7F);
    }
    return KeySequence.of(bytes.toByteArray());
  }
}
