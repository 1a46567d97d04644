package org.twinline.readline.internal.display;

/** The escape sequences that start and end a look. */
public record Face(String on, String off) {
  public static final Face PLAIN = new Face("", "");

  /** Returns the look that SGR sequences give. */
  static Face sgr(String on) {
    return on.isEmpty() ? PLAIN : new Face(on, "\033[m");
  }

  /** Returns this look laid over another. */
  Face over(Face base) {
    return base.on.isEmpty() ? this : on.isEmpty() ? base : new Face(base.on + on, off + base.off);
  }

  boolean sameAs(Face other) {
    return on.equals(other.on) && off.equals(other.off);
  }
}
