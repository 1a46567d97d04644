package org.twinline.console.view;

import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Drawing.CursorLook;
import org.twinline.emulator.CursorStyle;
import org.twinline.emulator.Frame;

/** What changes with time alone: the cursor's blink, blinking text and the bell's flash. */
final class Blinker {
  private static final long HALF_PERIOD = 600_000_000;
  private static final long FLASH = 100_000_000;

  /** Bells that come faster than this show as one, because fast flashing can cause seizures. */
  private static final long BETWEEN_FLASHES = 400_000_000;

  private final long textEpoch = System.nanoTime();
  private long cursorEpoch = textEpoch;
  private long flashStart = textEpoch - BETWEEN_FLASHES;
  private final ViewOptions options;

  Blinker(ViewOptions options) {
    this.options = options;
  }

  /** Shows the cursor for a full half period from now. */
  void restartCursor(long now) {
    cursorEpoch = now;
  }

  void ring(long now) {
    if (options.get(ViewOption.VISUAL_BELL) && now - flashStart >= BETWEEN_FLASHES) {
      flashStart = now;
    }
  }

  boolean isFlashing(long now) {
    return now - flashStart < FLASH;
  }

  boolean isTextOff(long now) {
    return (now - textEpoch) / HALF_PERIOD % 2 == 1;
  }

  /** Returns how a focused cursor looks now, or null while it is blinked off. */
  @Nullable CursorLook cursor(Frame frame, long now) {
    if (cursorBlinks(frame) && (now - cursorEpoch) / HALF_PERIOD % 2 == 1) {
      return null;
    }
    return switch (style(frame)) {
      case DEFAULT, BLINKING_BLOCK, STEADY_BLOCK -> CursorLook.BLOCK;
      case BLINKING_UNDERLINE, STEADY_UNDERLINE -> CursorLook.UNDERLINE;
      case BLINKING_BAR, STEADY_BAR -> CursorLook.BAR;
    };
  }

  private CursorStyle style(Frame frame) {
    return frame.cursorStyle() == CursorStyle.DEFAULT
        ? options.get(ViewOption.CURSOR_STYLE)
        : frame.cursorStyle();
  }

  private boolean cursorBlinks(Frame frame) {
    return switch (style(frame)) {
      case STEADY_BLOCK, STEADY_UNDERLINE, STEADY_BAR -> false;
      default -> frame.cursorVisible();
    };
  }

  /** Returns the nanoseconds until the picture changes by itself, or the largest long. */
  long untilNextChange(Frame frame, long now, boolean cursorActive, boolean textBlinks) {
    long wait = isFlashing(now) ? flashStart + FLASH - now : Long.MAX_VALUE;
    if (cursorActive && cursorBlinks(frame)) {
      wait = Math.min(wait, HALF_PERIOD - (now - cursorEpoch) % HALF_PERIOD);
    }
    return textBlinks ? Math.min(wait, HALF_PERIOD - (now - textEpoch) % HALF_PERIOD) : wait;
  }
}
