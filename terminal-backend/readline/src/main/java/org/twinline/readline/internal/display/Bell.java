package org.twinline.readline.internal.display;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.input.Timers;
import org.twinline.readline.settings.BellStyle;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Rings in the user's {@code bell-style}. */
public final class Bell {
  private static final Duration FLASH = Duration.ofMillis(100);

  private final StringBuilder out;
  private final Settings settings;
  private final Capabilities capabilities;
  private final Timers timers;
  private Timers.@Nullable Timer flash;

  public Bell(StringBuilder out, Settings settings, Capabilities capabilities, Timers timers) {
    this.out = out;
    this.settings = settings;
    this.capabilities = capabilities;
    this.timers = timers;
  }

  public void ring() {
    BellStyle style = settings.get(Setting.BELL_STYLE);
    if (style == BellStyle.VISIBLE && capabilities.flashes()) {
      if (flash == null) {
        out.append("\033[?5h");
        flash = timers.after(FLASH, this::endFlash);
      }
    } else if (style != BellStyle.NONE) {
      out.append('\007');
    }
  }

  public void endFlash() {
    if (flash != null) {
      timers.cancel(flash);
      flash = null;
      out.append("\033[?5l");
    }
  }
}
