package org.twinline.tty.internal.posix;

import java.io.IOException;
import org.twinline.tty.internal.driver.NativeLibrary;

/** The numbers in a system's termios.h. Those of macOS serve FreeBSD too. */
enum Dialect {
  LINUX,
  BSD;

  static final int ECHO = 0x8;
  static final int ISTRIP = 0x20;
  static final int INLCR = 0x40;
  static final int IGNCR = 0x80;
  static final int ICRNL = 0x100;
  static final int IUTF8 = 0x4000;

  /** The slots of {@code c_cc}. */
  enum Slot {
    INTR(0, 8),
    QUIT(1, 9),
    ERASE(2, 3),
    KILL(3, 5),
    EOF(4, 0),
    TIME(5, 17),
    MIN(6, 16),
    SUSP(10, 10),
    WERASE(14, 4),
    LNEXT(15, 14);

    private final int linux;
    private final int bsd;

    Slot(int linux, int bsd) {
      this.linux = linux;
      this.bsd = bsd;
    }
  }

  /** Loads the native library, and returns this system's dialect. */
  static Dialect current() throws IOException {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    // Linux numbers termios differently on PowerPC, for which the library is built too.
    boolean linux = system.equals("Linux") && !processor.startsWith("ppc");
    if (!linux && !system.startsWith("Mac") && !system.equals("FreeBSD")) {
      throw new IOException("Unix ptys are not supported on " + system + " for " + processor);
    }
    NativeLibrary.load();
    return linux ? LINUX : BSD;
  }

  int index(Slot slot) {
    return this == LINUX ? slot.linux : slot.bsd;
  }

  /** Returns the value that turns a slot's key off. */
  byte disabled() {
    return (byte) (this == LINUX ? 0 : 0xff);
  }

  int isig() {
    return this == LINUX ? 0x1 : 0x80;
  }

  int icanon() {
    return this == LINUX ? 0x2 : 0x100;
  }

  int iexten() {
    return this == LINUX ? 0x8000 : 0x400;
  }

  int ixon() {
    return this == LINUX ? 0x400 : 0x200;
  }

  /** Returns the ioctl behind {@code tcdrain}. */
  long drainRequest() {
    return this == LINUX ? 0x5409 : 0x2000745e;
  }

  /** Returns FIOCLEX. */
  long closeOnExecRequest() {
    return this == LINUX ? 0x5451 : 0x20006601;
  }
}
