package org.twinline.readline.trace;

/** Watches an editor work. It hears nothing during a masked read. */
@FunctionalInterface
public interface TraceListener {
  /** Receives an event on the thread that is editing, which waits for it. */
  void onEvent(TraceEvent event);
}
