package org.twinline.console.paint;

/** The four faces of the console's font. */
public enum Face {
  PLAIN,
  BOLD,
  ITALIC,
  BOLD_ITALIC;

  public static Face of(boolean bold, boolean italic) {
    return bold ? (italic ? BOLD_ITALIC : BOLD) : (italic ? ITALIC : PLAIN);
  }

  public boolean isBold() {
    return this == BOLD || this == BOLD_ITALIC;
  }

  public boolean isItalic() {
    return this == ITALIC || this == BOLD_ITALIC;
  }
}
