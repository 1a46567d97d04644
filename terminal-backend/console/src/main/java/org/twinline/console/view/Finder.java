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
  private @Nullable FindScan scan;
  private @Nullable FindScan lastScan;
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
      return;
    }
    FindScan.Match known =
        lastScan == null || current == null ? null : lastScan.beside(current, direction);
    if (lastScan != null && known != null) {
      show(lastScan, known);
      changed.run();
    } else {
      begin(current == null ? null : current.start(), direction);
    }
  }

  private void begin(@Nullable Position from, int direction) {
    var bottom = new Position(viewport.wantedTop() + viewport.rows(), 0);
    lastScan = null;
    scan =
        query == null
            ? null
            : new FindScan(viewport, query, text.length(), from == null ? bottom : from, direction);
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
      show(scan, scan.result());
      lastScan = scan;
      scan = null;
      while (scan == null && !waitingMoves.isEmpty()) {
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

  private void show(FindScan done, FindScan.@Nullable Match match) {
    if (match == null) {
      current = null;
      status = done.problem().isEmpty() ? "No matches" : done.problem();
    } else {
      current = match.span();
      status = match.number() + " of " + done.total();
      viewport.reveal(match.span().start().line(), ROWS_UNDER_BAR);
    }
  }
}
