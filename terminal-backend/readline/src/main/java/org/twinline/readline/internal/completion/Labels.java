package org.twinline.readline.internal.completion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.line.Utf8;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** How each candidate looks in a list: its name, its common prefix, its colour and its mark. */
final class Labels {
  private static final int ELLIPSIS = 3;

  private final Settings settings;
  private final LsColors colors;
  private final int prefixLength;
  private final boolean elides;
  private final boolean colorsPrefix;
  private final int widest;

  Labels(List<Candidate> candidates, String commonPrefix, Editor editor) {
    settings = editor.settings();
    colors = new LsColors(editor.environment().variables().getOrDefault("LS_COLORS", ""));
    boolean files = candidates.stream().anyMatch(candidate -> candidate.file() != null);
    String prefix = commonPrefix.substring(files ? commonPrefix.lastIndexOf('/') + 1 : 0);
    int longest = candidates.stream().mapToInt(c -> Cell.of(name(c)).width()).max().orElse(0);
    // GNU treats no prefix that has more bytes than the longest name has columns.
    boolean treated = candidates.size() > 1 && Utf8.length(prefix, 0, prefix.length()) <= longest;
    prefixLength = treated ? prefix.length() : 0;
    int prefixWidth = prefixLength == 0 ? 0 : Cell.of(prefix).width();
    int limit = settings.get(Setting.COMPLETION_PREFIX_DISPLAY_LENGTH);
    elides = limit > 0 && prefixWidth > Math.max(limit, ELLIPSIS);
    colorsPrefix =
        limit <= 0 && prefixLength > 0 && settings.get(Setting.COLORED_COMPLETION_PREFIX);
    widest = elides ? longest - prefixWidth + ELLIPSIS : longest;
  }

  /** Returns the width of the widest label, without its mark. */
  int widest() {
    return widest;
  }

  Cell of(Candidate candidate) {
    String name = name(candidate);
    Cell head = Cell.of("");
    int rest = 0;
    if (elides && prefixLength < name.length()) {
      rest = prefixLength;
      head = Cell.of((name.charAt(rest) == '.' ? "_" : ".").repeat(ELLIPSIS));
    } else if (colorsPrefix && prefixLength <= name.length()) {
      rest = prefixLength;
      head = colors.paintPrefix(Cell.of(name.substring(0, rest)));
    }
    Cell tail = Cell.of(name.substring(rest));
    Path file = candidate.file();
    if (file == null) {
      return head.plus(tail);
    }
    if (settings.get(Setting.COLORED_STATS)) {
      tail = colors.paintFile(tail, file);
    }
    return head.plus(tail).plus(Cell.of(name.endsWith("/") ? "" : mark(file)));
  }

  private String mark(Path file) {
    if (settings.get(Setting.VISIBLE_STATS)) {
      return FileStatus.of(file).mark();
    }
    return settings.get(Setting.MARK_DIRECTORIES) && Files.isDirectory(file) ? "/" : "";
  }

  private static String name(Candidate candidate) {
    String text = candidate.text();
    return candidate.file() == null
        ? text
        : text.substring(text.lastIndexOf('/', text.length() - 2) + 1);
  }
}
