package org.twinline.emulator.control;

import org.twinline.emulator.grid.Position;
import org.twinline.emulator.grid.Screen;

/** DECSC and DECRC. The normal and the alternate screen each have a saved cursor. */
final class SavedCursors {
  private record Saved(
      Position position, boolean origin, long style, long extra, Charsets.State charsets) {
    static final Saved INITIAL = new Saved(Position.HOME, false, 0, 0, Charsets.State.INITIAL);
  }

  private final Screen screen;
  private final ModeSet modes;
  private final Cursor cursor;
  private final Pen pen;
  private final Charsets charsets;
  private final Saved[] saved = {Saved.INITIAL, Saved.INITIAL};

  SavedCursors(Screen screen, ModeSet modes, Cursor cursor, Pen pen, Charsets charsets) {
    this.screen = screen;
    this.modes = modes;
    this.cursor = cursor;
    this.pen = pen;
    this.charsets = charsets;
  }

  void save() {
    saved[slot()] =
        new Saved(
            cursor.position(), modes.has(Mode.ORIGIN), pen.style(), pen.extra(), charsets.state());
  }

  void restore() {
    Saved state = saved[slot()];
    modes.set(Mode.ORIGIN, state.origin());
    pen.restore(state.style(), state.extra());
    charsets.restore(state.charsets());
    Position at = state.position();
    cursor.moveTo(at.row() - cursor.originRow(), at.column() - cursor.originColumn());
    cursor.setWrapPending(at.wrapPending());
  }

  /** Forgets what was saved on the screen that is shown. */
  void forget() {
    saved[slot()] = Saved.INITIAL;
  }

  Position normalPosition() {
    return saved[0].position();
  }

  void setNormalPosition(Position position) {
    Saved old = saved[0];
    saved[0] = new Saved(position, old.origin(), old.style(), old.extra(), old.charsets());
  }

  private int slot() {
    return screen.isAlternate() ? 1 : 0;
  }
}
