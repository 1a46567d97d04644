package org.twinline.readline.internal.history.format;

import java.io.IOException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The format of Python 3.13's REPL: CR LF between the lines of an entry, and LF after it. */
final class PythonCodec implements Codec {
  /** Returns whether two lines read like the beginning of one statement. */
  static boolean beginStatement(String first, String second) {
    String code = first.stripTrailing();
    return second.startsWith(" ")
        || second.startsWith("\t")
        || code.startsWith("@")
        || code.contains("\"\"\"")
        || code.contains("'''")
        || (!code.isEmpty() && ":([{,\\".indexOf(code.charAt(code.length() - 1)) >= 0);
  }

  @Override
  public @Nullable StoredEntry read(Lines lines) throws IOException {
    var entry = new StringBuilder();
    while (lines.hasNext()) {
      String line = lines.nextVerbatim();
      lines.extend(entry, Lines.cleaned(line.replace("\r", "")));
      if (line.endsWith("\r") && !lines.hasNext()) {
        lines.markUnfinished();
      } else if (line.endsWith("\r")) {
        continue;
      }
      // Each line has gained a line feed in front, so this is an empty entry.
      if (entry.length() > 1) {
        return new StoredEntry(entry.substring(1), 0);
      }
      entry.setLength(0);
    }
    return null;
  }

  @Override
  public String safeBeginning() {
    return "\n";
  }

  /** The format has no escapes. A blank after a line keeps it from passing for a timestamp. */
  @Override
  public String storable(String raw) {
    var lines = new StringJoiner("\n");
    for (String line : raw.replace("\0", "").split("\r\n|\r|\n", -1)) {
      lines.add(Timestamp.showsBash(line) ? line + " " : line);
    }
    return lines.toString();
  }

  @Override
  public String write(StoredEntry entry, boolean timed) {
    return entry.raw().isEmpty() ? "" : entry.raw().replace("\n", "\r\n") + "\n";
  }
}
