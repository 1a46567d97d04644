package org.twinline.shell.internal.expand;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.history.HistoryWords;
import org.twinline.shell.ExpansionException;

/** The {@code :h}, {@code :s/old/new/} and other edits after a history reference. */
final class HistoryModifiers {
  private enum Scope {
    FIRST,
    EVERY,
    ONCE_A_WORD
  }

  private String old = "";
  private String replacement = "";

  /** Reads and applies every modifier at the cursor. */
  HistoryExpander.Result apply(String words, TextScanner line, String lastSearch)
      throws ExpansionException {
    String text = words;
    boolean printOnly = false;
    char quoting = 0;
    for (int start = line.position(); line.takeIf(":"); start = line.position()) {
      Scope scope =
          line.takeIf("g") || line.takeIf("a")
              ? Scope.EVERY
              : line.takeIf("G") ? Scope.ONCE_A_WORD : Scope.FIRST;
      char modifier = line.atEnd() ? 0 : line.take();
      switch (modifier) {
        case 'h' -> text = before(text, text.lastIndexOf('/'));
        case 't' -> text = text.substring(text.lastIndexOf('/') + 1);
        case 'r' -> text = before(text, text.lastIndexOf('.'));
        case 'e' -> text = text.substring(Math.max(0, text.lastIndexOf('.')));
        case 'p' -> printOnly = true;
        case 'q', 'x' -> quoting = modifier;
        case 's', '&' -> {
          if (modifier == 's' && !line.atEnd()) {
            readSubstitution(line, lastSearch);
          }
          if (old.isEmpty()) {
            throw new ExpansionException(line.since(start), "no earlier substitution to repeat");
          } else if (!text.contains(old)) {
            throw new ExpansionException(line.since(start), "the event does not contain " + old);
          }
          text = substitute(text, scope);
        }
        default -> throw new ExpansionException(line.since(start), "unknown history modifier");
      }
    }
    return new HistoryExpander.Result(quoting == 0 ? text : quote(text, quoting == 'x'), printOnly);
  }

  private static String before(String text, int index) {
    return index < 0 ? text : text.substring(0, index);
  }

  private static String quote(String text, boolean eachWord) {
    String inner = Quoting.SHELL.quote(text, "'");
    return "'" + (eachWord ? inner.replaceAll("[ \t\n]", "'$0'") : inner) + "'";
  }

  private void readSubstitution(TextScanner line, String lastSearch) {
    String delimiter = line.takeCodePoint();
    String typed = readPart(line, delimiter, null);
    old = !typed.isEmpty() ? typed : old.isEmpty() ? lastSearch : old;
    replacement = readPart(line, delimiter, old);
  }

  /** Reads through the next delimiter. In a replacement, an ampersand stands for the old text. */
  private static String readPart(TextScanner line, String delimiter, @Nullable String ampersand) {
    var part = new StringBuilder();
    while (!line.atEnd() && !line.takeIf(delimiter)) {
      if (line.takeIf("\\" + delimiter)) {
        part.append(delimiter);
      } else if (ampersand != null && line.takeIf("\\&")) {
        part.append('&');
      } else if (ampersand != null && line.takeIf("&")) {
        part.append(ampersand);
      } else {
        part.append(line.take());
      }
    }
    return part.toString();
  }

  private String substitute(String text, Scope scope) {
    return switch (scope) {
      case FIRST -> substituteFirst(text);
      case EVERY -> text.replace(old, replacement);
      case ONCE_A_WORD -> {
        var out = new StringBuilder();
        int at = 0;
        for (String word : HistoryWords.split(text)) {
          int start = text.indexOf(word, at);
          out.append(text, at, start).append(substituteFirst(word));
          at = start + word.length();
        }
        yield out.append(text, at, text.length()).toString();
      }
    };
  }

  private String substituteFirst(String text) {
    int at = text.indexOf(old);
    return at < 0 ? text : text.substring(0, at) + replacement + text.substring(at + old.length());
  }
}
