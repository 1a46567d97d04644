package org.twinline.console.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinline.console.FindOption;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.HostSystem;

/** The find bar's buttons from left to right, with their labels and keys. */
public enum FindControl {
  MATCH_CASE("Aa", "Match case", FindOption.MATCH_CASE, "Alt+C"),
  WHOLE_WORD("W", "Whole words", FindOption.WHOLE_WORD, "Alt+W"),
  REGEX(".*", "Regular expression", FindOption.REGEX, "Alt+R"),
  OLDER("↑", "Older match", null, "Enter Up"),
  NEWER("↓", "Newer match", null, "Shift+Enter Down"),
  CLOSE("×", "Close the find bar", null, "Escape");

  /** What the empty field shows. */
  public static final String PROMPT = "Find";

  /** What a screen reader calls the field. */
  public static final String FIELD_NAME = "Find in the console";

  private final String symbol;
  private final String description;
  private final @Nullable FindOption option;
  private final String keys;

  FindControl(String symbol, String description, @Nullable FindOption option, String keys) {
    this.symbol = symbol;
    this.description = description;
    this.option = option;
    // On macOS, Option with a letter types text.
    this.keys = HostSystem.current() == HostSystem.MAC ? keys.replace("Alt+", "Alt+Cmd+") : keys;
  }

  /** Returns the control that a key in the field stands for. */
  public static Optional<FindControl> forKey(Chord chord) {
    return Arrays.stream(values())
        .filter(control -> List.of(control.keys.split(" ", -1)).contains(chord.toString()))
        .findFirst();
  }

  public String symbol() {
    return symbol;
  }

  /** Returns the name for a screen reader. */
  public String description() {
    return description;
  }

  public String tooltip() {
    return description + " (" + keys.replace(" ", ", ") + ")";
  }

  /** Returns the option that this control turns on and off, or null if it is a plain button. */
  public @Nullable FindOption option() {
    return option;
  }
}
