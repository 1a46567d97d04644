package org.twinline.readline;

import java.io.IOException;
import java.nio.file.Path;

/** Lets the user edit a file in a full editor, for {@link Editor#editText}. */
@FunctionalInterface
public interface TextEditor {
  /**
   * Returns once the user has finished with a UTF-8 file. The terminal is in its normal mode.
   *
   * @throws IOException if the editor cannot start, or the user gave up
   */
  void edit(Path file, Environment environment) throws IOException, InterruptedException;
}
