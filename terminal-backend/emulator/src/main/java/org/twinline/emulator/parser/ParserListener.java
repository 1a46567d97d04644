package org.twinline.emulator.parser;

import org.jspecify.annotations.Nullable;

/** Gives meaning to what the parser finds. */
public interface ParserListener {
  /** Receives a run of printable ASCII. */
  void printAscii(byte[] bytes, int from, int to);

  /**
   * May take well-formed UTF-8 for printable characters from the start of a range, and returns
   * where it stopped. What it leaves comes through the other methods.
   */
  int printSome(byte[] bytes, int from, int to);

  /** One character that is no control. */
  void print(int codePoint);

  /** Receives a C0 control. A C1 control arrives as its two-character escape sequence. */
  void execute(int control);

  void escape(Sequence sequence);

  void control(Sequence sequence);

  /** Receives an OSC, and whether it ended with BEL and not ST. */
  void operatingSystemCommand(String text, boolean bell);

  void deviceControl(Sequence head, String text);

  /**
   * Returns what takes a DCS's text as it comes, or null to get it whole from {@link
   * #deviceControl}.
   */
  @Nullable StringSink openDeviceControl(Sequence head);

  /**
   * Returns what takes the text after an OSC's number as it comes, or null to get the OSC whole.
   */
  @Nullable StringSink openOperatingSystemCommand(String number);

  /** Receives the character after an ESC in VT52 mode; {@code row} and {@code column} are Y's. */
  void vt52(int command, int row, int column);

  /** Returns whether escape sequences have the VT52's syntax. */
  boolean isVt52();

  /** Returns whether 0x80 to 0x9F are controls, as lone bytes or in UTF-8. */
  boolean isEightBit();
}
