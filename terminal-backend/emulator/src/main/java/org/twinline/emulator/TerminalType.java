package org.twinline.emulator;

import java.util.Arrays;
import java.util.Optional;

/** The kind of terminal, which decides what the keys send and how queries are answered. */
public enum TerminalType {
  /** A DEC VT100 with the advanced video option. */
  VT100("vt100"),
  /** The PC console of terminfo's {@code ansi} entry. */
  ANSI("ansi"),
  /** An xterm at the level of a VT420. */
  XTERM_256COLOR("xterm-256color");

  private final String term;

  TerminalType(String term) {
    this.term = term;
  }

  /** Returns the value for {@code TERM}. */
  public String term() {
    return term;
  }

  /** Returns the type with this value of {@code TERM}, if there is one. */
  public static Optional<TerminalType> forTerm(String term) {
    return Arrays.stream(values()).filter(type -> type.term.equals(term)).findFirst();
  }
}
