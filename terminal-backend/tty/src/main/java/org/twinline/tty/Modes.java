package org.twinline.tty;

import org.jline.nativ.CLibrary.Termios;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.tty.Dialect.Slot;

/** A tty's settings, as a value. */
final class Modes {
  private final Dialect dialect;
  private final Termios termios;

  Modes(Dialect dialect, Termios termios) {
    this.dialect = dialect;
    this.termios = termios;
  }

  Termios termios() {
    return termios;
  }

  /**
   * Delivers bytes one by one, unchanged and unechoed. Output and flow control stay as they are.
   */
  Modes raw() {
    Termios raw = copy();
    raw.c_iflag &= ~(Dialect.ISTRIP | Dialect.INLCR | Dialect.IGNCR | Dialect.ICRNL);
    raw.c_lflag &= ~(Dialect.ECHO | dialect.icanon() | dialect.iexten());
    raw.c_cc[dialect.index(Slot.MIN)] = 1;
    raw.c_cc[dialect.index(Slot.TIME)] = 0;
    return new Modes(dialect, raw);
  }

  Modes withoutSignals() {
    Termios changed = copy();
    changed.c_lflag &= ~dialect.isig();
    return new Modes(dialect, changed);
  }

  Modes withoutFlowControl() {
    Termios changed = copy();
    changed.c_iflag &= ~dialect.ixon();
    return new Modes(dialect, changed);
  }

  /** Makes the erase key remove a whole UTF-8 character. */
  Modes withUtf8() {
    Termios changed = copy();
    changed.c_iflag |= Dialect.IUTF8;
    return new Modes(dialect, changed);
  }

  /** Sets a key, or turns it off with {@link SpecialKeys#NONE}. */
  Modes withKey(Slot slot, int key) {
    Termios changed = copy();
    changed.c_cc[dialect.index(slot)] = key == SpecialKeys.NONE ? dialect.disabled() : (byte) key;
    return new Modes(dialect, changed);
  }

  boolean hasSignals() {
    return (termios.c_lflag & dialect.isig()) != 0;
  }

  boolean isCanonical() {
    return (termios.c_lflag & dialect.icanon()) != 0;
  }

  int key(Slot slot) {
    byte key = termios.c_cc[dialect.index(slot)];
    return key == dialect.disabled() ? SpecialKeys.NONE : Byte.toUnsignedInt(key);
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

  private Termios copy() {
    var copy = new Termios();
    copy.c_iflag = termios.c_iflag;
    copy.c_oflag = termios.c_oflag;
    copy.c_cflag = termios.c_cflag;
    copy.c_lflag = termios.c_lflag;
    copy.c_cc = termios.c_cc.clone();
    copy.c_ispeed = termios.c_ispeed;
    copy.c_ospeed = termios.c_ospeed;
    return copy;
  }
}
