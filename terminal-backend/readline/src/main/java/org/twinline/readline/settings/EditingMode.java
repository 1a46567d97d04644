package org.twinline.readline.settings;

/** The family of keys that edits the line. */
public enum EditingMode {
  /** Control and Meta chords. */
  EMACS,
  /** Insert and command modes. */
  VI
}
