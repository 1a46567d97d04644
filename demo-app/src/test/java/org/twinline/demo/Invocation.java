package org.twinline.demo;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command line, run in this JVM, returned and printed. */
public record Invocation(int status, String out, String err) {
  /** Runs {@code twinline} with the arguments. */
  public static Invocation of(String... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Invocation(status, out.toString(), err.toString());
  }
}
