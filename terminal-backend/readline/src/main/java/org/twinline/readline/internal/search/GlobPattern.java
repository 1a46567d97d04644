package org.twinline.readline.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What vi's history search looks for: text with the wildcards {@code * ? [...]} in it. */
final class GlobPattern {
  private static final Pattern SET =
      Pattern.compile("\\[([!^]?+)(\\]?+(?:\\[:[a-z]+:\\]|\\\\.|[^\\]])*+)\\]", Pattern.DOTALL);
  private static final Pattern SET_MEMBER =
      Pattern.compile("\\[:([a-z]+):\\]|\\\\?(.)(?:-\\\\?(.))?", Pattern.DOTALL);

  /** A test for each character of a match, or null for a star. */
  private final List<@Nullable IntPredicate> parts = new ArrayList<>();

  GlobPattern(String pattern, boolean anchored) {
    if (!anchored) {
      parts.add(null);
    }
    Matcher set = SET.matcher(pattern);
    for (int at = 0; at < pattern.length(); ) {
      int c = pattern.codePointAt(at);
      int end = at + Character.charCount(c);
      if (c == '[' && set.region(at, pattern.length()).lookingAt()) {
        IntPredicate members = members(set.group(2));
        parts.add(set.group(1).isEmpty() ? members : members.negate());
        end = set.end();
      } else if (c == '\\' && end < pattern.length()) {
        int quoted = pattern.codePointAt(end);
        parts.add(other -> other == quoted);
        end += Character.charCount(quoted);
      } else {
        parts.add(c == '*' ? null : other -> c == '?' || other == c);
      }
      at = end;
    }
  }

  /** Returns whether a search string has any character that a pattern treats specially. */
  static boolean hasWildcards(String text) {
    return text.chars().anyMatch(c -> "*?[\\".indexOf(c) >= 0);
  }

  /** Returns whether the pattern matches the start of a line, or any part if it is not anchored. */
  boolean occursIn(String line) {
    int part = 0;
    int at = 0;
    // A mismatch only ever needs the last star to take one more character.
    int afterStar = -1;
    int starEnd = 0;
    while (part < parts.size()) {
      IntPredicate test = parts.get(part);
      if (test == null) {
        afterStar = ++part;
        starEnd = at;
      } else if (at < line.length() && test.test(line.codePointAt(at))) {
        part++;
        at = line.offsetByCodePoints(at, 1);
      } else if (afterStar >= 0 && starEnd < line.length()) {
        part = afterStar;
        starEnd = line.offsetByCodePoints(starEnd, 1);
        at = starEnd;
      } else {
        return false;
      }
    }
    return true;
  }

  private static IntPredicate members(String set) {
    List<IntPredicate> members = new ArrayList<>();
    for (Matcher member = SET_MEMBER.matcher(set); member.find(); ) {
      if (member.group(1) != null) {
        members.add(characterClass(member.group(1)));
      } else {
        int first = member.group(2).codePointAt(0);
        int last = member.group(3) == null ? first : member.group(3).codePointAt(0);
        members.add(c -> c >= first && c <= last);
      }
    }
    return c -> members.stream().anyMatch(member -> member.test(c));
  }

  private static IntPredicate characterClass(String name) {
    return switch (name) {
      case "alpha" -> Character::isAlphabetic;
      case "digit" -> c -> c >= '0' && c <= '9';
      case "xdigit" -> c -> c < 0x80 && Character.digit(c, 16) >= 0;
      case "alnum" -> Character::isLetterOrDigit;
      case "upper" -> Character::isUpperCase;
      case "lower" -> Character::isLowerCase;
      case "space" -> Character::isWhitespace;
      case "blank" -> c -> c == ' ' || c == '\t';
      case "cntrl" -> Character::isISOControl;
      case "print" -> c -> !Character.isISOControl(c);
      case "graph" -> GlobPattern::isVisible;
      case "punct" -> c -> isVisible(c) && !Character.isLetterOrDigit(c);
      default -> c -> false;
    };
  }

  private static boolean isVisible(int c) {
    return !Character.isISOControl(c) && !Character.isWhitespace(c);
  }
}
