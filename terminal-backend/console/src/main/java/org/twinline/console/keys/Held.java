package org.twinline.console.keys;

/** The modifier keys that are down. {@code command} is Cmd on macOS, and Meta elsewhere. */
public record Held(boolean control, boolean alt, boolean shift, boolean command) {
  public static final Held NONE = new Held(false, false, false, false);

  /** Returns whether a modifier other than Shift is down. */
  public boolean makesChord() {
    return control || alt || command;
  }
}
