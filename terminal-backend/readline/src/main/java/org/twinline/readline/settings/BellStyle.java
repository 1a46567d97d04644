package org.twinline.readline.settings;

/** How the editor rings the bell. */
public enum BellStyle {
  /** Not at all. */
  NONE,
  /** By flashing the screen, on a terminal that can. */
  VISIBLE,
  /** By sending the bell character. */
  AUDIBLE
}
