package org.twinline.jediterm;

import java.awt.Dimension;
import java.io.IOException;

/** Stands in for the interface of JediTerm 3.72 and JediTermFX 1.1.0, with the same members. */
public interface TtyConnector {
  int read(char[] buffer, int offset, int length) throws IOException;

  void write(byte[] bytes) throws IOException;

  void write(String text) throws IOException;

  boolean ready() throws IOException;

  boolean isConnected();

  String getName();

  int waitFor() throws InterruptedException;

  void close();

  default void resize(TermSize size) {
    throw new IllegalStateException("not handled");
  }

  default void resize(Dimension size) {
    throw new IllegalStateException("not handled");
  }

  default boolean init(Runnable questioner) {
    return true;
  }

  /** A size in cells. */
  record TermSize(int getColumns, int getRows) {}
}
