package org.twinline.tty;

import org.twinline.tty.Dialect.Slot;

/**
 * Saves a Ctrl-D that was typed before the prompt came. Linux stores it as a NUL with a mark, and
 * forgets the mark in raw mode. Canonical mode does not count that byte as input, which shows it.
 */
final class EarlyEndOfFile {
  private final Device device;
  private boolean rawBytesLeft;
  private int canonicalCount;
  private int bytesUpToMark;
  private byte key;

  EarlyEndOfFile(Device device) {
    this.device = device;
  }

  void beforeRawMode(Modes cooked) {
    boolean finishedLines = !rawBytesLeft && cooked.isCanonical() && device.awaitInput(0);
    canonicalCount = finishedLines ? device.available() : -1;
    key = (byte) Math.max(0, cooked.key(Slot.EOF));
  }

  void afterRawMode() {
    if (canonicalCount >= 0) {
      bytesUpToMark = device.available() == canonicalCount + 1 ? canonicalCount + 1 : 0;
    }
  }

  void beforeCookedMode() {
    // Canonical mode would take a NUL at the end of these for the mark.
    rawBytesLeft = device.available() > 0;
  }

  /** Takes each byte that is read, and returns the key that it stands for. */
  byte restore(byte read) {
    return bytesUpToMark > 0 && --bytesUpToMark == 0 && read == 0 ? key : read;
  }
}
