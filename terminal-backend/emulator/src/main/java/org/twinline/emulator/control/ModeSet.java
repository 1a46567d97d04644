package org.twinline.emulator.control;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.twinline.emulator.TerminalType;

/** Which modes are set. */
public final class ModeSet {
  private static final Set<Mode> TRACKING =
      EnumSet.of(Mode.X10_MOUSE, Mode.NORMAL_MOUSE, Mode.BUTTON_MOUSE, Mode.ANY_MOUSE);
  private static final Set<Mode> ENCODINGS =
      EnumSet.of(Mode.UTF8_MOUSE, Mode.SGR_MOUSE, Mode.URXVT_MOUSE);

  private final EnumSet<Mode> set = EnumSet.noneOf(Mode.class);
  private int otherKeys;

  public boolean has(Mode mode) {
    return set.contains(mode);
  }

  /** Returns whether any mouse protocol is on. */
  public boolean tracksMouse() {
    return !Collections.disjoint(set, TRACKING);
  }

  /** Returns xterm's modifyOtherKeys level, from 0 to 2. */
  public int otherKeys() {
    return otherKeys;
  }

  public ModeSet copy() {
    var copy = new ModeSet();
    copy.set.addAll(set);
    copy.otherKeys = otherKeys;
    return copy;
  }

  void setOtherKeys(int level) {
    otherKeys = Math.min(level, 2);
  }

  /** Sets a mode. There is one mouse protocol at a time, and one encoding. */
  void set(Mode mode, boolean on) {
    if (TRACKING.contains(mode)) {
      set.removeAll(TRACKING);
    } else if (on && ENCODINGS.contains(mode)) {
      set.removeAll(ENCODINGS);
    }
    if (on) {
      set.add(mode);
    } else {
      set.remove(mode);
    }
  }

  void softReset() {
    set.removeAll(
        EnumSet.of(
            Mode.INSERT,
            Mode.CURSOR_KEYS,
            Mode.ORIGIN,
            Mode.BLINKING_CURSOR,
            Mode.REVERSE_WRAP,
            Mode.APPLICATION_KEYPAD,
            Mode.LEFT_RIGHT_MARGINS,
            Mode.SYNCHRONIZED_OUTPUT));
    set.addAll(EnumSet.of(Mode.AUTO_WRAP, Mode.CURSOR_VISIBLE));
    otherKeys = 0;
  }

  void fullReset(TerminalType type) {
    set.clear();
    set.addAll(
        EnumSet.of(
            Mode.ANSI,
            Mode.ALTERNATE_SCROLL,
            Mode.NUM_LOCK,
            Mode.ALLOW_ALTERNATE_SCREEN,
            Mode.PRIVATE_SIXEL_COLORS));
    set(Mode.BACKARROW_KEY, type != TerminalType.XTERM_256COLOR);
    softReset();
  }
}
