package org.twinline.console.view;

import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;

/** The selected cells. They are kept by line number, so they stay on their text as it scrolls. */
final class Selection {
  /** What a drag selects. */
  enum Unit {
    CHARACTER,
    WORD,
    LINE,
    BLOCK
  }

  /** Besides letters and digits, these make up a word, so that paths and URLs come whole. */
  private static final String WORD_PUNCTUATION = "-_./~:@%+=?&#\\";

  private static final int WORD_REACH = 200;

  private final Viewport viewport;
  private final Runnable changed;
  private Unit unit = Unit.CHARACTER;
  private @Nullable Span anchor;
  private @Nullable Span span;
  private @Nullable SelectedText text;

  /** Takes what to run, on any thread, when the text of a long selection has been read. */
  Selection(Viewport viewport, Runnable changed) {
    this.changed = changed;
    this.viewport = viewport;
  }

  @Nullable Span span() {
    return span;
  }

  /** Starts at a point, whose column has a fraction for the place within its cell. */
  void start(Unit newUnit, long line, double column) {
    unit = newUnit;
    anchor = unitAt(line, column);
    extend(line, column);
  }

  /** Moves the free end. */
  void extend(long line, double column) {
    if (anchor == null) {
      return;
    }
    Span reached = unitAt(line, column);
    Position start = reached.start().isBefore(anchor.start()) ? reached.start() : anchor.start();
    Position end = anchor.end().isBefore(reached.end()) ? reached.end() : anchor.end();
    if (unit == Unit.BLOCK) {
      int left = Math.min(start.column(), end.column());
      int right = Math.max(start.column(), end.column());
      var block = new Span(new Position(start.line(), left), new Position(end.line(), right), true);
      set(left == right ? null : block);
    } else {
      set(start.equals(end) ? null : new Span(start, end));
    }
  }

  /** Selects from the oldest line to the last one that has text. */
  void selectAll() {
    long first = viewport.frame().firstLine();
    long last = viewport.lastLine();
    long earliestEnd = Math.max(first, last - Viewport.MOST_LINES_AT_ONCE);
    while (last > earliestEnd && viewport.line(last).filter(line -> line.length() > 0).isEmpty()) {
      last--;
    }
    int end = viewport.line(last).map(Line::length).orElse(0);
    unit = Unit.CHARACTER;
    anchor = new Span(new Position(first, 0), new Position(first, 0));
    set(last == first && end == 0 ? null : new Span(anchor.start(), new Position(last, end)));
  }

  void select(Span cells) {
    unit = Unit.CHARACTER;
    anchor = cells;
    set(cells);
  }

  void clear() {
    anchor = null;
    set(null);
  }

  private void set(@Nullable Span cells) {
    if (cells == null || !cells.equals(span)) {
      span = cells;
      if (text != null) {
        text.abandon();
      }
      text = null;
    }
  }

  /** Lets go once the cells mean something else, or the program has written over them. */
  void follow(Frame before, Frame after) {
    if (before.layout() != after.layout() || before.alternateScreen() != after.alternateScreen()) {
      clear();
    }
    for (int row = 0; row < before.lines().size() && span != null; row++) {
      long number = before.topLine() + row;
      long rowAfter = number - after.topLine();
      if (span.touches(number) && rowAfter >= 0 && rowAfter < after.lines().size()) {
        String was = SelectedText.part(span, number, before.lines().get(row)).stripTrailing();
        if (!SelectedText.part(span, number, after.lines().get((int) rowAfter)).startsWith(was)) {
          clear();
        }
      }
    }
  }

  /** Returns the text as it was when it was selected. */
  SelectedText text() {
    if (text == null) {
      text = span == null ? SelectedText.NONE : SelectedText.read(span, viewport, changed);
    }
    return text;
  }

  private Span unitAt(long line, double column) {
    return switch (unit) {
      case CHARACTER, BLOCK -> {
        var gap = new Position(line, nearestGap(line, column));
        yield new Span(gap, gap);
      }
      case WORD -> wordAt(new Position(line, (int) column));
      case LINE -> Passage.around(viewport::line, line, Integer.MAX_VALUE).whole();
    };
  }

  private int nearestGap(long number, double column) {
    int gap = (int) Math.round(column);
    if (unit == Unit.CHARACTER
        && viewport.line(number).filter(l -> l.width(gap) == 0).isPresent()) {
      return column < gap ? gap - 1 : gap + 1;
    }
    return gap;
  }

  private Span wordAt(Position cell) {
    Passage passage = Passage.around(viewport::line, cell.line(), WORD_REACH);
    String around = passage.text();
    int from = passage.indexOf(cell);
    if (from == around.length()) {
      return new Span(cell, cell);
    }
    int first = around.codePointAt(from);
    int to = from + Character.charCount(first);
    while (from > 0 && belongTogether(first, around.codePointBefore(from))) {
      from -= Character.charCount(around.codePointBefore(from));
    }
    while (to < around.length() && belongTogether(first, around.codePointAt(to))) {
      to += Character.charCount(around.codePointAt(to));
    }
    return passage.span(from, to);
  }

  private static boolean belongTogether(int one, int other) {
    return one == other || (isWordPart(one) && isWordPart(other));
  }

  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || WORD_PUNCTUATION.indexOf(c) >= 0;
  }
}
