package org.twinline.console.view;

import java.util.List;
import org.twinline.emulator.Palette;

/** A widget's colours as {@code 0xAARRGGBB}. Selection and match may be translucent. */
public record Scheme(
    List<Integer> sixteen,
    int foreground,
    int background,
    int cursor,
    int selection,
    int link,
    int match) {
  Palette palette() {
    Palette palette =
        Palette.xterm().withForeground(foreground).withBackground(background).withCursor(cursor);
    for (int i = 0; i < sixteen.size(); i++) {
      palette = palette.withColor(i, sixteen.get(i));
    }
    return palette;
  }
}
