package org.twinline.inspector.look;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;

/** The stylesheets of a panel: the rules, and a palette that is mixed from a console's theme. */
public final class Stylesheets {
  private static final List<String> RULES =
      Stream.of("controls.css", "inspector.css", "tools.css")
          .map(
              name ->
                  Objects.requireNonNull(Stylesheets.class.getResource(name), name)
                      .toExternalForm())
          .toList();

  private Stylesheets() {}

  /** Returns the URLs for a theme. */
  public static List<String> of(Theme theme) {
    var css = new StringBuilder(".themed-body {");
    palette(theme)
        .forEach(
            (name, color) ->
                css.append("-panel-")
                    .append(name)
                    .append(": #")
                    .append(color.toString(), 2, 8)
                    .append(';'));
    css.append('}');
    List<String> urls = new ArrayList<>(RULES);
    urls.add(
        "data:text/css;base64,"
            + Base64.getEncoder().encodeToString(css.toString().getBytes(UTF_8)));
    return urls;
  }

  private static Map<String, Color> palette(Theme theme) {
    Color paper = color(theme, ThemeColor.BACKGROUND);
    Color ink = color(theme, ThemeColor.FOREGROUND);
    boolean dark = paper.getBrightness() < ink.getBrightness();
    // Themes with soft text, such as Solarized, leave no room for a softer shade below it.
    Color text = ink.interpolate(dark ? Color.WHITE : Color.BLACK, 0.3);
    Color card = dark ? paper.interpolate(ink, 0.05) : paper.interpolate(Color.WHITE, 0.6);
    Map<String, Color> colors = new LinkedHashMap<>();
    colors.put("paper", paper);
    colors.put("card", card);
    colors.put("window", dark ? paper.interpolate(Color.BLACK, 0.3) : paper.interpolate(ink, 0.06));
    colors.put("raised", card.interpolate(text, dark ? 0.08 : 0.055));
    colors.put("border", card.interpolate(text, 0.14));
    colors.put("edge", card.interpolate(text, 0.28));
    colors.put("muted", card.interpolate(text, 0.68));
    colors.put("text", text);
    colors.put("selection", color(theme, ThemeColor.SELECTION));
    Map.of(
            "accent", ThemeColor.BLUE,
            "green", ThemeColor.GREEN,
            "red", ThemeColor.RED,
            "yellow", ThemeColor.YELLOW,
            "magenta", ThemeColor.MAGENTA,
            "cyan", ThemeColor.CYAN)
        .forEach(
            (name, hue) -> {
              colors.put(name, color(theme, hue));
              colors.put(name + "-soft", card.interpolate(color(theme, hue), dark ? 0.2 : 0.14));
            });
    return colors;
  }

  private static Color color(Theme theme, ThemeColor name) {
    int argb = theme.argb(name);
    return Color.rgb((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff);
  }
}
