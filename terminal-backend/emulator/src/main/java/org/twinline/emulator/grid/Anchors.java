package org.twinline.emulator.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.twinline.emulator.LineAnchor;

/** The anchors of the normal screen and its scrollback, by line number. */
final class Anchors {
  private static final long GONE = Long.MIN_VALUE;

  /** The application reads it without the emulator's lock, and may close it at any time. */
  static final class Anchor implements LineAnchor {
    private volatile long line = GONE;
    private volatile boolean closed;
    private int column;

    @Override
    public OptionalLong line() {
      long now = line;
      return closed || now == GONE ? OptionalLong.empty() : OptionalLong.of(now);
    }

    @Override
    public void close() {
      closed = true;
    }

    /** Returns the anchor's place, with rows counted from a line. */
    Position from(long firstLine) {
      return new Position((int) (line - firstLine), column, false);
    }
  }

  private final NavigableMap<Long, List<Anchor>> byLine = new TreeMap<>();

  boolean isEmpty() {
    return byLine.isEmpty();
  }

  void put(Anchor anchor, long line, int column) {
    anchor.line = line;
    anchor.column = column;
    List<Anchor> onLine = byLine.computeIfAbsent(line, any -> new ArrayList<>());
    onLine.removeIf(other -> other.closed);
    onLine.add(anchor);
  }

  /** Ends the anchors from one line to before another. */
  void drop(long from, long to) {
    if (!byLine.isEmpty()) {
      take(from, to).forEach(anchor -> anchor.line = GONE);
    }
  }

  /** Moves the anchors from one line to before another by some lines. */
  void shift(long from, long to, long lines) {
    if (!byLine.isEmpty()) {
      take(from, to).forEach(anchor -> put(anchor, anchor.line + lines, anchor.column));
    }
  }

  /** Puts anchors at the places that a reflow has found, which count rows from a line. */
  void putAll(List<Anchor> moved, IntFunction<Position> places, long firstLine) {
    for (int i = 0; i < moved.size(); i++) {
      Position place = places.apply(i);
      put(moved.get(i), firstLine + place.row(), place.column());
    }
  }

  /** Removes the anchors from one line to before another, and returns the open ones. */
  List<Anchor> take(long from, long to) {
    var range = byLine.subMap(from, to);
    List<Anchor> taken = new ArrayList<>();
    range.values().forEach(taken::addAll);
    range.clear();
    taken.removeIf(anchor -> anchor.closed);
    return taken;
  }
}
