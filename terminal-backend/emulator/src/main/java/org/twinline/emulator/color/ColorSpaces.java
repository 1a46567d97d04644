package org.twinline.emulator.color;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The X Window System's device-independent colour spaces. The matrix and the intensity curves are
 * those of its default screen, fitted to xterm's answers. As there, the chromatic axes of CIELab
 * and CIELuv count in hundreds.
 */
final class ColorSpaces {
  private static final double[][] XYZ_TO_RGB = {
    {3.48275, -1.52133, -0.55896}, {-1.07162, 1.96622, 0.03659}, {0.06356, -0.20035, 0.81083}
  };
  private static final double WHITE_X = 0.94958;
  private static final double WHITE_Z = 1.40595;
  private static final double WHITE_U = 4 * WHITE_X / (WHITE_X + 15 + 3 * WHITE_Z);
  private static final double WHITE_V = 9 / (WHITE_X + 15 + 3 * WHITE_Z);

  /** TekHVC counts hues from the direction of its best red. */
  private static final double HUE_OFFSET = Math.atan2(0.4931 - WHITE_V, 0.7127 - WHITE_U);

  private static final double CHROMA_SCALE = 7.50725;
  private static final double DARK = 0.008856;
  private static final double MILLION = 1e6;
  private static final List<int[]> THRESHOLDS = readThresholds();

  private ColorSpaces() {}

  /** Converts a colour in the space with this lower-case name, if it is a valid one. */
  static OptionalInt toRgb(String space, double a, double b, double c) {
    return switch (space) {
      case "rgbi" -> OptionalInt.of(levels(new double[] {a, b, c}));
      case "ciexyz" -> fromXyz(a, b, c);
      case "cieuvy" -> fromUv(a, b, c);
      case "ciexyy" -> fromXyz(a * c / b, c, (1 - a - b) * c / b);
      case "cielab" -> fromLab(a, b, c);
      case "cieluv" -> fromUv(WHITE_U + b / (0.13 * a), WHITE_V + c / (0.13 * a), luminance(a));
      case "tekhvc" -> {
        double hue = Math.toRadians(a) + HUE_OFFSET;
        double radius = c / (b * CHROMA_SCALE);
        yield fromUv(
            WHITE_U + radius * Math.cos(hue), WHITE_V + radius * Math.sin(hue), luminance(b));
      }
      default -> OptionalInt.empty();
    };
  }

  private static OptionalInt fromLab(double lightness, double a, double b) {
    double root = (lightness + 16) / 116;
    if (cube(root) < DARK) {
      // X makes the darkest colours a hundred times as bright as the CIE does.
      double y = 100 * luminance(lightness);
      return fromXyz(WHITE_X * (y + a / 3893.5), y, WHITE_Z * (y - b / 1557.4));
    }
    return fromXyz(WHITE_X * cube(root + a / 5), cube(root), WHITE_Z * cube(root - b / 2));
  }

  private static OptionalInt fromXyz(double x, double y, double z) {
    double divisor = x + 15 * y + 3 * z;
    return fromUv(4 * x / divisor, 9 * y / divisor, y);
  }

  /** A colour that the screen cannot show keeps its hue and luminance, and loses chroma. */
  private static OptionalInt fromUv(double u, double v, double y) {
    if (y == 0) {
      return OptionalInt.of(0);
    }
    if (y < 0 || y > 1 || !Double.isFinite(u + v)) {
      return OptionalInt.empty();
    }
    double shown = 0;
    double step = 1;
    for (int i = 0; i < 40 && shown < 1; i++) {
      if (Arrays.stream(intensities(u, v, y, shown + step))
          .allMatch(c -> c * MILLION >= 1 && c <= 1)) {
        shown += step;
      }
      step /= 2;
    }
    return OptionalInt.of(levels(intensities(u, v, y, shown)));
  }

  private static double[] intensities(double fullU, double fullV, double y, double chroma) {
    double u = WHITE_U + chroma * (fullU - WHITE_U);
    double v = WHITE_V + chroma * (fullV - WHITE_V);
    double x = 9 * u * y / (4 * v);
    double z = (12 - 3 * u - 20 * v) * y / (4 * v);
    return Arrays.stream(XYZ_TO_RGB)
        .mapToDouble(row -> row[0] * x + row[1] * y + row[2] * z)
        .toArray();
  }

  private static int levels(double[] intensities) {
    int rgb = 0;
    for (int channel = 0; channel < 3; channel++) {
      int level = 0;
      while (level < 0xFF && THRESHOLDS.get(level)[channel] <= intensities[channel] * MILLION) {
        level++;
      }
      rgb = (rgb << 8) | level;
    }
    return rgb;
  }

  private static double luminance(double lightness) {
    double y = cube((lightness + 16) / 116);
    return y < DARK ? lightness / 903.29 : y;
  }

  private static double cube(double value) {
    return value * value * value;
  }

  private static List<int[]> readThresholds() {
    try (InputStream in = ColorSpaces.class.getResourceAsStream("intensities.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the table of colour intensities", e);
    }
  }
}
