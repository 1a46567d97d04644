package org.twinline.readline.internal.history.format;

/**
 * An entry on its way to or from a file.
 *
 * @param raw the text, without the format's escapes; see {@link RawText}
 * @param time seconds since 1970, or 0 if there is no time
 */
public record StoredEntry(String raw, long time) {
  /** The latest time that can be stored. */
  public static final long MAX_TIME = 9_999_999_999_999_999L;

  public String text() {
    return RawText.decode(raw);
  }
}
