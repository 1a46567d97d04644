package org.twinline.tty.internal.posix;

import java.nio.ByteOrder;
import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.tty.internal.posix.Dialect.Slot;

/** A tty's settings, as a value. */
final class Termios {
  /** Linux's requests for its own structure: four flag words, {@code c_line} and {@code c_cc}. */
  private static final long TCGETS = 0x5401;

  private static final long TCSETS = 0x5402;
  private static final int LINUX_KEYS = 19;
  private static final int LINUX_INTS = 9;

  /** The offset of {@code c_line}, in bytes. */
  private static final int LINUX_LINE = 16;

  /** Where each byte of memory lies in an int. A buffer would cost a cold JVM far more. */
  private static final int[] BYTE_SHIFTS =
      ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN
          ? new int[] {0, 8, 16, 24}
          : new int[] {24, 16, 8, 0};

  private final Dialect dialect;
  private final CLibrary.Termios fields;

  /** Linux's {@code c_line}. The library's {@code tcsetattr} would leave it uninitialised. */
  private final byte lineDiscipline;

  Termios(Dialect dialect, CLibrary.Termios fields, byte lineDiscipline) {
    this.dialect = dialect;
    this.fields = fields;
    this.lineDiscipline = lineDiscipline;
  }

  /** Returns null unless the descriptor is a live tty. */
  static @Nullable Termios of(Dialect dialect, int descriptor) {
    var fields = new CLibrary.Termios();
    if (dialect != Dialect.LINUX) {
      return CLibrary.tcgetattr(descriptor, fields) == 0
          ? new Termios(dialect, fields, (byte) 0)
          : null;
    }
    int[] words = new int[LINUX_INTS];
    if (CLibrary.ioctl(descriptor, TCGETS, words) != 0) {
      return null;
    }
    fields.c_iflag = words[0];
    fields.c_oflag = words[1];
    fields.c_cflag = words[2];
    fields.c_lflag = words[3];
    for (int key = 0, at = LINUX_LINE + 1; key < LINUX_KEYS; key++, at++) {
      fields.c_cc[key] = (byte) (words[at / Integer.BYTES] >> BYTE_SHIFTS[at % Integer.BYTES]);
    }
    return new Termios(
        dialect, fields, (byte) (words[LINUX_LINE / Integer.BYTES] >> BYTE_SHIFTS[0]));
  }

  /** Keeps unread input. It fails only after a hang-up, which the next read reports. */
  void applyTo(int descriptor) {
    if (dialect != Dialect.LINUX) {
      CLibrary.tcsetattr(descriptor, CLibrary.TCSANOW, fields);
      return;
    }
    int[] words = new int[LINUX_INTS];
    words[0] = (int) fields.c_iflag;
    words[1] = (int) fields.c_oflag;
    words[2] = (int) fields.c_cflag;
    words[3] = (int) fields.c_lflag;
    words[LINUX_LINE / Integer.BYTES] = (lineDiscipline & 0xff) << BYTE_SHIFTS[0];
    for (int key = 0, at = LINUX_LINE + 1; key < LINUX_KEYS; key++, at++) {
      words[at / Integer.BYTES] |= (fields.c_cc[key] & 0xff) << BYTE_SHIFTS[at % Integer.BYTES];
    }
    CLibrary.ioctl(descriptor, TCSETS, words);
  }

  CLibrary.Termios fields() {
    return fields;
  }

  /**
   * Delivers bytes one by one, unchanged and unechoed. Output and flow control stay as they are.
   * Without {@code IEXTEN}, macOS also passes Ctrl-O, Ctrl-V and Ctrl-Y on.
   */
  Termios raw() {
    Termios raw = copy();
    raw.fields.c_iflag &= ~(Dialect.ISTRIP | Dialect.INLCR | Dialect.IGNCR | Dialect.ICRNL);
    raw.fields.c_lflag &= ~(Dialect.ECHO | dialect.icanon() | dialect.iexten());
    raw.fields.c_cc[dialect.index(Slot.MIN)] = 1;
    raw.fields.c_cc[dialect.index(Slot.TIME)] = 0;
    return raw;
  }

  Termios withoutSignals() {
    Termios changed = copy();
    changed.fields.c_lflag &= ~dialect.isig();
    return changed;
  }

  Termios withoutFlowControl() {
    Termios changed = copy();
    changed.fields.c_iflag &= ~dialect.ixon();
    return changed;
  }

  /** Makes the erase key remove a whole UTF-8 character. */
  Termios withUtf8() {
    Termios changed = copy();
    changed.fields.c_iflag |= Dialect.IUTF8;
    return changed;
  }

  /** Sets a key, or turns it off with {@link SpecialKeys#NONE}. */
  Termios withKey(Slot slot, int key) {
    Termios changed = copy();
    changed.fields.c_cc[dialect.index(slot)] =
        key == SpecialKeys.NONE ? dialect.disabled() : (byte) key;
    return changed;
  }

  boolean hasSignals() {
    return (fields.c_lflag & dialect.isig()) != 0;
  }

  boolean isCanonical() {
    return (fields.c_lflag & dialect.icanon()) != 0;
  }

  boolean echoes() {
    return (fields.c_lflag & Dialect.ECHO) != 0;
  }

  SpecialKeys specialKeys() {
    return new SpecialKeys(
        key(Slot.EOF),
        key(Slot.ERASE),
        key(Slot.WERASE),
        key(Slot.KILL),
        key(Slot.LNEXT),
        key(Slot.INTR),
        key(Slot.SUSP));
  }

  private int key(Slot slot) {
    byte key = fields.c_cc[dialect.index(slot)];
    return key == dialect.disabled() ? SpecialKeys.NONE : Byte.toUnsignedInt(key);
  }

  private Termios copy() {
    var copy = new CLibrary.Termios();
    copy.c_iflag = fields.c_iflag;
    copy.c_oflag = fields.c_oflag;
    copy.c_cflag = fields.c_cflag;
    copy.c_lflag = fields.c_lflag;
    copy.c_cc = fields.c_cc.clone();
    copy.c_ispeed = fields.c_ispeed;
    copy.c_ospeed = fields.c_ospeed;
    return new Termios(dialect, copy, lineDiscipline);
  }
}
