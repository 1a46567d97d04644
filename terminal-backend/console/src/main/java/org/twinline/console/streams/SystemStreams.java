package org.twinline.console.streams;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicBoolean;

/** One replacement of {@code System.in}, {@code out} and {@code err}. */
public final class SystemStreams {
  private final InputStream oldIn = System.in;
  private final PrintStream oldOut = System.out;
  private final PrintStream oldErr = System.err;
  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final AtomicBoolean restored = new AtomicBoolean();

  private SystemStreams(InputStream in, PrintStream out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Replaces the three streams. */
  public static SystemStreams redirect(InputStream in, PrintStream out, PrintStream err) {
    var redirection = new SystemStreams(in, out, err);
    System.setIn(in);
    System.setOut(out);
    System.setErr(err);
    return redirection;
  }

  /**
   * Puts back the streams that nobody else has replaced meanwhile.
   *
   * @return false if that was done before, or if an enclosing redirection has the same input
   */
  public boolean restore() {
    if (restored.getAndSet(true)) {
      return false;
    }
    System.setIn(System.in.equals(in) ? oldIn : System.in);
    System.setOut(System.out.equals(out) ? oldOut : System.out);
    System.setErr(System.err.equals(err) ? oldErr : System.err);
    return !in.equals(oldIn);
  }
}
