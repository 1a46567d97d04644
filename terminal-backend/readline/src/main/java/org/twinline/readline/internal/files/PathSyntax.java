package org.twinline.readline.internal.files;

import java.nio.file.Path;

/** How the names of files are typed on a file system. */
public enum PathSyntax {
  UNIX,
  /** Either slash separates folders, a name may begin with a drive, and case does not count. */
  WINDOWS;

  /** Returns the syntax of the file system that a path belongs to. */
  public static PathSyntax of(Path path) {
    return path.getFileSystem().getSeparator().equals("\\") ? WINDOWS : UNIX;
  }

  public boolean isSeparator(char c) {
    return c == '/' || (c == '\\' && this == WINDOWS);
  }

  public boolean endsWithSeparator(String typed) {
    return !typed.isEmpty() && isSeparator(typed.charAt(typed.length() - 1));
  }

  /** Returns the index of the first separator, or the length if there is none. */
  public int firstSeparator(String typed) {
    int at = 0;
    while (at < typed.length() && !isSeparator(typed.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the index after the folders, and the drive, that a path begins with. */
  public int nameStart(String typed) {
    int at = typed.length();
    while (at > 0 && !isSeparator(typed.charAt(at - 1))) {
      at--;
    }
    boolean hasDrive =
        this == WINDOWS && typed.startsWith(":", 1) && Character.isLetter(typed.charAt(0));
    return hasDrive ? Math.max(at, 2) : at;
  }

  /** Returns the separator that a path last used, or else the system's own. */
  public String separatorLike(String typed) {
    return this == WINDOWS && typed.lastIndexOf('\\') >= typed.lastIndexOf('/') ? "\\" : "/";
  }

  /**
   * Returns the path in an environment variable. Windows' {@code set HOME="C:\a b"} keeps the
   * quotes in the value, and no file's name there can hold one.
   */
  public String inVariable(String value) {
    return this == WINDOWS ? value.replace("\"", "") : value;
  }
}
