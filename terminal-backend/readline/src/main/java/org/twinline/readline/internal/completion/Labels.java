package org.twinline.readline.internal.completion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.internal.line.Utf8;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** How each candidate looks in a list: its name, its common prefix, its colour and its mark. */
final class Labels {
  private static final int ELLIPSIS = 3;

  private final Settings settings;
  private final LsColors colors;
  private final int prefixLength;
  private final boolean limitsPrefix;
  private final boolean elides;
  private final boolean colorsPrefix;
  private final int widest;

  Labels(List<Candidate> candidates, String commonPrefix, Editor editor) {
    settings = editor.settings();
    colors = new LsColors(editor.environment().variables().getOrDefault("LS_COLORS", ""));
    PathSyntax paths = PathSyntax.of(editor.environment().workingDirectory());
    boolean files = candidates.stream().anyMatch(candidate -> candidate.file() != null);
    String prefix = commonPrefix.substring(files ? paths.nameStart(commonPrefix) : 0);
    int longest = candidates.stream().mapToInt(c -> Cell.of(c.label()).width()).max().orElse(0);
    // GNU treats no prefix that has more bytes than the longest name has columns.
    boolean treated = candidates.size() > 1 && Utf8.length(prefix, 0, prefix.length()) <= longest;
    // A label of the application's need not start as its text does.
    treated &= files || candidates.stream().allMatch(c -> c.label().equals(c.text()));
    prefixLength = treated ? prefix.length() : 0;
    int prefixWidth = prefixLength == 0 ? 0 : Cell.of(prefix).width();
    int limit = settings.get(Setting.COMPLETION_PREFIX_DISPLAY_LENGTH);
    colorsPrefix = prefixLength > 0 && settings.get(Setting.COLORED_COMPLETION_PREFIX);
    limitsPrefix = limit > 0;
    // Where it would be coloured, GNU elides even a prefix that is no longer than the ellipsis.
    elides = limitsPrefix && prefixWidth > Math.max(limit, colorsPrefix ? 0 : ELLIPSIS);
    widest = elides ? longest - Math.max(0, prefixWidth - ELLIPSIS) : longest;
  }

  /** Returns the width of the widest label, without its mark. */
  int widest() {
    return widest;
  }

  Cell of(Candidate candidate) {
    String name = candidate.label();
    boolean whole = name.length() < prefixLength + (limitsPrefix ? 1 : 0);
    Cell head = Cell.of("");
    Cell tail = Cell.of(name);
    if (elides && !whole) {
      String dot = name.charAt(prefixLength) == '.' ? "_" : ".";
      tail = Cell.of(dot.repeat(ELLIPSIS) + name.substring(prefixLength));
    } else if (colorsPrefix && !limitsPrefix && !whole) {
      head = colors.paintPrefix(Cell.of(name.substring(0, prefixLength)));
      tail = Cell.of(name.substring(prefixLength));
    }
    Path file = candidate.file();
    if (file == null) {
      return head.plus(tail);
    }
    // With a prefix that is both coloured and limited, GNU colours only a name that is all prefix.
    if (settings.get(Setting.COLORED_STATS)
        && ((whole && elides) || !limitsPrefix || !colorsPrefix)) {
      tail = colors.paintFile(tail, file);
    }
    return head.plus(tail)
        .plus(Cell.of(PathSyntax.of(file).endsWithSeparator(name) ? "" : mark(file)));
  }

  private String mark(Path file) {
    if (settings.get(Setting.VISIBLE_STATS)) {
      return FileStatus.of(file).mark();
    }
    return settings.get(Setting.MARK_DIRECTORIES) && Files.isDirectory(file) ? "/" : "";
  }
}
