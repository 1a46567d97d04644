package org.twinline.console.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.console.FindOption;

/**
 * The logic of the find bar. A search runs over a few frames, so a long scrollback never holds the
 * UI thread up.
 */
public final class Finder {
  private static final long NANOS_PER_FRAME = 8_000_000;

  /** A passage is searched in pieces of this many rows, which overlap. */
  private static final int PIECE = 2000;

  private static final int ROWS_UNDER_BAR = 3;
  private static final int MAX_INITIAL_TEXT = 200;

  private final Viewport viewport;
  private final Selection selection;
  private final Runnable changed;
  private final Set<FindOption> options = EnumSet.noneOf(FindOption.class);

  /** The directions of the moves that were asked for during a scan. */
  private final Queue<Integer> waitingMoves = new ArrayDeque<>();

  private String text = "";
  private @Nullable FindQuery query;
  private @Nullable Span current;
  private @Nullable Scan scan;
  private String status = "";

  Finder(Viewport viewport, Selection selection, Runnable changed) {
    this.selection = selection;
    this.viewport = viewport;
    this.changed = changed;
  }

  /** Looks for text, upwards from the current match or the view's bottom. "" ends the search. */
  public void search(String newText) {
    text = newText;
    query = text.isEmpty() ? null : new FindQuery(text, options);
    Position from = current == null ? null : current.start();
    current = null;
    status = "";
    waitingMoves.clear();
    begin(from == null ? null : new Position(from.line(), from.column() + 1), -1);
  }

  /** Sets the switches, and searches again. */
  public void setOptions(Set<FindOption> on) {
    options.clear();
    options.addAll(on);
    search(text);
  }

  /** Returns whether a control is a switch that is on. */
  public boolean isOn(FindControl control) {
    return options.contains(control.option());
  }

  /** Does what a button does. The search wraps at both ends, and closing selects the match. */
  public void activate(FindControl control) {
    FindOption option = control.option();
    if (option != null) {
      if (!options.remove(option)) {
        options.add(option);
      }
      search(text);
    } else if (control == FindControl.CLOSE) {
      if (current != null) {
        selection.select(current);
      }
      search("");
    } else {
      move(control == FindControl.OLDER ? -1 : 1);
    }
  }

  /** Returns what the find bar opens with: the selection if that is a short line, or else "". */
  public String initialText() {
    String selected = selection.text().now();
    if (selected.length() > MAX_INITIAL_TEXT || selected.indexOf('\n') >= 0) {
      return "";
    }
    return options.contains(FindOption.REGEX)
        ? selected.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0")
        : selected;
  }

  private void move(int direction) {
    if (scan != null) {
      waitingMoves.add(direction);
    } else {
      begin(current == null ? null : current.start(), direction);
    }
  }

  private void begin(@Nullable Position from, int direction) {
    var bottom = new Position(viewport.wantedTop() + viewport.rows(), 0);
    scan = query == null ? null : new Scan(query, from == null ? bottom : from, direction);
    changed.run();
  }

  /** Starts again, because lines and columns have lost their meaning. */
  void relayout() {
    current = null;
    if (query != null) {
      begin(null, -1);
    }
  }

  /** Does a frame's share of the search, and returns whether more is left. */
  boolean work() {
    if (scan != null && scan.proceed()) {
      scan = null;
      if (!waitingMoves.isEmpty()) {
        move(waitingMoves.remove());
      }
    }
    return scan != null;
  }

  boolean isActive() {
    return query != null;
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
    if (query != null) {
      for (Passage passage : passages) {
        spans.addAll(query.matchesIn(passage));
      }
    }
    return spans;
  }

  /** One pass over all lines, which counts the matches and keeps only those it may go to. */
  private final class Scan {
    private record Match(Span span, long number) {}

    private final FindQuery wanted;
    private final Position from;
    private final int direction;
    private final long end = viewport.lastLine();
    private long next = viewport.frame().firstLine();
    private @Nullable Match first;
    private @Nullable Match last;
    private @Nullable Match nearest;

    Scan(FindQuery wanted, Position from, int direction) {
      this.wanted = wanted;
      this.from = from;
      this.direction = direction;
    }

    boolean proceed() {
      int overlap = Math.min(PIECE / 2, 2 * text.length() / viewport.frame().columns() + 1);
      for (long start = System.nanoTime(); next <= end && wanted.problem().isEmpty(); ) {
        var passage = new Passage(viewport::line, next, next + PIECE);
        wanted.matchesIn(passage).forEach(this::count);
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
      if (match == null || last == null || !wanted.problem().isEmpty()) {
        current = null;
        status = wanted.problem().isEmpty() ? "No matches" : wanted.problem();
      } else {
        current = match.span();
        status = match.number() + " of " + last.number();
        viewport.reveal(match.span().start().line(), ROWS_UNDER_BAR);
      }
    }
  }
}
