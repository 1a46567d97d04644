package org.twinline.console.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Line;

/**
 * One pass over all lines, a frame's share at a time. It counts the matches, and keeps those around
 * its starting place, so that the next few moves need no pass of their own.
 */
final class FindScan {
  private static final long NANOS_PER_FRAME = 8_000_000;

  /** A passage is searched in pieces of this many rows, which overlap. */
  private static final int PIECE = 2000;

  /** How many matches are kept on each side of the starting place. */
  private static final int KEPT = 1000;

  /** A match, and its place among all of them, from 1. */
  record Match(Span span, long number) {}

  private final Viewport viewport;
  private final FindQuery query;
  private final int overlap;
  private final Position from;
  private final int direction;
  private final long firstLine;
  private final long lastLine;
  private final List<Optional<Line>> screen;
  private final Deque<Match> before = new ArrayDeque<>();
  private final List<Match> after = new ArrayList<>();
  private long next;
  private @Nullable Match first;
  private @Nullable Match last;

  /** Looks for the nearest match above or below a place, given the length of the query's text. */
  FindScan(Viewport viewport, FindQuery query, int length, Position from, int direction) {
    this.viewport = viewport;
    this.query = query;
    this.from = from;
    this.direction = direction;
    overlap = Math.min(PIECE / 2, 2 * length / viewport.frame().columns() + 1);
    firstLine = viewport.frame().firstLine();
    lastLine = viewport.lastLine();
    screen = screenLines();
    next = firstLine;
  }

  /** Does a frame's share, and returns whether the pass is over. */
  boolean proceed() {
    for (long start = System.nanoTime(); next <= lastLine && problem().isEmpty(); ) {
      var passage = new Passage(viewport::line, next, next + PIECE);
      query.matchesIn(passage).forEach(this::count);
      next = passage.lastLine() + 1 - (passage.lastLine() == next + PIECE ? overlap : 0);
      if (System.nanoTime() - start > NANOS_PER_FRAME) {
        return false;
      }
    }
    return true;
  }

  private void count(Span span) {
    if (last != null && span.start().isBefore(last.span().end())) {
      return;
    }
    last = new Match(span, total() + 1);
    first = first == null ? last : first;
    // A match at the starting place is on the side that the search leaves.
    if (direction < 0 ? span.start().isBefore(from) : !from.isBefore(span.start())) {
      before.addLast(last);
      if (before.size() > KEPT) {
        before.removeFirst();
      }
    } else if (after.size() < KEPT) {
      after.add(last);
    }
  }

  /** Returns why nothing can be found, or "". */
  String problem() {
    return query.problem();
  }

  long total() {
    return last == null ? 0 : last.number();
  }

  /** Returns the nearest match in the direction, round the end if need be. */
  @Nullable Match result() {
    if (!problem().isEmpty()) {
      return null;
    } else if (direction < 0) {
      return before.isEmpty() ? last : before.getLast();
    }
    return after.isEmpty() ? first : after.get(0);
  }

  /** Returns the match next to another, or null if it was not kept or the lines have changed. */
  @Nullable Match beside(Span match, int side) {
    // The lines of the scrollback only come and go, and a new layout ends this scan.
    if (firstLine != viewport.frame().firstLine()
        || lastLine != viewport.lastLine()
        || !screen.equals(screenLines())) {
      return null;
    }
    List<Match> kept = new ArrayList<>(before);
    kept.addAll(after);
    int index = kept.stream().map(Match::span).toList().indexOf(match);
    return index < 0 || index + side < 0 || index + side >= kept.size()
        ? null
        : kept.get(index + side);
  }

  private List<Optional<Line>> screenLines() {
    List<Optional<Line>> lines = new ArrayList<>();
    for (long line = viewport.frame().screenLine(); line <= viewport.lastLine(); line++) {
      lines.add(viewport.line(line));
    }
    return lines;
  }
}
