package org.twinline.shell.internal.expand;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.history.History;
import org.twinline.readline.history.HistoryWords;
import org.twinline.shell.ExpansionException;
import org.twinline.shell.internal.syntax.ShellSyntax;

/** Replaces {@code !} references and a leading {@code ^old^new} with text from the history. */
public final class HistoryExpander {
  /** After an exclamation mark, these make it plain text. */
  private static final String INHIBITORS = " \t\n\r=();&|<>";

  private static final String BARE_DESIGNATORS = "^$*%-";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+");
  private static final Pattern RANGE = Pattern.compile("[$*%]|(\\d+|\\^)?(\\*|-(\\d+|[$^])?)?");

  /**
   * An expanded line.
   *
   * @param printOnly whether the {@code :p} modifier asked to see it and no more
   */
  public record Result(String text, boolean printOnly) {}

  private final History history;
  private final HistoryModifiers modifiers = new HistoryModifiers();
  private String lastSearch = "";
  private String lastFoundWord = "";

  public HistoryExpander(History history) {
    this.history = history;
  }

  public Result expand(String typed) throws ExpansionException {
    var line = new TextScanner(typed.startsWith("^") ? "!!:s" + typed : typed);
    var out = new StringBuilder();
    boolean printOnly = false;
    char quote = 0;
    while (!line.atEnd()) {
      char c = line.peek();
      if (c == '!' && quote != '\'' && startsReference(line, quote)) {
        String words = words(line, event(line, quote, out));
        Result modified = modifiers.apply(words, line, lastSearch);
        printOnly |= modified.printOnly();
        out.append(modified.text());
        if (out.length() > Editor.MAX_LINE_LENGTH) {
          throw new ExpansionException("!", "the expansion is too long for a line");
        }
      } else if (c == '#'
          && quote == 0
          && ShellSyntax.METACHARACTERS.indexOf(line.previous()) >= 0) {
        out.append(line.takeUntil("\n"));
      } else {
        out.append(line.take());
        if (c == '\\' && quote != '\'' && !line.atEnd()) {
          out.append(line.take());
        } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
          quote = quote == 0 ? c : 0;
        }
      }
    }
    return new Result(out.toString(), printOnly);
  }

  /** A shell has other uses for the mark in {@code $!}, <code>${!name}</code> and {@code [!a]}. */
  private static boolean startsReference(TextScanner line, char quote) {
    String text = line.text();
    int next = line.position() + 1;
    return next < text.length()
        && INHIBITORS.indexOf(text.charAt(next)) < 0
        && text.charAt(next) != quote
        && line.previous() != '$'
        && !(line.previous() == '[' && text.indexOf(']', next) > 0)
        && !(text.startsWith("${", next - 3) && text.indexOf('}', next) > 0);
  }

  private String event(TextScanner line, char quote, CharSequence soFar) throws ExpansionException {
    int start = line.position();
    line.take();
    long index;
    Matcher number = line.takeMatch(NUMBER);
    if (number != null) {
      long n = toNumber(number.group());
      index = n < 0 ? history.size() + n : n - history.firstNumber();
    } else if (line.takeIf("#")) {
      return soFar.toString();
    } else if (line.takeIf("!") || (":" + BARE_DESIGNATORS).indexOf(line.peek()) >= 0) {
      index = history.size() - 1L;
    } else if (line.takeIf("?")) {
      index = search(line.takeUntil("?\n"));
      line.takeIf("?");
    } else {
      String prefix = line.takeUntil(ShellSyntax.METACHARACTERS + ":" + BARE_DESIGNATORS + quote);
      index = newest(entry -> entry.startsWith(prefix));
    }
    if (index < 0 || index >= history.size()) {
      throw new ExpansionException(line.since(start), "event not found");
    }
    return history.get((int) index);
  }

  private int search(String typed) {
    String wanted = typed.isEmpty() ? lastSearch : typed;
    int index = wanted.isEmpty() ? -1 : newest(entry -> entry.contains(wanted));
    if (index >= 0) {
      String entry = history.get(index);
      int hit = entry.lastIndexOf(wanted);
      lastSearch = wanted;
      lastFoundWord = "";
      int at = 0;
      for (String word : HistoryWords.split(entry)) {
        at = entry.indexOf(word, at) + word.length();
        if (hit < at && hit >= at - word.length()) {
          lastFoundWord = word;
        }
      }
    }
    return index;
  }

  private int newest(Predicate<String> wanted) {
    int index = history.size() - 1;
    while (index >= 0 && !wanted.test(history.get(index))) {
      index--;
    }
    return index;
  }

  /** Reads the word designator, if there is one, and returns what it selects of an event. */
  private String words(TextScanner line, String event) throws ExpansionException {
    int start = line.position();
    boolean designates = line.takeIf(":") || BARE_DESIGNATORS.indexOf(line.peek()) >= 0;
    Matcher range = designates ? line.takeMatch(RANGE) : null;
    if (range == null) {
      line.moveTo(start);
      return event;
    }
    List<String> words = HistoryWords.split(event);
    int last = words.size() - 1;
    if (range.group().equals("%")) {
      return lastFoundWord;
    } else if (range.group().equals("*")) {
      return last < 1 ? "" : String.join(" ", words.subList(1, last + 1));
    }
    long from = range.group().equals("$") ? last : wordNumber(range.group(1), 0, last);
    long to = from;
    if (range.group(2) != null) {
      to = range.group(2).equals("*") ? last : wordNumber(range.group(3), last - 1, last);
    }
    boolean allButLast = "-".equals(range.group(2));
    if (from < 0 || from > last || to > last || (to < from && !allButLast)) {
      throw new ExpansionException(line.since(start), "the event has no such word");
    }
    return String.join(" ", words.subList((int) from, (int) to + 1));
  }

  private static long wordNumber(@Nullable String typed, int otherwise, int last) {
    if (typed == null) {
      return otherwise;
    }
    return typed.equals("^") ? 1 : typed.equals("$") ? last : toNumber(typed);
  }

  private static long toNumber(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException tooLong) {
      return Long.MAX_VALUE;
    }
  }
}
