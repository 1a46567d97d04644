package org.twinline.console.font;

import org.twinline.console.raster.Rasterizer;
import org.twinline.console.raster.Transform;

/** The TrueType outlines in the {@code glyf} table, without hinting. */
final class Outlines {
  // The flags of a point.
  private static final int ON_CURVE = 1;
  private static final int SHORT_X = 2;
  private static final int REPEAT = 8;
  private static final int SAME_OR_POSITIVE_X = 16;

  // The flags of a component.
  private static final int WORD_ARGUMENTS = 1;
  private static final int OFFSET_ARGUMENTS = 2;
  private static final int ONE_SCALE = 8;
  private static final int MORE_COMPONENTS = 0x20;
  private static final int TWO_SCALES = 0x40;
  private static final int MATRIX = 0x80;

  private final FontFile font;
  private final Budget budget;

  Outlines(FontFile font, Budget budget) {
    this.font = font;
    this.budget = budget;
  }

  void trace(int glyph, Transform transform, Rasterizer target, int depth) {
    budget.descend(depth);
    if (offset(glyph + 1) > offset(glyph)) {
      Table data = font.table("glyf").at(offset(glyph));
      if (data.i16(0) < 0) {
        traceComponents(data.at(10), transform, target, depth);
      } else if (data.i16(0) > 0) {
        traceContours(data.at(10), data.i16(0), transform, target);
      }
    }
  }

  private long offset(int glyph) {
    Table loca = font.table("loca");
    return font.table("head").i16(50) == 0 ? 2L * loca.u16(2L * glyph) : loca.u32(4L * glyph);
  }

  private void traceComponents(Table first, Transform transform, Rasterizer target, int depth) {
    Table component = first;
    int flags;
    do {
      flags = component.u16(0);
      boolean words = (flags & WORD_ARGUMENTS) != 0;
      int x = words ? component.i16(4) : component.i8(4);
      int y = words ? component.i16(6) : component.i8(5);
      Table scale = component.at(words ? 8 : 6);
      int numbers =
          (flags & MATRIX) != 0
              ? 4
              : (flags & TWO_SCALES) != 0 ? 2 : (flags & ONE_SCALE) != 0 ? 1 : 0;
      Transform own =
          switch (numbers) {
            case 0 -> Transform.scaling(1, 1);
            case 4 ->
                new Transform(
                    scale.fraction(0),
                    scale.fraction(2),
                    scale.fraction(4),
                    scale.fraction(6),
                    0,
                    0);
            default -> Transform.scaling(scale.fraction(0), scale.fraction(2L * numbers - 2));
          };
      if ((flags & OFFSET_ARGUMENTS) != 0) {
        own = Transform.translation(x, y).after(own);
      }
      trace(component.u16(2), transform.after(own), target, depth + 1);
      component = scale.at(2L * numbers);
    } while ((flags & MORE_COMPONENTS) != 0);
  }

  private void traceContours(Table ends, int contours, Transform transform, Rasterizer target) {
    int count = ends.u16(2L * contours - 2) + 1;
    budget.spend(count + contours);
    Table data = ends.at(2L * contours + 2 + ends.u16(2L * contours));
    int[] flags = new int[count];
    int at = 0;
    for (int point = 0; point < count; ) {
      int flag = data.u8(at++);
      for (int left = (flag & REPEAT) == 0 ? 0 : data.u8(at++);
          left >= 0 && point < count;
          left--) {
        flags[point++] = flag;
      }
    }
    double[] xs = new double[count];
    double[] ys = new double[count];
    readCoordinates(readCoordinates(data.at(at), flags, 0, xs), flags, 1, ys);
    for (int point = 0; point < count; point++) {
      double x = xs[point];
      xs[point] = transform.x(x, ys[point]);
      ys[point] = transform.y(x, ys[point]);
    }
    for (int contour = 0, from = 0; contour < contours; contour++) {
      int to = Math.min(count, ends.u16(2L * contour) + 1);
      if (to > from) {
        traceContour(flags, xs, ys, from, to, target);
        from = to;
      }
    }
  }

  /** Reads x with a shift of 0 or y with 1, and returns what follows. */
  private static Table readCoordinates(Table data, int[] flags, int shift, double[] values) {
    int at = 0;
    int value = 0;
    for (int point = 0; point < flags.length; point++) {
      boolean sameOrPositive = (flags[point] & (SAME_OR_POSITIVE_X << shift)) != 0;
      if ((flags[point] & (SHORT_X << shift)) != 0) {
        value += (sameOrPositive ? 1 : -1) * data.u8(at++);
      } else if (!sameOrPositive) {
        value += data.i16(at);
        at += 2;
      }
      values[point] = value;
    }
    return data.at(at);
  }

  /** Between two control points there is an implied point on the curve, halfway. */
  private static void traceContour(
      int[] flags, double[] xs, double[] ys, int from, int to, Rasterizer target) {
    // The first round only finds where the last segment ends, which is where the outline starts.
    for (int step = from - 1; step < to; step++) {
      int point = step < from ? to - 1 : step;
      int next = point + 1 == to ? from : point + 1;
      boolean on = (flags[point] & ON_CURVE) != 0;
      double share = on ? 0 : (flags[next] & ON_CURVE) != 0 ? 1 : 0.5;
      double x = xs[point] + (xs[next] - xs[point]) * share;
      double y = ys[point] + (ys[next] - ys[point]) * share;
      if (step < from) {
        target.moveTo(x, y);
      } else if (on) {
        target.lineTo(x, y);
      } else {
        target.curveTo(xs[point], ys[point], x, y);
      }
    }
  }
}
