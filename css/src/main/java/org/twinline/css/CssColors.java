package org.twinline.css;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSS colours: hexadecimal, {@code rgb()}, {@code rgba()} and the basic names. */
final class CssColors {
  private static final int OPAQUE = 0xff000000;
  private static final Pattern HEX = Pattern.compile("#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");
  private static final String NUMBER = "\\s*((?:\\d+\\.?\\d*|\\.\\d+)%?)\\s*";
  private static final Pattern FUNCTION =
      Pattern.compile(
          "rgba?\\(" + NUMBER + "," + NUMBER + "," + NUMBER + "(?:," + NUMBER + ")?\\)");
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("transparent", "#0000"),
          Map.entry("black", "#000"),
          Map.entry("silver", "#c0c0c0"),
          Map.entry("gray", "#808080"),
          Map.entry("grey", "#808080"),
          Map.entry("white", "#fff"),
          Map.entry("maroon", "#800000"),
          Map.entry("red", "#f00"),
          Map.entry("purple", "#800080"),
          Map.entry("fuchsia", "#f0f"),
          Map.entry("magenta", "#f0f"),
          Map.entry("green", "#008000"),
          Map.entry("lime", "#0f0"),
          Map.entry("olive", "#808000"),
          Map.entry("yellow", "#ff0"),
          Map.entry("orange", "#ffa500"),
          Map.entry("navy", "#000080"),
          Map.entry("blue", "#00f"),
          Map.entry("teal", "#008080"),
          Map.entry("aqua", "#0ff"),
          Map.entry("cyan", "#0ff"));

  private CssColors() {}

  /** Returns the colour as {@code 0xAARRGGBB}. */
  static int parse(String value) {
    String lower = value.toLowerCase(Locale.ROOT);
    Matcher hex = HEX.matcher(NAMES.getOrDefault(lower, lower));
    if (hex.matches()) {
      String digits = hex.group(1);
      String full = digits.length() <= 4 ? digits.replaceAll("\\w", "$0$0") : digits;
      int number = Integer.parseUnsignedInt(full, 16);
      return full.length() == 6 ? (OPAQUE | number) : Integer.rotateRight(number, 8);
    }
    Matcher function = FUNCTION.matcher(lower);
    if (!function.matches()) {
      throw new IllegalArgumentException(
          "'" + value + "' is not a colour; use #rrggbb, rgb(), rgba() or a basic name");
    }
    int argb = function.group(4) == null ? 255 : channel(function.group(4), 1);
    for (int i = 1; i <= 3; i++) {
      argb = (argb << 8) | channel(function.group(i), 255);
    }
    return argb;
  }

  private static int channel(String number, double full) {
    double share =
        Double.parseDouble(number.replace("%", "")) / (number.endsWith("%") ? 100 : full);
    return (int) Math.round(Math.min(1, share) * 255);
  }
}
