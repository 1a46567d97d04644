package org.twinline.console;

/** The switches of a widget's find bar. */
public enum FindOption {
  /** Case always matters. Without this it matters only if the text has a capital letter. */
  MATCH_CASE,
  /** A match has no letter, digit or underscore on either side. */
  WHOLE_WORD,
  /** The text is a {@link java.util.regex.Pattern}, which is matched against one line at a time. */
  REGEX
}
