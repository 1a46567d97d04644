package org.twinline.text;

import java.util.function.IntConsumer;

/**
 * Decodes UTF-8 a byte at a time. Each maximal part of a malformed sequence becomes one U+FFFD, as
 * the Unicode standard recommends. Not thread-safe.
 */
public final class Utf8Decoder {
  private static final int REPLACEMENT = 0xFFFD;

  private int missing;
  private int value;

  // The range of the next byte. Narrowing it rules out overlong forms, surrogates and values
  // beyond U+10FFFF at the earliest byte.
  private int lowest;
  private int highest;

  /** Creates a decoder that is between characters. */
  public Utf8Decoder() {}

  /** Takes a byte from 0 to 255, and hands over the code points that it completes: at most two. */
  public void accept(int unsignedByte, IntConsumer codePoints) {
    if (missing > 0 && unsignedByte >= lowest && unsignedByte <= highest) {
      value = (value << 6) | (unsignedByte & 0x3F);
      lowest = 0x80;
      highest = 0xBF;
      if (--missing == 0) {
        codePoints.accept(value);
      }
      return;
    }
    flush(codePoints);
    if (unsignedByte < 0x80) {
      codePoints.accept(unsignedByte);
    } else if (unsignedByte < 0xC2 || unsignedByte > 0xF4) {
      codePoints.accept(REPLACEMENT);
    } else {
      begin(unsignedByte);
    }
  }

  /** Returns whether a character has been begun and not finished. */
  public boolean isPending() {
    return missing > 0;
  }

  /** Gives up on an unfinished character, if there is one, and hands over U+FFFD for it. */
  public void flush(IntConsumer codePoints) {
    if (missing > 0) {
      missing = 0;
      codePoints.accept(REPLACEMENT);
    }
  }

  private void begin(int lead) {
    missing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    value = lead & (0x3F >> missing);
    lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  }
}
