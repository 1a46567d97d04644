package org.twinline.shell.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The innermost command around point, without the assignments before it.
 *
 * @param text the command, from its name on
 * @param point where point is in the text
 * @param nameStart where the name starts in the line
 * @param words the text split at white space, with each run of other word breaks as a word
 * @param inQuotes whether the command is a substitution in backquotes or double quotes
 */
public record SimpleCommand(
    String text, int point, int nameStart, List<String> words, int wordIndex, boolean inQuotes) {
  private static final String BLANKS = " \t\n";

  /** A command that a substitution or a subshell interrupted, and what will close that. */
  private record Outer(int start, char quote, char closer) {}

  public static SimpleCommand around(int point, String line, String breaks) {
    Deque<Outer> outers = new ArrayDeque<>();
    int start = 0;
    char quote = 0;
    for (int at = 0; at < point; at++) {
      char c = line.charAt(at);
      if (quote == '\'') {
        quote = c == quote ? 0 : quote;
      } else if (c == '\\') {
        at++;
      } else if (quote == 0 && !outers.isEmpty() && c == outers.element().closer()) {
        start = outers.element().start();
        quote = outers.pop().quote();
      } else if (c == '`' || (c == '(' && (quote == 0 || line.startsWith("$", at - 1)))) {
        outers.push(new Outer(start, quote, c == '`' ? c : ')'));
        start = at + 1;
        quote = 0;
      } else if (c == '"' || (c == '\'' && quote == 0)) {
        quote = quote == 0 ? c : 0;
      } else if (quote == 0 && separatesCommands(line, at)) {
        start = at + 1;
      }
    }
    Outer outer = outers.peek();
    boolean inQuotes = outer != null && (outer.quote() != 0 || outer.closer() == '`');
    int name = skipAssignments(line, start, point);
    int end = name;
    while (end < line.length()
        && !separatesCommands(line, end)
        && (outer == null || end < point || line.charAt(end) != outer.closer())) {
      end = ShellSyntax.skip(line, end);
    }
    String text = line.substring(name, Math.min(Math.max(end, point), line.length()));
    List<String> words = new ArrayList<>();
    int index = split(text, point - name, breaks, words);
    return new SimpleCommand(text, point - name, name, List.copyOf(words), index, inQuotes);
  }

  private static boolean separatesCommands(String line, int at) {
    return (";|&\n".indexOf(line.charAt(at)) >= 0 && !ShellSyntax.isInRedirection(line, at))
        || (line.startsWith("{ ", at) && (at == 0 || BLANKS.indexOf(line.charAt(at - 1)) >= 0));
  }

  private static int skipAssignments(String line, int start, int point) {
    int at = start;
    while (true) {
      while (at < point && BLANKS.indexOf(line.charAt(at)) >= 0) {
        at++;
      }
      int name = ShellSyntax.endOfName(line, at);
      int end = ShellSyntax.find(BLANKS, line, at);
      if (name == at || !line.startsWith("=", name) || end >= point) {
        return at;
      }
      at = end;
    }
  }

  /** Fills in the words, with an empty one if point touches none, and returns point's index. */
  private static int split(String text, int point, String breaks, List<String> words) {
    String separators = BLANKS + breaks.replaceAll("[\"']", "");
    int index = -1;
    for (int at = 0; at < text.length(); ) {
      int end = ShellSyntax.find(separators, text, at);
      if (end == at) {
        while (end < text.length() && separators.indexOf(text.charAt(end)) >= BLANKS.length()) {
          end++;
        }
      }
      if (end > at) {
        if (index < 0 && point <= end) {
          index = words.size();
          if (point < at) {
            words.add("");
          }
        }
        words.add(text.substring(at, end));
      }
      at = Math.max(end, at + 1);
    }
    if (index < 0) {
      index = words.size();
      words.add("");
    }
    return index;
  }

  /** Returns the first word, as it was typed. */
  public String name() {
    return text.substring(0, ShellSyntax.find(ShellSyntax.METACHARACTERS, text, 0));
  }

  /** Returns whether point is where the command is named. */
  public boolean isAtName() {
    return point <= name().length() && !isAssignment();
  }

  /** Returns whether point comes after a command's name. */
  public boolean isAtArgument() {
    return point > name().length() && !name().isEmpty();
  }

  private boolean isAssignment() {
    int name = ShellSyntax.endOfName(text, 0);
    return name > 0 && name < point && text.startsWith("=", name);
  }
}
