package org.twinline.readline;

/** Gives each row of a multi-line entry a prompt of its own, such as its number. */
@FunctionalInterface
public interface ContinuationPrompt {
  /**
   * Returns the prompt for a row. It is asked for every row, each time that the text changes.
   *
   * @param row how many line breaks come before the row, and so 1 for the second
   */
  String forRow(String text, int row);
}
