package org.twinline.readline.internal.engine;

/** Copies the output for trace events, before it leaves for the terminal. */
final class OutputTap {
  private final StringBuilder output;
  private final StringBuilder copied = new StringBuilder();
  private int seen;
  private boolean copying;

  OutputTap(StringBuilder output) {
    this.output = output;
  }

  /** Chooses whether output is copied from here on. What is there already keeps its lot. */
  void setCopying(boolean copying) {
    catchUp();
    this.copying = copying;
  }

  void beforeOutputIsTaken() {
    catchUp();
    seen = 0;
  }

  boolean isEmpty() {
    catchUp();
    return copied.isEmpty();
  }

  /** Returns what was copied since the last call. */
  String take() {
    catchUp();
    String taken = copied.toString();
    copied.setLength(0);
    return taken;
  }

  private void catchUp() {
    if (copying) {
      copied.append(output, seen, output.length());
    }
    seen = output.length();
  }
}
