package org.twinline.readline.internal.engine;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Timers;

/**
 * Keeps printing safe while a window is being dragged to a new size.
 *
 * <p>A tty or a far end rewraps its text before it reports the size, tmux by a quarter of a second.
 * Meanwhile each redraw would move up by the wrong number of rows, and erase a line of output or
 * leave an old prompt. So from the second resize in a row, output takes the line off the screen and
 * needs no cursor movement. The line is back when the size has settled, or at the next key.
 */
final class ResizeSettling {
  private static final Duration SETTLING_TIME = Duration.ofMillis(600);

  private final Screen screen;
  private final Timers timers;
  private final boolean sizeLags;
  private Timers.@Nullable Timer settling;

  ResizeSettling(Screen screen, Timers timers, boolean sizeLags) {
    this.screen = screen;
    this.timers = timers;
    this.sizeLags = sizeLags;
  }

  void resized() {
    if (sizeLags) {
      screen.setYieldsToOutput(settling != null && !timers.isDue(settling));
      timers.cancel(settling);
      settling =
          timers.after(
              SETTLING_TIME,
              () -> {
                settling = null;
                screen.setYieldsToOutput(false);
              });
    }
  }
}
