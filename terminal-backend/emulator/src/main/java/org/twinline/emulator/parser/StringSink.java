package org.twinline.emulator.parser;

/** Takes a control string as it arrives, because it may be too long to keep as text. */
public interface StringSink {
  /** Takes a printable ASCII character. The string's other characters are left out. */
  void put(int character);

  /** The string is complete. This is not called for one that is abandoned. */
  void end();
}
