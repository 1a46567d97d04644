package org.twinline.emulator.color;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a colour in the X Window System's notations. */
public final class ColorSpec {
  private static final Pattern SHARP = Pattern.compile("#((?:[0-9a-f]{3}){1,4})");
  private static final Pattern RGB =
      Pattern.compile("rgb:([0-9a-f]{1,4})/([0-9a-f]{1,4})/([0-9a-f]{1,4})");

  private static final String REAL =
      "([-+]?(?:\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20})(?:e[-+]?\\d{1,2})?)";
  private static final Pattern TRIPLE =
      Pattern.compile("([a-z]{1,6}):" + REAL + "/" + REAL + "/" + REAL);

  private ColorSpec() {}

  /** Returns the colour as {@code 0xRRGGBB}, or nothing if the text names none. */
  public static OptionalInt parse(String spec) {
    String text = spec.toLowerCase(Locale.ROOT);
    Matcher sharp = SHARP.matcher(text);
    if (sharp.matches()) {
      return OptionalInt.of(leadingBits(sharp.group(1)));
    }
    Matcher rgb = RGB.matcher(text);
    if (rgb.matches()) {
      return OptionalInt.of(
          (scaled(rgb.group(1)) << 16) | (scaled(rgb.group(2)) << 8) | scaled(rgb.group(3)));
    }
    Matcher triple = TRIPLE.matcher(text);
    if (triple.matches()) {
      return ColorSpaces.toRgb(
          triple.group(1),
          Double.parseDouble(triple.group(2)),
          Double.parseDouble(triple.group(3)),
          Double.parseDouble(triple.group(4)));
    }
    String named = Names.TABLE.getProperty(text.replace(" ", ""));
    return named == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(named, 16));
  }

  /** Returns the form that xterm reports, with 16 bits for each channel. */
  public static String format(int rgb) {
    return String.format(
        Locale.ROOT,
        "rgb:%04x/%04x/%04x",
        (rgb >> 16) * 0x101,
        ((rgb >> 8) & 0xFF) * 0x101,
        (rgb & 0xFF) * 0x101);
  }

  /** After a sharp the digits are a channel's most significant: {@code #fff} is not white. */
  private static int leadingBits(String digits) {
    int each = digits.length() / 3;
    int rgb = 0;
    for (int at = 0; at < digits.length(); at += each) {
      rgb = (rgb << 8) | ((Integer.parseInt(digits, at, at + each, 16) << (16 - 4 * each)) >> 8);
    }
    return rgb;
  }

  private static int scaled(String digits) {
    long most = (1L << (4 * digits.length())) - 1;
    return (int) (Long.parseLong(digits, 16) * 0xFFFF / most) >> 8;
  }

  /** Loaded when a name is first looked up. */
  private static final class Names {
    static final Properties TABLE = new Properties();

    static {
      try (InputStream in = ColorSpec.class.getResourceAsStream("names.properties")) {
        TABLE.load(in);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the table of colour names", e);
      }
    }
  }
}
