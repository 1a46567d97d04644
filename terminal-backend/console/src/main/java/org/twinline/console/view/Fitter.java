package org.twinline.console.view;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.paint.Geometry;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.TerminalSize;

/** Settles the console's size between the widget's bounds and what a program has asked for. */
final class Fitter {
  /** How long a window may take to reach a size that was asked for. */
  private static final long WINDOW_LAG_NANOS = 1_000_000_000;

  private final ConsoleDevice device;
  private final Map<TerminalSize, Long> askedAt = new HashMap<>();
  private TerminalSize preferred;
  private @Nullable TerminalSize fitted;

  Fitter(ConsoleDevice device) {
    this.device = device;
    preferred = device.requestedSize();
  }

  TerminalSize preferred() {
    long now = System.nanoTime();
    askedAt.values().removeIf(time -> now - time > WINDOW_LAG_NANOS);
    if (!preferred.equals(device.requestedSize())) {
      preferred = device.requestedSize();
      askedAt.put(preferred, now);
    }
    return preferred;
  }

  /** Resizes to the bounds. A widget that is collapsed to nothing leaves the size alone. */
  void fit(Geometry geometry) {
    if (geometry.columns() < 2 || geometry.rows() < 1) {
      return;
    }
    var size =
        new TerminalSize(
            Math.min(geometry.columns(), Emulator.MAX_SIZE),
            Math.min(geometry.rows(), Emulator.MAX_SIZE));
    // A window that is still on its way to an earlier request must not undo a later one.
    boolean overtaken = !size.equals(preferred()) && askedAt.containsKey(size);
    if (!size.equals(fitted) && !overtaken) {
      device.fit(size);
    }
    fitted = size;
  }
}
