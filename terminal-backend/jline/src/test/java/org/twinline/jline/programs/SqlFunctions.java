package org.twinline.jline.programs;

import java.util.concurrent.atomic.AtomicBoolean;

/** Functions for H2 to call. */
public final class SqlFunctions {
  private static final AtomicBoolean ANNOUNCED = new AtomicBoolean();

  private SqlFunctions() {}

  /** Returns its argument, and the first time says that the query is running. */
  public static long announce(long value) {
    if (!ANNOUNCED.getAndSet(true)) {
      System.out.println("the query is running");
    }
    return value;
  }
}
