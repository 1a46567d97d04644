package org.twinline.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.HostSystem;

/**
 * The keys that a widget keeps for itself. Immutable. No default takes a key that Readline binds.
 *
 * <p>A chord is written as {@code Ctrl+Shift+C}: any of {@code Ctrl}, {@code Alt}, {@code Shift}
 * and {@code Cmd}, and then a letter, a digit, an unshifted punctuation character, {@code Plus},
 * {@code Space}, {@code Enter}, {@code Tab}, {@code Backspace}, {@code Escape}, {@code Up}, {@code
 * Down}, {@code Left}, {@code Right}, {@code Home}, {@code End}, {@code PageUp}, {@code PageDown},
 * {@code Insert}, {@code Delete}, or {@code F1} to {@code F12}. Case does not matter. A malformed
 * chord is an {@link IllegalArgumentException}.
 */
public final class Shortcuts {
  /** No shortcuts: every key goes to the program. */
  public static final Shortcuts NONE = new Shortcuts(Map.of());

  /** The defaults on Linux and Windows. */
  public static final Shortcuts PC =
      common("Ctrl+Shift+", "Ctrl+")
          .with("Ctrl+Shift+PageUp", ConsoleAction.PREVIOUS_PROMPT)
          .with("Ctrl+Shift+PageDown", ConsoleAction.NEXT_PROMPT)
          .with("Shift+Insert", ConsoleAction.PASTE);

  /** The defaults on macOS. */
  public static final Shortcuts MAC =
      common("Cmd+", "Cmd+")
          .with("Cmd+Up", ConsoleAction.PREVIOUS_PROMPT)
          .with("Cmd+Down", ConsoleAction.NEXT_PROMPT);

  private final Map<Chord, ConsoleAction> actions;

  private Shortcuts(Map<Chord, ConsoleAction> actions) {
    this.actions = actions;
  }

  private static Shortcuts common(String edit, String zoom) {
    return NONE.with(edit + "C", ConsoleAction.COPY)
        .with(edit + "V", ConsoleAction.PASTE)
        .with(edit + "A", ConsoleAction.SELECT_ALL)
        .with(edit + "F", ConsoleAction.FIND)
        .with(zoom + "=", ConsoleAction.ZOOM_IN)
        .with(zoom + "Shift+=", ConsoleAction.ZOOM_IN)
        .with(zoom + "Plus", ConsoleAction.ZOOM_IN)
        .with(zoom + "-", ConsoleAction.ZOOM_OUT)
        .with(zoom + "0", ConsoleAction.RESET_ZOOM)
        .with("Shift+PageUp", ConsoleAction.PAGE_UP)
        .with("Shift+PageDown", ConsoleAction.PAGE_DOWN)
        .with("Ctrl+Tab", ConsoleAction.FOCUS_NEXT)
        .with("Ctrl+Shift+Tab", ConsoleAction.FOCUS_PREVIOUS);
  }

  /** Returns {@link #MAC} on macOS, and {@link #PC} elsewhere. */
  public static Shortcuts platformDefault() {
    return HostSystem.current() == HostSystem.MAC ? MAC : PC;
  }

  /** Returns these shortcuts with one more chord, which must not be one that types text. */
  public Shortcuts with(String chord, ConsoleAction action) {
    Chord parsed = Chord.parse(chord);
    if (parsed.typesText()) {
      throw new IllegalArgumentException(
          "'" + chord + "' types text; a shortcut on this key needs Ctrl, Alt or Cmd");
    }
    var changed = new LinkedHashMap<>(actions);
    changed.put(parsed, action);
    return new Shortcuts(changed);
  }

  /** Returns these shortcuts with a chord given back to the program. */
  public Shortcuts without(String chord) {
    var changed = new LinkedHashMap<>(actions);
    changed.remove(Chord.parse(chord));
    return new Shortcuts(changed);
  }

  /** Returns these shortcuts with no chord for an action. */
  public Shortcuts without(ConsoleAction action) {
    var changed = new LinkedHashMap<>(actions);
    changed.values().removeIf(action::equals);
    return new Shortcuts(changed);
  }

  /** Returns what a chord does, if the widget keeps it. */
  public Optional<ConsoleAction> action(String chord) {
    return Optional.ofNullable(actions.get(Chord.parse(chord)));
  }

  /** Returns an action's chords, in the order in which they were added. */
  public List<String> chords(ConsoleAction action) {
    return actions.entrySet().stream()
        .filter(entry -> entry.getValue() == action)
        .map(entry -> entry.getKey().toString())
        .toList();
  }

  @Override
  public String toString() {
    return actions.toString();
  }
}
