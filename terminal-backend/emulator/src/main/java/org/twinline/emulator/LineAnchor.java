package org.twinline.emulator;

import java.util.OptionalLong;

/**
 * Follows the text at the start of a line as it scrolls and is rewrapped. Any thread may use it.
 * Only the emulator implements this.
 */
public interface LineAnchor extends AutoCloseable {
  /**
   * Returns the number of the normal screen's line that holds the text now. It is empty for good
   * once the row has been cleared or has left the scrollback, or the anchor is closed. This takes
   * no lock.
   */
  OptionalLong line();

  /** Stops following the text. */
  @Override
  void close();
}
