package org.twinline.readline.internal.inputrc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinline.readline.settings.Setting;

/** A line of the form {@code set variable value}. */
final class Assignment {
  private Assignment() {}

  /** Applies what follows the word {@code set}. */
  static void apply(InputrcTarget target, LineScanner line) {
    if (!line.hasMore()) {
      line.report(line.all(), "set needs a variable and a value");
      return;
    }
    Token name = line.word();
    Optional<Setting<?>> setting = Setting.named(name.text());
    if (setting.isPresent()) {
      assign(target, line, setting.get());
    } else if (name.text().contains("=")) {
      line.report(name, "put a space between the variable and its value, not =");
    } else {
      reportUnknownVariable(line, name);
    }
  }

  static void reportUnknownVariable(LineScanner line, Token name) {
    List<String> names = new ArrayList<>();
    for (Setting<?> setting : Setting.all()) {
      names.addAll(setting.names());
    }
    line.report(name, "unknown variable " + name.shown() + SpellingHint.of(name.text(), names));
  }

  private static <T> void assign(InputrcTarget target, LineScanner line, Setting<T> setting) {
    line.skipBlanks();
    if (line.at(Lookalikes.CURLY_QUOTES)) {
      line.reportLookalike(line.rest());
      return;
    }
    Token value = value(line, setting);
    if (setting.equals(Setting.KEYMAP) && target.keymaps().get(value.text()) == null) {
      String hint = SpellingHint.of(value.text(), target.keymaps().names());
      line.report(value, "unknown keymap " + value.shown() + hint);
      return;
    }
    T parsed;
    try {
      parsed = setting.parse(value.text());
    } catch (IllegalArgumentException e) {
      line.report(value.isEmpty() ? line.all() : value, mismatch(setting, value));
      return;
    }
    target.settings().set(setting, parsed);
    if (!setting.isWellFormed(value.text())) {
      String outcome = "; it is read as " + setting.format(parsed);
      line.report(value.isEmpty() ? line.all() : value, mismatch(setting, value) + outcome);
    }
  }

  private static Token value(LineScanner line, Setting<?> setting) {
    // GNU Readline does not unquote a flag's value, so "on" in quotes is off there too.
    if (line.at("\"") && setting.type() != Boolean.class) {
      Token quoted = line.quoted();
      if (quoted != null) {
        return quoted;
      }
      Token rest = line.rest();
      line.report(rest, "the value has no closing quote");
      return new Token(rest.text().substring(1), rest.start(), rest.end());
    }
    if (setting.type() == String.class && !setting.equals(Setting.KEYMAP)) {
      return line.restBeforeComment();
    }
    return line.hasMore() ? line.word() : line.upTo("#");
  }

  private static String mismatch(Setting<?> setting, Token value) {
    String found = value.isEmpty() ? ", and has no value here" : ", not " + value.shown();
    return setting + " takes " + setting.expected() + found;
  }
}
