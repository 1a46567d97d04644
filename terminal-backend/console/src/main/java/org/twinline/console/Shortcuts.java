package org.twinline.console;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.HostSystem;

/**
 * The keys that a widget keeps for itself, and those that it leaves to the application. Immutable.
 * No default takes a key that Readline binds.
 *
 * <p>A chord is written as {@code Ctrl+Shift+C}: any of {@code Ctrl}, {@code Alt}, {@code Shift}
 * and {@code Cmd}, and then a letter, a digit, an unshifted punctuation character, {@code Plus},
 * {@code Space}, {@code Enter}, {@code Tab}, {@code Backspace}, {@code Escape}, {@code Up}, {@code
 * Down}, {@code Left}, {@code Right}, {@code Home}, {@code End}, {@code PageUp}, {@code PageDown},
 * {@code Insert}, {@code Delete}, {@code Menu}, or {@code F1} to {@code F12}. Case does not matter.
 * A malformed chord is an {@link IllegalArgumentException}.
 */
public final class Shortcuts {
  /** No shortcuts, and no reserved keys. */
  public static final Shortcuts NONE = new Shortcuts(Map.of(), Set.of());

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
  private final Set<Chord> reserved;

  private Shortcuts(Map<Chord, ConsoleAction> actions, Set<Chord> reserved) {
    this.actions = actions;
    this.reserved = reserved;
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
        .with("Shift+F10", ConsoleAction.SHOW_MENU)
        .with("Menu", ConsoleAction.SHOW_MENU)
        .with("Ctrl+Tab", ConsoleAction.FOCUS_NEXT)
        .with("Ctrl+Shift+Tab", ConsoleAction.FOCUS_PREVIOUS);
  }

  /** Returns {@link #MAC} on macOS, and {@link #PC} elsewhere. */
  public static Shortcuts platformDefault() {
    return HostSystem.current() == HostSystem.MAC ? MAC : PC;
  }

  /** Returns these shortcuts with one more chord, which must not be one that types text. */
  public Shortcuts with(String chord, ConsoleAction action) {
    Chord parsed = parseChord(chord);
    Shortcuts changed = without(chord);
    changed.actions.put(parsed, action);
    return changed;
  }

  /**
   * Returns these shortcuts with chords that belong to the application, even if the line editor
   * binds them, as it does Ctrl+S. The widget lets them pass, and never sends them to the program.
   */
  public Shortcuts reserving(String... chords) {
    Shortcuts changed = copy();
    for (String chord : chords) {
      Chord parsed = parseChord(chord);
      changed.actions.remove(parsed);
      changed.reserved.add(parsed);
    }
    return changed;
  }

  private static Chord parseChord(String chord) {
    Chord parsed = Chord.parse(chord);
    if (parsed.typesText()) {
      throw new IllegalArgumentException(
          "'" + chord + "' types text; a shortcut on this key needs Ctrl, Alt or Cmd");
    }
    return parsed;
  }

  private Shortcuts copy() {
    return new Shortcuts(new LinkedHashMap<>(actions), new LinkedHashSet<>(reserved));
  }

  /** Returns these shortcuts with a chord that is neither the widget's nor reserved. */
  public Shortcuts without(String chord) {
    Shortcuts changed = copy();
    changed.actions.remove(Chord.parse(chord));
    changed.reserved.remove(Chord.parse(chord));
    return changed;
  }

  /** Returns these shortcuts with no chord for an action. */
  public Shortcuts without(ConsoleAction action) {
    Shortcuts changed = copy();
    changed.actions.values().removeIf(action::equals);
    return changed;
  }

  /** Returns what a chord does, if the widget keeps it. */
  public Optional<ConsoleAction> action(String chord) {
    return Optional.ofNullable(actions.get(Chord.parse(chord)));
  }

  /** Returns whether a chord is reserved for the application. */
  public boolean isReserved(String chord) {
    return reserved.contains(Chord.parse(chord));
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
    return reserved.isEmpty() ? actions.toString() : actions + ", reserving " + reserved;
  }
}
