package org.twinline.shell.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.twinline.readline.completion.Quoting;

/** A shell's pattern: {@code *}, {@code ?} and {@code [...]}, with a backslash to quote. */
public final class Wildcard {
  private static final Set<String> CLASSES =
      Set.of(
          "alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space",
          "upper", "xdigit");

  /** One code point that passes a test, or with {@code repeats} any number of them. */
  private record Element(IntPredicate test, boolean repeats) {}

  private final List<Element> elements = new ArrayList<>();
  private final StringBuilder literal = new StringBuilder();
  private boolean wild;

  public Wildcard(String pattern) {
    for (int at = 0; at < pattern.length(); ) {
      int c = pattern.codePointAt(at);
      int afterSet = c == '[' ? addSet(pattern, at + 1) : -1;
      if (afterSet > 0) {
        wild = true;
        at = afterSet;
      } else if (c == '*' || c == '?') {
        wild = true;
        elements.add(new Element(any -> true, c == '*'));
        at++;
      } else {
        at = unescaped(pattern, at);
        int plain = pattern.codePointAt(at);
        elements.add(new Element(other -> other == plain, false));
        literal.appendCodePoint(plain);
        at += Character.charCount(plain);
      }
    }
  }

  /** Returns the pattern that matches only a text. */
  public static String escape(String text) {
    return text.replaceAll("[\\\\*?\\[\\]~]", "\\\\$0");
  }

  /** Returns the pattern for a typed word, in which quoted characters stand for themselves. */
  public static String ofTyped(String word) {
    var pattern = new StringBuilder();
    for (int at = 0; at < word.length(); ) {
      boolean quoted = "\\'\"".indexOf(word.charAt(at)) >= 0;
      int end = quoted ? Math.min(word.length(), ShellSyntax.skip(word, at)) : at + 1;
      String part = word.substring(at, end);
      pattern.append(quoted ? escape(Quoting.SHELL.dequote(part, "")) : part);
      at = end;
    }
    return pattern.toString();
  }

  private static int unescaped(String pattern, int at) {
    return pattern.charAt(at) == '\\' && at + 1 < pattern.length() ? at + 1 : at;
  }

  /** Returns the index after a set, or -1 if the bracket before {@code start} is never closed. */
  private int addSet(String pattern, int start) {
    boolean negated = pattern.startsWith("!", start) || pattern.startsWith("^", start);
    int first = negated ? start + 1 : start;
    List<IntPredicate> members = new ArrayList<>();
    for (int at = first; at < pattern.length(); ) {
      int classEnd = pattern.startsWith("[:", at) ? pattern.indexOf(":]", at + 2) : -1;
      if (pattern.charAt(at) == ']' && at > first) {
        elements.add(new Element(c -> members.stream().anyMatch(m -> m.test(c)) != negated, false));
        return at + 1;
      } else if (classEnd > 0) {
        members.add(namedClass(pattern.substring(at + 2, classEnd)));
        at = classEnd + 2;
      } else {
        at = unescaped(pattern, at);
        int low = pattern.codePointAt(at);
        int dash = at + Character.charCount(low);
        if (pattern.startsWith("-", dash)
            && dash + 1 < pattern.length()
            && pattern.charAt(dash + 1) != ']') {
          at = unescaped(pattern, dash + 1);
        }
        int high = pattern.codePointAt(at);
        members.add(c -> c >= low && c <= high);
        at += Character.charCount(high);
      }
    }
    return -1;
  }

  private static IntPredicate namedClass(String name) {
    if (!CLASSES.contains(name)) {
      return c -> false;
    }
    Pattern member = Pattern.compile("\\p{" + name + "}", Pattern.UNICODE_CHARACTER_CLASS);
    return c -> member.matcher(Character.toString(c)).matches();
  }

  /** Returns whether the pattern can match anything but its {@link #literal}. */
  public boolean isWild() {
    return wild;
  }

  public String literal() {
    return literal.toString();
  }

  /** Matches a whole text. Only the latest star is ever retried, which bounds the time. */
  public boolean matches(String text) {
    int next = 0;
    int star = -1;
    int retry = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (next < elements.size() && elements.get(next).repeats()) {
        star = next++;
        retry = at;
      } else if (next < elements.size() && elements.get(next).test().test(c)) {
        next++;
        at += Character.charCount(c);
      } else if (star >= 0) {
        next = star + 1;
        retry += Character.charCount(text.codePointAt(retry));
        at = retry;
      } else {
        return false;
      }
    }
    return elements.subList(next, elements.size()).stream().allMatch(Element::repeats);
  }
}
