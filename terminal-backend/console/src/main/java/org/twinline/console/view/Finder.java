package org.twinline.console.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The logic of the find bar. A search runs over a few frames, so a long scrollback never holds the
 * UI thread up. Case is ignored unless the text has a capital letter.
 */
public final class Finder {
  private static final long NANOS_PER_FRAME = 8_000_000;

  /** A passage is searched in pieces of this many rows, which overlap. */
  private static final int PIECE = 2000;

  private static final int ROWS_UNDER_BAR = 3;

  private final Viewport viewport;
  private final Runnable changed;
  private @Nullable Pattern pattern;
  private int queryLength;
  private @Nullable Span current;
  private @Nullable Scan scan;
  private String status = "";

  Finder(Viewport viewport, Runnable changed) {
    this.viewport = viewport;
    this.changed = changed;
  }

  /** Looks for text, upwards from the current match or the view's bottom. "" ends the search. */
  public void search(String text) {
    queryLength = text.length();
    boolean exact = !text.equals(text.toLowerCase(Locale.ROOT));
    int flags = exact ? 0 : (Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    pattern = text.isEmpty() ? null : Pattern.compile(text, flags | Pattern.LITERAL);
    Position from = current == null ? null : current.start();
    current = null;
    status = "";
    begin(from == null ? null : new Position(from.line(), from.column() + 1), -1);
  }

  /** Goes to the match above, and from the oldest to the newest. */
  public void older() {
    move(-1);
  }

  /** Goes to the match below, and from the newest to the oldest. */
  public void newer() {
    move(1);
  }

  private void move(int direction) {
    while (scan != null) {
      work();
    }
    begin(current == null ? null : current.start(), direction);
  }

  private void begin(@Nullable Position from, int direction) {
    var bottom = new Position(viewport.wantedTop() + viewport.rows(), 0);
    scan = pattern == null ? null : new Scan(pattern, from == null ? bottom : from, direction);
    changed.run();
  }

  /** Starts again, because lines and columns have lost their meaning. */
  void relayout() {
    current = null;
    if (pattern != null) {
      begin(null, -1);
    }
  }

  /** Does a frame's share of the search, and returns whether more is left. */
  boolean work() {
    if (scan != null && scan.proceed()) {
      scan = null;
    }
    return scan != null;
  }

  boolean isActive() {
    return pattern != null;
  }

  boolean isUnderBar() {
    long row = current == null ? -1 : current.start().line() - viewport.frame().topLine();
    return row >= 0 && row < Math.min(ROWS_UNDER_BAR, viewport.rows() / 2);
  }

  String status() {
    return status;
  }

  @Nullable Span current() {
    return current;
  }

  List<Span> matchesIn(List<Passage> passages) {
    var spans = new ArrayList<Span>();
    if (pattern != null) {
      for (Passage passage : passages) {
        for (Matcher match = pattern.matcher(passage.text()); match.find(); ) {
          spans.add(passage.span(match.start(), match.end()));
        }
      }
    }
    return spans;
  }

  /** One pass over all lines, which counts the matches and keeps only those it may go to. */
  private final class Scan {
    private record Match(Span span, long number) {}

    private final Pattern wanted;
    private final Position from;
    private final int direction;
    private final long end = viewport.lastLine();
    private long next = viewport.frame().firstLine();
    private @Nullable Match first;
    private @Nullable Match last;
    private @Nullable Match nearest;

    Scan(Pattern wanted, Position from, int direction) {
      this.wanted = wanted;
      this.from = from;
      this.direction = direction;
    }

    boolean proceed() {
      int overlap = Math.min(PIECE / 2, 2 * queryLength / viewport.frame().columns() + 1);
      for (long start = System.nanoTime(); next <= end; ) {
        var passage = new Passage(viewport::line, next, next + PIECE);
        for (Matcher match = wanted.matcher(passage.text()); match.find(); ) {
          count(passage.span(match.start(), match.end()));
        }
        next = passage.lastLine() + 1 - (passage.lastLine() == next + PIECE ? overlap : 0);
        if (System.nanoTime() - start > NANOS_PER_FRAME) {
          return false;
        }
      }
      show(nearest != null ? nearest : direction < 0 ? last : first);
      return true;
    }

    private void count(Span span) {
      if (last != null && span.start().isBefore(last.span().end())) {
        return;
      }
      last = new Match(span, last == null ? 1 : last.number() + 1);
      first = first == null ? last : first;
      if (direction < 0
          ? span.start().isBefore(from)
          : nearest == null && from.isBefore(span.start())) {
        nearest = last;
      }
    }

    private void show(@Nullable Match match) {
      if (match == null || last == null) {
        current = null;
        status = "No matches";
      } else {
        current = match.span();
        status = match.number() + " of " + last.number();
        viewport.reveal(match.span().start().line(), ROWS_UNDER_BAR);
      }
    }
  }
}
