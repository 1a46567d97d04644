package org.twinline.shell.internal.expand;

import java.util.Map;
import org.twinline.shell.internal.syntax.ShellSyntax;

/**
 * Replaces the aliases that stand where a command is named. Like Bash's, it goes one level deep.
 */
final class Aliases {
  private Aliases() {}

  static String expand(String line, Map<String, String> aliases) {
    var out = new StringBuilder();
    boolean atName = true;
    for (int at = 0; at < line.length(); ) {
      int end = ShellSyntax.find(ShellSyntax.METACHARACTERS, line, at);
      if (end == at) {
        char c = line.charAt(at);
        if (c != ' ' && c != '\t') {
          atName = ";|&(\n".indexOf(c) >= 0 && !ShellSyntax.isInRedirection(line, at);
        }
        out.append(c);
        at++;
      } else {
        String word = line.substring(at, end);
        String alias = atName ? aliases.get(word) : null;
        out.append(alias == null ? word : alias);
        // An alias that ends in a blank has the next word looked up too.
        atName = alias != null && (alias.endsWith(" ") || alias.endsWith("\t"));
        at = end;
      }
    }
    return out.toString();
  }
}
