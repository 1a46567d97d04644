package org.twinline.tty.internal.driver;

/** Tells the family of the operating system, without loading JNA. */
public final class Platform {
  private Platform() {}

  /** Returns true on Windows, and false on any kind of Unix. */
  public static boolean isWindows() {
    return System.getProperty("os.name", "").startsWith("Windows");
  }
}
