package org.twinline.jline.internal.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.twinline.readline.Highlighter.Span;
import org.twinline.readline.TextStyle;

/** Turns JLine's attributed strings into our prompts and highlights. */
final class StyledText {
  private static final Pattern SGR = Pattern.compile("\033\\[([0-9;:]+)m");

  private StyledText() {}

  /** What JLine's pattern put between <code>%{</code> and <code>%}</code> takes no room. */
  static String prompt(AttributedString prompt, Terminal terminal) {
    var text = new StringBuilder();
    for (int start = 0, end; start < prompt.length(); start = end) {
      boolean hidden = prompt.isHidden(start);
      end = start;
      while (end < prompt.length() && prompt.isHidden(end) == hidden) {
        end++;
      }
      AttributedString part = prompt.subSequence(start, end);
      text.append(hidden ? "\001" + part + "\002" : part.toAnsi(terminal));
    }
    return text.toString();
  }

  /**
   * Returns the styles that a highlighter gave to a line. Its result may spell out tabs and control
   * characters. From where it differs in any other way, the line stays plain.
   */
  static List<Span> spans(String line, AttributedString shown, Terminal terminal) {
    List<Span> spans = new ArrayList<>();
    Map<AttributedStyle, TextStyle> styles = new HashMap<>();
    for (int index = 0, at = 0; index < line.length() && at < shown.length(); index++) {
      char typed = line.charAt(index);
      if (typed == shown.charAt(at)) {
        add(spans, index, styles.computeIfAbsent(shown.styleAt(at++), s -> style(s, terminal)));
      } else if (typed == '\t' || typed == ' ') {
        while (at < shown.length() && shown.charAt(at) == ' ') {
          at++;
        }
      } else if (typed < ' ' && shown.charAt(at) == '^') {
        at += 2;
      } else {
        break;
      }
    }
    return spans;
  }

  private static void add(List<Span> spans, int index, TextStyle style) {
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null && last.end() == index && last.style().equals(style)) {
      spans.set(spans.size() - 1, new Span(last.start(), index + 1, style));
    } else if (!style.equals(TextStyle.PLAIN)) {
      spans.add(new Span(index, index + 1, style));
    }
  }

  private static TextStyle style(AttributedStyle style, Terminal terminal) {
    Matcher sequence = SGR.matcher(new AttributedString("x", style).toAnsi(terminal));
    return sequence.lookingAt() ? TextStyle.PLAIN.sgr(sequence.group(1)) : TextStyle.PLAIN;
  }
}
