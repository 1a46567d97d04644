package org.twinline.shell.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.twinline.readline.completion.Quoting;
import org.twinline.shell.ExpansionException;

/** Turns {@code a{b,c}} into words, and words into that. */
public final class Braces {
  private static final int MAX_WORDS = 1_000_000;
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "(?:(-?\\d{1,18})\\.\\.(-?\\d{1,18})|([a-zA-Z])\\.\\.([a-zA-Z]))(?:\\.\\.-?(\\d{1,18}))?");

  private Braces() {}

  /** Expands the unquoted lists and sequences in a word. Quotes stay in the results. */
  public static List<String> expand(String word) throws ExpansionException {
    for (int open = ShellSyntax.find("{", word, 0);
        open < word.length();
        open = ShellSyntax.find("{", word, open + 1)) {
      int end = ShellSyntax.skipBrackets(word, open);
      List<String> middles =
          end > word.length() ? List.of() : alternatives(word.substring(open + 1, end - 1));
      if (!middles.isEmpty()) {
        List<String> tails = expand(word.substring(end));
        requireFew((long) middles.size() * tails.size(), word);
        List<String> words = new ArrayList<>();
        for (String middle : middles) {
          for (String tail : tails) {
            words.add(word.substring(0, open) + middle + tail);
          }
        }
        return words;
      }
    }
    return List.of(word);
  }

  /** Returns nothing for braces that hold neither a list nor a sequence. */
  private static List<String> alternatives(String body) throws ExpansionException {
    List<String> alternatives = new ArrayList<>();
    int start = 0;
    for (int at = ShellSyntax.find(",{", body, 0); at < body.length(); ) {
      if (body.charAt(at) == ',') {
        alternatives.addAll(expand(body.substring(start, at)));
        start = at + 1;
      }
      at =
          ShellSyntax.find(
              ",{", body, body.charAt(at) == ',' ? start : ShellSyntax.skipBrackets(body, at));
    }
    if (start == 0) {
      return sequence(body);
    }
    alternatives.addAll(expand(body.substring(start)));
    return alternatives;
  }

  private static List<String> sequence(String body) throws ExpansionException {
    Matcher range = SEQUENCE.matcher(body);
    if (!range.matches()) {
      return List.of();
    }
    boolean letters = range.group(3) != null;
    long first = letters ? range.group(3).charAt(0) : Long.parseLong(range.group(1));
    long last = letters ? range.group(4).charAt(0) : Long.parseLong(range.group(2));
    long step = range.group(5) == null ? 1 : Math.max(1, Long.parseLong(range.group(5)));
    long count = (Math.abs(last - first) / step) + 1;
    requireFew(count, body);
    boolean padded =
        !letters && (range.group(1).matches("-?0.+") || range.group(2).matches("-?0.+"));
    String format =
        padded ? "%0" + Math.max(range.group(1).length(), range.group(2).length()) + "d" : "%d";
    List<String> items = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      long value = first + (i * (last < first ? -step : step));
      items.add(
          letters ? Character.toString((int) value) : String.format(Locale.ROOT, format, value));
    }
    return items;
  }

  private static void requireFew(long words, String text) throws ExpansionException {
    if (words > MAX_WORDS) {
      throw new ExpansionException(text, "more than " + MAX_WORDS + " words");
    }
  }

  /** Returns one quoted word that expands to the given ones, which are sorted and all differ. */
  public static String compress(List<String> words) {
    String first = words.get(0);
    if (words.size() == 1) {
      return quote(first);
    }
    int differs = Arrays.mismatch(first.toCharArray(), words.get(words.size() - 1).toCharArray());
    int shared =
        differs > 0 && Character.isHighSurrogate(first.charAt(differs - 1)) ? differs - 1 : differs;
    Map<Integer, List<String>> groups = new LinkedHashMap<>();
    for (String word : words) {
      int next = word.length() == shared ? -1 : word.codePointAt(shared);
      groups.computeIfAbsent(next, key -> new ArrayList<>()).add(word.substring(shared));
    }
    return groups.values().stream()
        .map(Braces::compress)
        .collect(Collectors.joining(",", quote(first.substring(0, shared)) + "{", "}"));
  }

  private static String quote(String text) {
    return Quoting.SHELL.quote(text, "").replace(",", "\\,");
  }
}
