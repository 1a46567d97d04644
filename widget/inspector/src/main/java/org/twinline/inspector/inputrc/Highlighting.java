package org.twinline.inspector.inputrc;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.twinline.readline.inputrc.Diagnostic;

/** Gives each part of an inputrc its style classes. */
final class Highlighting {
  private static final List<String> GROUPS =
      List.of("comment", "directive", "keyword", "variable", "value", "keys", "macro", "command");
  private static final Pattern LINE =
      Pattern.compile(
          "\\s*+(?:(?<comment>#.*)"
              + "|(?<directive>\\$\\s*+\\w*+).*"
              + "|(?<keyword>(?i:set))(?:\\s++(?<variable>\\S*+)\\s*+(?<value>.*))?"
              + "|(?<keys>\"(?:\\\\.|[^\"\\\\])*+\"?|[^:\\s]++)[:\\s]*+"
              + "(?:(?<macro>\"(?:\\\\.|[^\"\\\\])*+\"?|'(?:\\\\.|[^'\\\\])*+'?)|(?<command>\\S++))?.*)",
          Pattern.DOTALL);

  private Highlighting() {}

  /** Returns the styles of a text, with the spans of its own problems underlined. */
  static StyleSpans<Collection<String>> of(String text, List<Diagnostic> problems) {
    Map<Integer, List<Diagnostic>> byLine =
        problems.stream().collect(Collectors.groupingBy(Diagnostic::line));
    var spans = new StyleSpansBuilder<Collection<String>>();
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      String[] kinds = kinds(lines[i]);
      boolean[] wrong = underlined(kinds.length, byLine.getOrDefault(i + 1, List.of()));
      for (int at = 0; at < kinds.length; at++) {
        spans.add(wrong[at] ? List.of(kinds[at], "problem") : List.of(kinds[at]), 1);
      }
      spans.add(List.of("rc-plain"), i < lines.length - 1 ? 1 : 0);
    }
    return spans.create();
  }

  private static String[] kinds(String line) {
    String[] kinds = new String[line.length()];
    Arrays.fill(kinds, "rc-plain");
    Matcher parts = LINE.matcher(line);
    if (parts.matches()) {
      for (String group : GROUPS) {
        if (parts.start(group) >= 0) {
          Arrays.fill(kinds, parts.start(group), parts.end(group), "rc-" + group);
        }
      }
    }
    return kinds;
  }

  private static boolean[] underlined(int length, List<Diagnostic> problems) {
    boolean[] wrong = new boolean[length];
    for (Diagnostic problem : problems) {
      int end = Math.min(length, problem.end());
      // A missing word has an empty span, and then the whole line is marked.
      boolean empty = problem.start() >= end;
      Arrays.fill(wrong, empty ? 0 : problem.start(), empty ? length : end, true);
    }
    return wrong;
  }
}
