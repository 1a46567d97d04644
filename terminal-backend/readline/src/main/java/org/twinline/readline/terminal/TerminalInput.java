package org.twinline.readline.terminal;

/** What {@link Terminal#read} found. */
public sealed interface TerminalInput {
  /** One or more bytes from the keyboard. */
  final class Bytes implements TerminalInput {
    private final byte[] bytes;

    /** Takes the array over: the caller must not change it afterwards. */
    public Bytes(byte[] bytes) {
      this.bytes = bytes;
    }

    /** Returns the array itself. */
    public byte[] bytes() {
      return bytes;
    }
  }

  /** Anything but bytes. */
  enum Signal implements TerminalInput {
    /** The time ran out, or the read was woken. */
    NOTHING,
    /** No more input will come. */
    END,
    /** The size changed. */
    RESIZE,
    /** The interrupt key, usually Ctrl-C, was pressed in raw mode. */
    INTERRUPT,
    /** The suspend key, usually Ctrl-Z, was pressed in raw mode. */
    SUSPEND
  }
}
