package org.twinline.console.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.twinline.console.FindOption;

/** What the find bar looks for. A user's regular expression cannot hang or crash the UI thread. */
final class FindQuery {
  private static final String WORD_CHARACTER = "[\\p{L}\\p{M}\\p{N}_]";
  private static final long MAX_NANOS_PER_PASSAGE = 500_000_000;
  private static final int READS_PER_CLOCK_CHECK = 1 << 14;

  private @Nullable Pattern pattern;
  private String problem = "";

  FindQuery(String text, Set<FindOption> options) {
    boolean regex = options.contains(FindOption.REGEX);
    String letters = regex ? text.replaceAll("\\\\[pP]\\{[^}]*}|\\\\.", "") : text;
    boolean exact =
        options.contains(FindOption.MATCH_CASE)
            || !letters.equals(letters.toLowerCase(Locale.ROOT));
    int flags = exact ? 0 : (Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    try {
      pattern = Pattern.compile(regex ? text : Pattern.quote(text), flags);
      if (options.contains(FindOption.WHOLE_WORD)) {
        pattern =
            Pattern.compile(
                "(?<!" + WORD_CHARACTER + ")(?:" + pattern + ")(?!" + WORD_CHARACTER + ")", flags);
      }
    } catch (PatternSyntaxException unfinished) {
      giveUp("Bad pattern");
    }
  }

  /** Returns why nothing can be found, or "". */
  String problem() {
    return problem;
  }

  List<Span> matchesIn(Passage passage) {
    var spans = new ArrayList<Span>();
    if (pattern != null) {
      try {
        for (Matcher match = pattern.matcher(new TimedText(passage.text())); match.find(); ) {
          if (match.end() > match.start()) {
            spans.add(passage.span(match.start(), match.end()));
          }
        }
      } catch (CancellationException | StackOverflowError tooMuchBacktracking) {
        giveUp("Too complex");
        spans.clear();
      }
    }
    return spans;
  }

  private void giveUp(String reason) {
    pattern = null;
    problem = reason;
  }

  /** Text that refuses to be read for too long, which is the only way to stop a matcher. */
  private static final class TimedText implements CharSequence {
    private final String text;
    private final long start = System.nanoTime();
    private int reads;

    TimedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_CLOCK_CHECK == 0
          && System.nanoTime() - start > MAX_NANOS_PER_PASSAGE) {
        throw new CancellationException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return text.subSequence(from, to);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
