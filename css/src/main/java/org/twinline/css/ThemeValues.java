package org.twinline.css;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of a theme while its declarations are applied, one after another. */
final class ThemeValues {
  private static final Pattern FONT =
      Pattern.compile("(?:[a-zA-Z]+\\s+|[1-9]00\\s+(?=[\\d.]))*([\\d.]+[a-z%]*)\\s+(.+)");

  final Map<ThemeColor, Integer> colors = new EnumMap<>(ThemeColor.class);
  String fontFamily = "Monospaced";
  double fontSize = 14;
  Theme.Padding padding = new Theme.Padding(0, 0, 0, 0);

  ThemeValues() {}

  ThemeValues(ThemeValues base) {
    colors.putAll(base.colors);
    fontFamily = base.fontFamily;
    fontSize = base.fontSize;
    padding = base.padding;
  }

  /**
   * Applies one declaration. Properties that only JavaFX knows are passed over.
   *
   * @throws IllegalArgumentException if the value is wrong, or the property is a misspelt colour
   */
  void set(String property, String value) {
    switch (property) {
      case "-fx-font-family" -> fontFamily = family(value);
      case "-fx-font-size" -> setFontSize(value);
      case "-fx-font" -> setFont(value);
      case "-fx-padding" -> setPadding(value.split("\\s+", -1));
      default -> {
        if (property.startsWith("-twinline-")) {
          colors.put(colorNamed(property), CssColors.parse(value));
        }
      }
    }
  }

  private static ThemeColor colorNamed(String property) {
    for (ThemeColor color : ThemeColor.values()) {
      if (color.property().equals(property)) {
        return color;
      }
    }
    throw new IllegalArgumentException("there is no such property");
  }

  private void setFont(String value) {
    Matcher parts = FONT.matcher(value);
    if (!parts.matches()) {
      throw new IllegalArgumentException("expected a size and a family, not '" + value + "'");
    }
    setFontSize(parts.group(1));
    fontFamily = family(parts.group(2));
  }

  private void setFontSize(String value) {
    double size = pixels(value);
    if (size == 0) {
      throw new IllegalArgumentException("a font's size must be above 0");
    }
    fontSize = size;
  }

  private void setPadding(String[] sides) {
    if (sides.length > 4) {
      throw new IllegalArgumentException("expected one to four lengths, not " + sides.length);
    }
    double top = pixels(sides[0]);
    double right = sides.length > 1 ? pixels(sides[1]) : top;
    double bottom = sides.length > 2 ? pixels(sides[2]) : top;
    padding = new Theme.Padding(top, right, bottom, sides.length > 3 ? pixels(sides[3]) : right);
  }

  private static String family(String value) {
    String first = value.split(",", -1)[0].strip().replaceAll("^[\"']|[\"']$", "");
    return first.equalsIgnoreCase("monospace") ? "Monospaced" : first;
  }

  private double pixels(String length) {
    Matcher parts =
        Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(px|pt|em|)")
            .matcher(length.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + length + "' is not a length in px, pt or em");
    }
    double number = Double.parseDouble(parts.group(1));
    return switch (parts.group(2)) {
      case "pt" -> number * 96 / 72;
      case "em" -> number * fontSize;
      default -> number;
    };
  }
}
