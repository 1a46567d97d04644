package org.twinline.console.view;

/** A cell, or the gap before it, on one of the emulator's numbered lines. */
record Position(long line, int column) implements Comparable<Position> {
  @Override
  public int compareTo(Position other) {
    return line == other.line
        ? Integer.compare(column, other.column)
        : Long.compare(line, other.line);
  }

  boolean isBefore(Position other) {
    return compareTo(other) < 0;
  }
}
