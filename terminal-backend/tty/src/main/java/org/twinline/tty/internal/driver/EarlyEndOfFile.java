package org.twinline.tty.internal.driver;

/**
 * Saves a Ctrl-D that was typed before the prompt came. Linux stores it as a NUL with a mark, and
 * forgets the mark in raw mode. Canonical mode does not count that byte as input, which shows it.
 */
final class EarlyEndOfFile {
  private final TtyDevice device;
  private boolean rawBytesLeft;
  private int canonicalCount;
  private int bytesUpToMark;
  private byte key;

  EarlyEndOfFile(TtyDevice device) {
    this.device = device;
  }

  synchronized void beforeRawMode(TtyModes cooked) {
    boolean finishedLines = !rawBytesLeft && cooked.isCanonical() && device.awaitInput(0);
    canonicalCount = finishedLines ? device.available() : -1;
    key = (byte) Math.max(0, cooked.specialKeys().endOfFile());
  }

  synchronized void afterRawMode() {
    if (canonicalCount >= 0) {
      bytesUpToMark = device.available() == canonicalCount + 1 ? canonicalCount + 1 : 0;
    }
  }

  synchronized void beforeCookedMode() {
    // Canonical mode would take a NUL at the end of these for the mark.
    rawBytesLeft = device.available() > 0;
  }

  /** Takes all the bytes that are read, and puts the key back in its place among them. */
  synchronized void restore(byte[] read, int count) {
    if (bytesUpToMark > 0 && bytesUpToMark <= count && read[bytesUpToMark - 1] == 0) {
      read[bytesUpToMark - 1] = key;
    }
    bytesUpToMark = Math.max(0, bytesUpToMark - count);
  }
}
