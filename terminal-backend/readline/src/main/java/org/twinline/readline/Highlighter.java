package org.twinline.readline;

import java.util.List;

/** Chooses colours for the line being edited. It cannot change the text. */
@FunctionalInterface
public interface Highlighter {
  /** Returns the styled parts of a line. Where two overlap, the later one wins. */
  List<Span> highlight(String line);

  /** The style of the text from {@code start} up to {@code end}, as {@code char} indexes. */
  record Span(int start, int end, TextStyle style) {}
}
