package org.twinline.bench;

/** The measured program did not do the work, so its figure means nothing. */
public final class WrongResult extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 80;

  public WrongResult(String message) {
    super(message);
  }

  /** Throws unless two values read the same, and shows where they part. */
  public static void check(String what, Object expected, Object actual) {
    String wanted = expected.toString();
    String found = actual.toString();
    if (!wanted.equals(found)) {
      int at = 0;
      while (at < wanted.length() && at < found.length() && wanted.charAt(at) == found.charAt(at)) {
        at++;
      }
      throw new WrongResult(
          what + " should have \"" + around(wanted, at) + "\", not \"" + around(found, at) + "\"");
    }
  }

  private static String around(String text, int at) {
    return text.substring(Math.max(0, at - SHOWN / 2), Math.min(text.length(), at + SHOWN / 2));
  }
}
