package org.twinline.readline.internal.completion;

import java.util.ArrayList;
import java.util.List;
import org.twinline.readline.internal.line.Utf8;
import org.twinline.readline.internal.text.Printable;

/** The text of {@code export-completions}. Its offsets count UTF-8 bytes, as GNU's do. */
final class Export {
  private Export() {}

  static String format(Attempt attempt, Matches matches) {
    List<String> items = new ArrayList<>();
    if (matches.size() > 1) {
      items.add(matches.commonPrefix());
    }
    matches.ordered().forEach(candidate -> items.add(candidate.text()));
    CharSequence line = attempt.editor().line();
    var text = new StringBuilder().append(items.size()).append('\n');
    text.append(Printable.line(attempt.text())).append('\n');
    text.append(Utf8.length(line, 0, attempt.start())).append(':');
    text.append(Utf8.length(line, 0, attempt.end())).append('\n');
    items.forEach(item -> text.append(Printable.line(item)).append('\n'));
    return text.toString();
  }
}
