package org.twinline.emulator.control;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Line;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.parser.Sequence;

/** Setting, resetting, reporting, saving and restoring modes, by their parameters. */
final class ModeControls {
  private static final int UNKNOWN = 0;
  private static final int SET = 1;
  private static final int RESET = 2;
  private static final int ALWAYS_SET = 3;
  private static final int ALWAYS_RESET = 4;

  /** Modes that are remembered and reported, and have no other effect. */
  private static final Set<String> INERT =
      Set.of(
          "2", "3", "12", "?4", "?13", "?18", "?19", "?30", "?35", "?44", "?1010", "?1011", "?1034",
          "?1036", "?1039", "?1040", "?1041", "?1042", "?1043", "?1044");

  private static final Set<String> INERT_AND_SET_AT_FIRST =
      Set.of("12", "?35", "?1010", "?1034", "?1040");
  private static final Set<String> NEVER_SET =
      Set.of(
          "1", "5", "7", "10", "11", "13", "14", "15", "16", "17", "18", "19", "?8", "?38", "?46",
          "?60", "?1001", "?1016");

  private final HostConnection host;
  private final ModeSet modes;
  private final Screen screen;
  private final Cursor cursor;
  private final Eraser eraser;
  private final SavedCursors savedCursors;
  private final Charsets charsets;
  private final WindowControls window;
  private final Frames frames;
  private final Set<String> inert = new HashSet<>();
  private final Map<String, Boolean> saved = new HashMap<>();

  ModeControls(HostConnection host, PageParts page, WindowControls window, Frames frames) {
    this.host = host;
    this.window = window;
    this.frames = frames;
    modes = page.modes();
    screen = page.screen();
    cursor = page.cursor();
    eraser = page.eraser();
    savedCursors = page.savedCursors();
    charsets = page.charsets();
  }

  void softReset() {
    modes.softReset();
    inert.remove("2");
  }

  void fullReset() {
    if (modes.has(Mode.COLUMNS_132)) {
      setColumns(false);
    }
    modes.fullReset(host.type());
    inert.clear();
    inert.addAll(INERT_AND_SET_AT_FIRST);
    saved.clear();
  }

  /** SM, RM, DECSET and DECRST. */
  void set(Sequence sequence, boolean on) {
    for (int i = 0; i < sequence.size(); i++) {
      set(name(sequence, i), on);
    }
  }

  /** DECRQM. */
  void report(Sequence sequence) {
    String name = name(sequence, 0);
    host.replyCsi(name + ";" + state(name) + "$y");
  }

  /** XTSAVE. */
  void save(Sequence sequence) {
    for (int i = 0; i < sequence.size(); i++) {
      String name = name(sequence, i);
      if (name.equals("?1048")) {
        savedCursors.save();
      }
      if (state(name) != UNKNOWN) {
        saved.put(name, state(name) == SET);
      }
    }
  }

  /** XTRESTORE. */
  void restore(Sequence sequence) {
    for (int i = 0; i < sequence.size(); i++) {
      String name = name(sequence, i);
      Boolean on = saved.get(name);
      if (on != null) {
        switch (name) {
          case "?1047", "?1049" -> set("?47", on);
          case "?1048" -> savedCursors.restore();
          default -> set(name, on);
        }
      }
    }
  }

  private static String name(Sequence sequence, int index) {
    String number = Integer.toString(sequence.get(index));
    return sequence.marker() == '?' ? "?" + number : number;
  }

  private int state(String name) {
    Mode mode = name.equals("?1047") || name.equals("?1049") ? Mode.ALTERNATE_SCREEN : find(name);
    if (mode != null) {
      return modes.has(mode) ? SET : RESET;
    }
    if (INERT.contains(name)) {
      return inert.contains(name) ? SET : RESET;
    }
    return switch (name) {
      case "?14" -> ALWAYS_SET;
      case "?1048" -> SET;
      default -> NEVER_SET.contains(name) ? ALWAYS_RESET : UNKNOWN;
    };
  }

  private @Nullable Mode find(String name) {
    Mode mode = Mode.named(name);
    return mode == Mode.LEFT_RIGHT_MARGINS && host.level() < 4 ? null : mode;
  }

  private void set(String name, boolean on) {
    Mode mode = find(name);
    if (mode != null) {
      set(mode, on);
    } else if (INERT.contains(name) && on) {
      inert.add(name);
    } else if (INERT.contains(name)) {
      inert.remove(name);
    } else if (modes.has(Mode.ALLOW_ALTERNATE_SCREEN)) {
      setScreenMode(name, on);
    }
  }

  private void set(Mode mode, boolean on) {
    switch (mode) {
      case COLUMNS_132 -> setColumns(on);
      case ALTERNATE_SCREEN -> showAlternate(on && modes.has(Mode.ALLOW_ALTERNATE_SCREEN));
      case SYNCHRONIZED_OUTPUT -> frames.hold(on);
      default -> modes.set(mode, on);
    }
    if (mode == Mode.ORIGIN) {
      cursor.moveTo(0, 0);
    } else if (mode == Mode.ANSI) {
      charsets.reset();
    } else if (mode == Mode.LEFT_RIGHT_MARGINS) {
      leftRightMarginsChanged(on);
    } else if (mode == Mode.ALLOW_ALTERNATE_SCREEN && !on) {
      showAlternate(false);
    }
  }

  private void leftRightMarginsChanged(boolean on) {
    if (on) {
      for (int row = 0; row < screen.rows(); row++) {
        screen.row(row).setScale(Line.Scale.NORMAL);
      }
    } else {
      cursor.resetLeftAndRight();
    }
  }

  private void setScreenMode(String name, boolean on) {
    boolean withCursor = name.equals("?1048") || name.equals("?1049");
    if (withCursor && on) {
      savedCursors.save();
    }
    if (name.equals("?1047") && !on && screen.isAlternate()) {
      eraser.clearScreen();
    }
    if (name.equals("?1047") || name.equals("?1049")) {
      showAlternate(on);
    }
    if (name.equals("?1049") && on) {
      eraser.clearScreen();
    }
    if (withCursor && !on) {
      savedCursors.restore();
    }
  }

  private void showAlternate(boolean on) {
    screen.setAlternate(on);
    modes.set(Mode.ALTERNATE_SCREEN, on);
  }

  private void setColumns(boolean wide) {
    if (modes.has(Mode.ALLOW_132)) {
      modes.set(Mode.COLUMNS_132, wide);
      eraser.clearScreen();
      cursor.resetMargins();
      cursor.moveTo(0, 0);
      window.requestSize(wide ? 132 : 80, screen.rows());
    }
  }
}
