package org.twinline.console.font;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The solid colours and gradients of the {@code COLR} table, in the first {@code CPAL} palette. */
final class Fills {
  /** Gives the colour at a point in the font's units, as {@link Canvas} wants it. */
  interface Fill {
    float[] at(double x, double y);
  }

  /** The index that stands for the text's colour. Emoji are kept for any text, so it is grey. */
  private static final int TEXT_COLOR = 0xffff;

  private static final int MAX_STOPS = 256;
  private static final int REPEAT = 1;
  private static final int REFLECT = 2;

  private static final class Stop {
    final double offset;
    final float[] color;

    Stop(double offset, float[] color) {
      this.offset = offset;
      this.color = color;
    }
  }

  private final Table cpal;

  Fills(Table cpal) {
    this.cpal = cpal;
  }

  Fill solid(int index, double alpha) {
    float[] color = color(index, alpha);
    return (x, y) -> color;
  }

  /** Reads a paint of format 4 to 9. */
  Fill gradient(Table paint) {
    Table line = paint.follow24(1);
    // The odd formats are for variable fonts, and their stops are longer.
    int stopBytes = paint.u8(0) % 2 == 0 ? 6 : 10;
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < Math.min(line.u16(1), MAX_STOPS); i++) {
      Table stop = line.at(3 + (long) stopBytes * i);
      stops.add(new Stop(stop.fraction(0), color(stop.u16(2), stop.fraction(4))));
    }
    stops.sort(Comparator.comparingDouble(stop -> stop.offset));
    DoubleBinaryOperator offset =
        switch (paint.u8(0) / 2) {
          case 2 -> linear(paint.at(4));
          case 3 -> radial(paint.at(4));
          default -> sweep(paint.at(4));
        };
    int extend = line.u8(0);
    return (x, y) -> colorAt(stops, extend, offset.applyAsDouble(x, y));
  }

  private float[] color(int index, double alpha) {
    int bgra = index == TEXT_COLOR ? 0x808080ff : cpal.follow32(8).i32(4L * (cpal.u16(12) + index));
    float opacity = (float) Math.max(0, Math.min(1, alpha)) * (bgra & 0xff) / 255;
    float unit = opacity / 255;
    return new float[] {
      opacity, ((bgra >> 8) & 0xff) * unit, ((bgra >> 16) & 0xff) * unit, (bgra >>> 24) * unit
    };
  }

  /** The colour changes from the first point to the second, and is constant towards the third. */
  private static DoubleBinaryOperator linear(Table points) {
    double x0 = points.i16(0);
    double y0 = points.i16(2);
    double normalX = points.i16(10) - y0;
    double normalY = x0 - points.i16(8);
    double length = (points.i16(4) - x0) * normalX + (points.i16(6) - y0) * normalY;
    return (x, y) -> ((x - x0) * normalX + (y - y0) * normalY) / length;
  }

  /** Finds the last circle, on the way from one to another, that passes through a point. */
  private static DoubleBinaryOperator radial(Table circles) {
    double x0 = circles.i16(0);
    double y0 = circles.i16(2);
    double r0 = circles.u16(4);
    double dx = circles.i16(6) - x0;
    double dy = circles.i16(8) - y0;
    double dr = circles.u16(10) - r0;
    double a = dx * dx + dy * dy - dr * dr;
    return (x, y) -> {
      double b = (x - x0) * dx + (y - y0) * dy + r0 * dr;
      double c = (x - x0) * (x - x0) + (y - y0) * (y - y0) - r0 * r0;
      double middle = a == 0 ? c / (2 * b) : b / a;
      double spread = a == 0 ? 0 : Math.sqrt(b * b - a * c) / Math.abs(a);
      double offset = r0 + (middle + spread) * dr >= 0 ? middle + spread : middle - spread;
      return r0 + offset * dr >= 0 ? offset : Double.NaN;
    };
  }

  /** Angles are in half turns, and are stored less one. */
  private static DoubleBinaryOperator sweep(Table fields) {
    double centerX = fields.i16(0);
    double centerY = fields.i16(2);
    double start = fields.fraction(4) + 1;
    double end = fields.fraction(6) + 1;
    return (x, y) ->
        ((Math.atan2(y - centerY, x - centerX) / Math.PI + 2) % 2 - start) / (end - start);
  }

  private static float[] colorAt(List<Stop> stops, int extend, double offset) {
    float[] color = new float[Canvas.CHANNELS];
    if (stops.isEmpty() || Double.isNaN(offset)) {
      return color;
    }
    double first = stops.get(0).offset;
    double length = stops.get(stops.size() - 1).offset - first;
    double at = offset;
    if (length > 0 && (extend == REPEAT || extend == REFLECT)) {
      double turns = (offset - first) / length;
      at =
          first
              + length
                  * (extend == REPEAT
                      ? turns - Math.floor(turns)
                      : Math.abs(Math.IEEEremainder(turns, 2)));
    }
    int next = 0;
    while (next < stops.size() && stops.get(next).offset <= at) {
      next++;
    }
    Stop from = stops.get(Math.max(0, next - 1));
    Stop to = stops.get(Math.min(next, stops.size() - 1));
    float share =
        to.offset > from.offset ? (float) ((at - from.offset) / (to.offset - from.offset)) : 0;
    for (int channel = 0; channel < color.length; channel++) {
      color[channel] = from.color[channel] + (to.color[channel] - from.color[channel]) * share;
    }
    return color;
  }
}
