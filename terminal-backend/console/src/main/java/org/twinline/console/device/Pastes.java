package org.twinline.console.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Bracketed pastes among keys. The bytes are handled as Latin-1, which keeps each as it is. */
final class Pastes {
  private static final String START = "\033[200~";
  private static final String END = "\033[201~";

  private Pastes() {}

  static byte[] bracket(byte[] text) {
    return (START + new String(text, ISO_8859_1) + END).getBytes(ISO_8859_1);
  }

  /** Turns each line break in a paste into the Enter key, between two shorter pastes. */
  static byte[] withEnterKeys(byte[] bytes) {
    String keys = new String(bytes, ISO_8859_1);
    var result = new StringBuilder();
    int done = 0;
    for (int start; (start = keys.indexOf(START, done)) >= 0; ) {
      int end = keys.indexOf(END, start);
      if (end < 0) {
        break;
      }
      result.append(keys, done, start);
      String[] lines = keys.substring(start + START.length(), end).split("\r\n?|\n", -1);
      for (int i = 0; i < lines.length; i++) {
        result.append(i > 0 ? "\r" : "").append(lines[i].isEmpty() ? "" : START + lines[i] + END);
      }
      done = end + END.length();
    }
    byte[] split = result.append(keys, done, keys.length()).toString().getBytes(ISO_8859_1);
    return split.length == 0 ? bytes : split;
  }
}
