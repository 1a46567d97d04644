package org.twinline.readline.internal.text;

import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Which characters count as the same. */
public enum CaseRule {
  EXACT,
  IGNORE_CASE,
  /** Also takes a hyphen for an underscore. */
  MAP_CASE;

  /** Returns the rule by which a word selects candidates. */
  public static CaseRule forMatching(Settings settings) {
    CaseRule rule = forCommonPrefix(settings);
    return rule == IGNORE_CASE && settings.get(Setting.COMPLETION_MAP_CASE) ? MAP_CASE : rule;
  }

  public static CaseRule forCommonPrefix(Settings settings) {
    return settings.get(Setting.COMPLETION_IGNORE_CASE) ? IGNORE_CASE : EXACT;
  }

  /** Returns this rule, or a looser one if case does not count in the names of files. */
  public CaseRule forFiles(PathSyntax syntax) {
    return this == EXACT && syntax == PathSyntax.WINDOWS ? IGNORE_CASE : this;
  }

  public boolean startsWith(String text, String prefix) {
    return this == EXACT
        ? text.startsWith(prefix)
        : sharedLength(text, prefix, prefix.length()) == prefix.length();
  }

  public boolean contains(String text, String part) {
    for (int at = 0; this != EXACT && at + part.length() <= text.length(); at++) {
      int same = 0;
      while (same < part.length() && fold(text.charAt(at + same)) == fold(part.charAt(same))) {
        same++;
      }
      if (same == part.length()) {
        return true;
      }
    }
    return text.contains(part);
  }

  /** Returns whether a text has some characters in order, with anything between them. */
  public boolean hasInOrder(String text, String characters) {
    int found = 0;
    for (int at = 0; at < text.length() && found < characters.length(); at++) {
      found += fold(text.charAt(at)) == fold(characters.charAt(found)) ? 1 : 0;
    }
    return found == characters.length();
  }

  /** Returns as much of a prefix as a text starts with. */
  public String shared(String prefix, String text) {
    return text.startsWith(prefix)
        ? prefix
        : prefix.substring(0, sharedLength(prefix, text, prefix.length()));
  }

  /** Returns how far, up to a limit, two texts start alike. It never splits a code point. */
  public int sharedLength(String one, String other, int limit) {
    int end = Math.min(limit, Math.min(one.length(), other.length()));
    int at = 0;
    while (at < end) {
      int a = one.codePointAt(at);
      int b = other.codePointAt(at);
      if (a != b && fold(a) != fold(b)) {
        break;
      }
      at += Character.charCount(a);
    }
    return at;
  }

  private int fold(int c) {
    if (this == EXACT) {
      return c;
    }
    return this == MAP_CASE && c == '_' ? '-' : Character.toLowerCase(c);
  }
}
