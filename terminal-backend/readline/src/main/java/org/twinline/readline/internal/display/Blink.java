package org.twinline.readline.internal.display;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.input.Timers;

/** Shows the cursor away from point for a while, for {@code blink-matching-paren}. */
public final class Blink {
  private final FrameComposer composer;
  private final Timers timers;
  private final Duration duration;
  private Timers.@Nullable Timer running;

  public Blink(FrameComposer composer, Timers timers, Duration duration) {
    this.composer = composer;
    this.timers = timers;
    this.duration = duration;
  }

  public void start(int index) {
    stop();
    composer.showCursorAt(index);
    running = timers.after(duration, this::stop);
  }

  public void stop() {
    if (running != null) {
      timers.cancel(running);
      running = null;
      composer.showCursorAt(-1);
    }
  }
}
