package org.twinline.jline;

/** A change to what one of JLine's builders returns, for the whole class loader of that JLine. */
public interface Installation extends AutoCloseable {
  /** Undoes the change. Closing twice is harmless. */
  @Override
  void close();
}
