package org.twinline.emulator.control;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.CursorStyle;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;
import org.twinline.emulator.Palette;
import org.twinline.emulator.color.ColorTable;
import org.twinline.emulator.grid.Screen;

/** Makes frames, and holds one while the program is in a synchronised update. */
public final class Frames {
  /** How long an update may keep the old frame on show. */
  static final long MAX_HOLD_NANOS = 1_000_000_000L;

  private static final CursorStyle[] STYLES = CursorStyle.values();

  private record Snapshot(
      int columns,
      List<Line> lines,
      long topLine,
      long firstLine,
      long screenLine,
      int layout,
      int cursorRow,
      int cursorColumn,
      boolean cursorVisible,
      CursorStyle cursorStyle,
      Palette palette,
      boolean alternateScreen,
      boolean held)
      implements Frame {}

  private final HostConnection host;
  private final Screen screen;
  private final ModeSet modes;
  private final Cursor cursor;
  private final ColorTable colors;
  private @Nullable Frame held;
  private long heldSince;
  private boolean watched;

  /** 0 for the application's cursor; then block, underline and bar. */
  private int shape;

  Frames(HostConnection host, PageParts page, ColorTable colors) {
    this.host = host;
    this.colors = colors;
    screen = page.screen();
    modes = page.modes();
    cursor = page.cursor();
  }

  public Frame at(long topLine) {
    watched = true;
    if (held != null
        && modes.has(Mode.SYNCHRONIZED_OUTPUT)
        && host.nanos() - heldSince < MAX_HOLD_NANOS
        && held.columns() == screen.columns()
        && held.lines().size() == screen.rows()
        && topLine >= held.screenLine()) {
      return held;
    }
    return snapshot(topLine, false);
  }

  /**
   * Begins or ends a synchronised update. When updates come faster than frames are taken, the held
   * frame is kept for a sixtieth of a second, so that they do not each pay for a copy.
   */
  void hold(boolean on) {
    if (on && !modes.has(Mode.SYNCHRONIZED_OUTPUT)) {
      long now = host.nanos();
      if (held == null || watched || now - heldSince > MAX_HOLD_NANOS / 60) {
        held = snapshot(Long.MAX_VALUE, true);
        heldSince = now;
        watched = false;
      }
    }
    modes.set(Mode.SYNCHRONIZED_OUTPUT, on);
  }

  /** DECSCUSR. */
  void setCursorStyle(int parameter) {
    if (parameter < STYLES.length) {
      shape = (parameter + 1) / 2;
      modes.set(Mode.BLINKING_CURSOR, parameter % 2 == 1);
    }
  }

  /** Returns the parameter of DECSCUSR that gives the present cursor. */
  int cursorStyle() {
    return modes.has(Mode.BLINKING_CURSOR) ? Math.max(1, 2 * shape - 1) : 2 * shape;
  }

  private Frame snapshot(long wantedTop, boolean toHold) {
    long top = Math.max(screen.firstLine(), Math.min(wantedTop, screen.topLine()));
    Line[] lines = new Line[screen.rows()];
    Arrays.setAll(lines, i -> screen.line(top + i));
    Palette palette = colors.palette();
    if (modes.has(Mode.REVERSE_VIDEO)) {
      int cursorColor =
          palette.cursor() == palette.foreground() ? palette.background() : palette.cursor();
      palette =
          palette
              .withForeground(palette.background())
              .withBackground(palette.foreground())
              .withCursor(cursorColor);
    }
    return new Snapshot(
        screen.columns(),
        List.of(lines),
        top,
        screen.firstLine(),
        screen.topLine(),
        screen.layout(),
        cursor.row(),
        cursor.column(),
        modes.has(Mode.CURSOR_VISIBLE),
        STYLES[cursorStyle()],
        palette,
        screen.isAlternate(),
        toHold);
  }
}
