package org.twinline.console.streams;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A stream that many parts of a program hold, so that none of them may close it. */
public final class SharedPrintStream extends PrintStream {
  private final WholeTextOutput output;

  public SharedPrintStream(WholeTextOutput output) {
    super(output, false, StandardCharsets.UTF_8);
    this.output = output;
  }

  // In a subclass, PrintStream writes a line and its end apart, and the other stream may come
  // between them.
  @Override
  public void println(@Nullable String line) {
    synchronized (this) {
      output.writeLine(String.valueOf(line));
    }
  }

  @Override
  public void println(@Nullable Object line) {
    println(String.valueOf(line));
  }

  @Override
  public void close() {}

  /** Shows what is held back of an unfinished character, because the program has ended. */
  public void endText() {
    output.close();
  }
}
