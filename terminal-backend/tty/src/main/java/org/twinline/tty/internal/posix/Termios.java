package org.twinline.tty.internal.posix;

import java.nio.ByteBuffer;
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
    ByteBuffer struct = linuxStruct();
    for (int word : words) {
      struct.putInt(word);
    }
    fields.c_iflag = struct.flip().getInt();
    fields.c_oflag = struct.getInt();
    fields.c_cflag = struct.getInt();
    fields.c_lflag = struct.getInt();
    byte lineDiscipline = struct.get();
    struct.get(fields.c_cc, 0, LINUX_KEYS);
    return new Termios(dialect, fields, lineDiscipline);
  }

  /** Keeps unread input. It fails only after a hang-up, which the next read reports. */
  void applyTo(int descriptor) {
    if (dialect != Dialect.LINUX) {
      CLibrary.tcsetattr(descriptor, CLibrary.TCSANOW, fields);
      return;
    }
    ByteBuffer struct = linuxStruct();
    struct.putInt((int) fields.c_iflag).putInt((int) fields.c_oflag);
    struct.putInt((int) fields.c_cflag).putInt((int) fields.c_lflag);
    struct.put(lineDiscipline).put(fields.c_cc, 0, LINUX_KEYS).flip();
    int[] words = new int[LINUX_INTS];
    for (int i = 0; i < words.length; i++) {
      words[i] = struct.getInt();
    }
    CLibrary.ioctl(descriptor, TCSETS, words);
  }

  private static ByteBuffer linuxStruct() {
    return ByteBuffer.allocate(LINUX_INTS * Integer.BYTES).order(ByteOrder.nativeOrder());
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
