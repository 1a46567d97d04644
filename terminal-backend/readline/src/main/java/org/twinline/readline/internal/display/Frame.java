package org.twinline.readline.internal.display;

import java.util.function.IntFunction;

/**
 * What should be on the screen.
 *
 * @param shape the prompts and the manner of layout
 * @param text the line as it is shown
 * @param firstChange the lowest index at which that same text object changed since the last frame
 * @param point where the cursor is in the text
 * @param faces the look of each index
 * @param rightPrompt the prompt at the right edge, if any
 */
record Frame(
    Layout.Shape shape,
    CharSequence text,
    int firstChange,
    int point,
    IntFunction<Face> faces,
    String rightPrompt) {
  /** The faces of a text that has none. A layout that is given these need not ask for each. */
  static final IntFunction<Face> NO_FACES = index -> Face.PLAIN;
}
