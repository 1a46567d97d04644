package org.twinline.readline.internal.history.file;

import java.io.IOException;

/** Says that a file lost bytes while it was being read. */
public final class ShortenedException extends IOException {
  private static final long serialVersionUID = 1;

  ShortenedException() {
    super("another program shortened it meanwhile");
  }
}
