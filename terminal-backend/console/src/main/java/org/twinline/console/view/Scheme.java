package org.twinline.console.view;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.twinline.emulator.Palette;

/** A widget's colours as {@code 0xAARRGGBB}. Selection and match may be translucent. */
public record Scheme(
    List<Integer> sixteen,
    int foreground,
    int background,
    int cursor,
    int selection,
    int link,
    int match,
    int input) {
  private static final List<String> HUES =
      List.of("BLACK", "RED", "GREEN", "YELLOW", "BLUE", "MAGENTA", "CYAN", "WHITE");

  /** Collects a theme's colours, given by the names of the {@code ThemeColor} constants. */
  public static Scheme of(ToIntFunction<String> theme) {
    return new Scheme(
        Stream.concat(HUES.stream(), HUES.stream().map("BRIGHT_"::concat))
            .map(theme::applyAsInt)
            .toList(),
        theme.applyAsInt("FOREGROUND"),
        theme.applyAsInt("BACKGROUND"),
        theme.applyAsInt("CURSOR"),
        theme.applyAsInt("SELECTION"),
        theme.applyAsInt("LINK"),
        theme.applyAsInt("MATCH"),
        theme.applyAsInt("INPUT"));
  }

  Palette palette() {
    Palette palette =
        Palette.xterm().withForeground(foreground).withBackground(background).withCursor(cursor);
    for (int i = 0; i < sixteen.size(); i++) {
      palette = palette.withColor(i, sixteen.get(i));
    }
    return palette;
  }
}
