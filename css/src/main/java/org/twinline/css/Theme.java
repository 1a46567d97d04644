package org.twinline.css;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A console's colours, font and padding, read from the {@code .console-view} rules of a CSS file.
 * JavaFX applies the file itself; Swing uses the values here. What a file leaves out is as in
 * {@link #DARK}.
 */
public final class Theme {
  /** Light text on charcoal, and the default. */
  public static final Theme DARK = bundled("dark", new ThemeValues());

  /** Dark text on paper. */
  public static final Theme LIGHT = bundled("light", DARK.values);

  /** The Solarized palette on its dark background. */
  public static final Theme SOLARIZED_DARK = bundled("solarized-dark", DARK.values);

  /** The Solarized palette on its light background. */
  public static final Theme SOLARIZED_LIGHT = bundled("solarized-light", DARK.values);

  /** Bright text on black. */
  public static final Theme HIGH_CONTRAST = bundled("high-contrast", DARK.values);

  /** The space around the text, in pixels. */
  public record Padding(double top, double right, double bottom, double left) {}

  private final String name;
  private final String stylesheet;
  private final ThemeValues values;

  private Theme(String name, String stylesheet, ThemeValues values) {
    this.name = name;
    this.stylesheet = stylesheet;
    this.values = values;
  }

  /** Returns the themes that come with Twinline, the default first. */
  public static List<Theme> builtIn() {
    return List.of(DARK, LIGHT, SOLARIZED_DARK, SOLARIZED_LIGHT, HIGH_CONTRAST);
  }

  /**
   * Reads a theme from a file.
   *
   * @throws IOException if it cannot be read, or has a mistake; the message then gives the line
   */
  public static Theme load(Path file) throws IOException {
    return load(file.toUri().toURL());
  }

  /**
   * Reads a theme from a resource.
   *
   * @throws IOException if it cannot be read, or has a mistake; the message then gives the line
   */
  public static Theme load(URL stylesheet) throws IOException {
    return read(stylesheet, DARK.values);
  }

  private static Theme read(URL url, ThemeValues base) throws IOException {
    String file = url.getPath().substring(url.getPath().lastIndexOf('/') + 1);
    try (InputStream in = url.openStream()) {
      ThemeValues values = new ThemeValues(base);
      new StylesheetReader(file, new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .applyTo(values);
      return new Theme(file.replaceFirst("\\.css$", ""), url.toExternalForm(), values);
    }
  }

  private static Theme bundled(String name, ThemeValues base) {
    try {
      return read(Objects.requireNonNull(Theme.class.getResource(name + ".css"), name), base);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the file's name without {@code .css}. */
  public String name() {
    return name;
  }

  /** Returns the file's URL, as a JavaFX list of stylesheets takes it. */
  public String stylesheet() {
    return stylesheet;
  }

  /** Returns a colour as {@code 0xAARRGGBB}. */
  public int argb(ThemeColor color) {
    return Objects.requireNonNull(values.colors.get(color));
  }

  /** Returns the font's family. */
  public String fontFamily() {
    return values.fontFamily;
  }

  /** Returns the font's size in pixels. */
  public double fontSize() {
    return values.fontSize;
  }

  /** Returns the space around the text. */
  public Padding padding() {
    return values.padding;
  }

  @Override
  public String toString() {
    return name;
  }
}
