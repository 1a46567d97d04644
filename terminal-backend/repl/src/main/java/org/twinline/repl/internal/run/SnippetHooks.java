package org.twinline.repl.internal.run;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What {@link SnippetRewriter} makes snippets call. Each {@link SnippetLoader} defines a copy of
 * this class, so the static fields belong to one REPL, and it may use nothing but the JDK.
 */
public final class SnippetHooks {
  private static AtomicInteger checkpointsDue = new AtomicInteger();
  private static Runnable checkpoint = () -> {};
  private static InputStream in = System.in;
  private static PrintStream out = System.out;
  private static PrintStream err = System.err;

  private SnippetHooks() {}

  public static void connect(
      AtomicInteger due,
      Runnable action,
      InputStream input,
      PrintStream output,
      PrintStream errors) {
    checkpointsDue = due;
    checkpoint = action;
    in = input;
    out = output;
    err = errors;
  }

  public static void check() {
    if (checkpointsDue.get() != 0) {
      checkpoint.run();
    }
  }

  public static InputStream in() {
    return in;
  }

  public static PrintStream out() {
    return out;
  }

  public static PrintStream err() {
    return err;
  }
}
