package org.twinline.emulator.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The sets G0 to G3, and which of them stands in for ASCII. */
final class Charsets {
  /** The designations and the locking shifts, as DECSC saves them. */
  record State(List<CharacterSet> sets, int left, int right) {
    static final State INITIAL = new State(Collections.nCopies(4, CharacterSet.ASCII), 0, 2);
  }

  private final ModeSet modes;
  private State state = State.INITIAL;
  private int singleShift;
  private boolean plain = true;

  Charsets(ModeSet modes) {
    this.modes = modes;
  }

  /** Returns whether the next characters stand for themselves. */
  boolean isPlain() {
    return plain;
  }

  /** Maps a character, using up any single shift. */
  int map(int c) {
    int set = singleShift == 0 ? state.left() : singleShift;
    shiftOnce(0);
    return state.sets().get(set).map(c);
  }

  State state() {
    return state;
  }

  int singleShift() {
    return singleShift;
  }

  void restore(State saved) {
    state = saved;
    shiftOnce(singleShift);
  }

  void reset() {
    state = State.INITIAL;
    shiftOnce(0);
  }

  void designate(int g, String name) {
    CharacterSet.named(name)
        .map(
            set ->
                set.isNational() && !modes.has(Mode.NATIONAL_CHARSETS) ? CharacterSet.ASCII : set)
        .ifPresent(set -> designate(g, set));
  }

  void designate(int g, CharacterSet set) {
    List<CharacterSet> sets = new ArrayList<>(state.sets());
    sets.set(g, set);
    restore(new State(sets, state.left(), state.right()));
  }

  void shiftLeft(int g) {
    restore(new State(state.sets(), g, state.right()));
  }

  /** UTF-8 has no right half to map, so this is only reported. */
  void shiftRight(int g) {
    restore(new State(state.sets(), state.left(), g));
  }

  void shiftOnce(int g) {
    singleShift = g;
    plain = g == 0 && state.sets().get(state.left()) == CharacterSet.ASCII;
  }
}
