package org.twinline.console;

/** Something that was added to a console, and stays until it is closed. */
public interface Registration extends AutoCloseable {
  /** Undoes the addition. Closing twice is harmless. */
  @Override
  void close();
}
