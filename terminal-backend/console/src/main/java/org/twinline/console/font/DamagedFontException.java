package org.twinline.console.font;

/** A font's data points outside itself, or asks for more work than any real font does. */
final class DamagedFontException extends RuntimeException {
  private static final long serialVersionUID = 1;

  DamagedFontException(String reason) {
    super(reason);
  }
}
