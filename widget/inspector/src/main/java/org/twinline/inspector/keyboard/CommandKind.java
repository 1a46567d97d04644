package org.twinline.inspector.keyboard;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of command, which colour the keys. A command's name tells its kind. */
enum CommandKind {
  HISTORY("History", ".*(history|search-again|vi-search|last-arg|nth-arg|yank-arg|get-next).*"),
  COMPLETING("Complete", ".*(complet|tilde|expand|menu-).*"),
  EDITING(
      "Edit",
      ".*(kill|yank|delete|rubout|discard|transpose|case-word|capitalize|undo|revert|change|subst|put|replace|redo|comment|cut-|copy-|paste-from|line-break).*"),
  MOVING(
      "Move",
      ".*(forward|backward|-of-line|-word|bigword|char.*search|first-print|column|match|mark|select-).*"),
  CUSTOM("Yours", ""),
  OTHER("Other", ""),
  TYPING("", "self-insert|do-lowercase-version"),
  NONE("", "");

  final String title;
  private final Pattern names;

  CommandKind(String title, String names) {
    this.title = title;
    this.names = Pattern.compile(names);
  }

  static CommandKind of(String command) {
    return Arrays.stream(values())
        .filter(family -> family.names.matcher(command).matches())
        .findFirst()
        .orElse(OTHER);
  }

  String styleClass() {
    return "family-" + name().toLowerCase(Locale.ROOT);
  }
}
