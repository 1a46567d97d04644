package org.twinline.readline.inputrc;

/**
 * A problem in an inputrc.
 *
 * @param file the file's path, or the name given to text that came from no file
 * @param line counted from 1; 0 if the file as a whole could not be read
 * @param start the index, within the line, of the first char to underline
 * @param end the index after the last char to underline
 * @param message what is wrong; control characters from the file are spelled out in it
 */
public record Diagnostic(String file, int line, int start, int end, String message) {
  /** Makes the message safe to print. */
  public Diagnostic {
    message = printable(message);
  }

  /** Returns {@code file:line: message}, which is safe to print to a terminal. */
  @Override
  public String toString() {
    return printable(file) + (line > 0 ? ":" + line : "") + ": " + message;
  }

  private static String printable(String text) {
    var shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isISOControl(c)) {
        shown.append(c);
      } else if (c < 0x80) {
        shown.append('^').append((char) (c ^ 0x40));
      } else {
        shown.append('\\').append(Integer.toOctalString(c));
      }
    }
    return shown.toString();
  }
}
