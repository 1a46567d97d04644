package org.twinline.readline.settings;

/** Which candidates the completion menu offers for a word. */
public enum Matching {
  /** Those that start with it. */
  PREFIX,
  /** Those that contain it. */
  SUBSTRING,
  /** Those that have its characters in order, with anything between them. */
  FUZZY
}
