package org.twinline.console.font;

import java.util.Arrays;
import java.util.List;
import org.twinline.console.font.Fills.Fill;
import org.twinline.console.raster.Rasterizer;
import org.twinline.console.raster.Sprite;
import org.twinline.console.raster.Transform;

/** Paints glyphs of the {@code COLR} table: version 0's layers, and version 1's graph of paints. */
final class LayeredGlyphs {
  /** What a pass over all pixels costs, so that an emoji has ten thousand layers at most. */
  private static final int PASS = 100;

  /** Where a paint goes: on which canvas, through what, and how deep in the graph it is. */
  private static final class Target {
    final Canvas canvas;
    final float[] mask;
    final Transform transform;
    final int depth;

    Target(Canvas canvas, float[] mask, Transform transform, int depth) {
      this.canvas = canvas;
      this.mask = mask;
      this.transform = transform;
      this.depth = depth;
    }

    Target transformed(Transform first) {
      return new Target(canvas, mask, transform.after(first), depth + 1);
    }

    Target on(Canvas other) {
      return new Target(other, mask, transform, depth + 1);
    }
  }

  private final FontFile font;
  private final Table colr;
  private final Fills fills;
  private final Outlines outlines;
  private final Budget budget;
  private final Sprite sprite;

  LayeredGlyphs(FontFile font, Budget budget, Sprite sprite) {
    this.font = font;
    this.budget = budget;
    this.sprite = sprite;
    colr = font.table("COLR");
    fills = new Fills(font.table("CPAL"));
    outlines = new Outlines(font, budget);
  }

  static boolean has(FontFile font, int glyph) {
    Table colr = font.table("COLR");
    return paintIndex(colr, glyph) >= 0 || layersIndex(colr, glyph) >= 0;
  }

  /** Paints glyphs side by side, as large as fits in the middle of the sprite. */
  void paint(List<Integer> glyphs) {
    double width = Math.max(1, glyphs.stream().mapToInt(font::advance).sum());
    double height = Math.max(1, font.ascent() + font.descent());
    double scale = Math.min(sprite.width() / width, sprite.height() / height);
    double x = (sprite.width() - width * scale) / 2;
    double baseline = (sprite.height() - height * scale) / 2 + font.ascent() * scale;
    var canvas = new Canvas(sprite.pixels().length);
    float[] everywhere = new float[sprite.pixels().length];
    Arrays.fill(everywhere, 1);
    for (int glyph : glyphs) {
      glyph(
          glyph,
          new Target(canvas, everywhere, new Transform(scale, 0, 0, -scale, x, baseline), 0));
      x += font.advance(glyph) * scale;
    }
    canvas.copyTo(sprite);
  }

  private static int paintIndex(Table colr, int glyph) {
    if (colr.u16(0) == 0 || colr.u32(14) == 0) {
      return -1;
    }
    Table list = colr.follow32(14);
    return list.at(4).find(list.u32(0), 6, glyph);
  }

  private static int layersIndex(Table colr, int glyph) {
    return colr.follow32(4).find(colr.u16(2), 6, glyph);
  }

  private void glyph(int glyph, Target target) {
    if (paintIndex(colr, glyph) >= 0) {
      paint(colr.follow32(14).follow32(6 + 6L * paintIndex(colr, glyph)), target);
    } else if (layersIndex(colr, glyph) >= 0) {
      Table base = colr.follow32(4).at(6L * layersIndex(colr, glyph));
      for (int i = 0; i < base.u16(4); i++) {
        Table layer = colr.follow32(8).at(4L * (base.u16(2) + i));
        fill(fills.solid(layer.u16(2), 1), clipped(target, layer.u16(0)));
      }
    }
  }

  /** The odd formats from 3 to 31, but for 11, are for variable fonts. Their defaults are used. */
  private void paint(Table paint, Target target) {
    budget.descend(target.depth);
    int format = paint.u8(0);
    switch (format) {
      case 1 -> {
        for (int i = 0; i < paint.u8(1); i++) {
          paint(colr.follow32(18).follow32(4 + 4 * (paint.u32(2) + i)), target.on(target.canvas));
        }
      }
      case 2, 3 -> fill(fills.solid(paint.u16(1), paint.fraction(3)), target);
      case 4, 5, 6, 7, 8, 9 -> fill(fills.gradient(paint), target);
      case 10 -> paint(paint.follow24(1), clipped(target, paint.u16(4)));
      case 11 -> glyph(paint.u16(1), target.on(target.canvas));
      case 32 -> composite(paint, target);
      default -> {
        if (format >= 12 && format < 32) {
          paint(paint.follow24(1), target.transformed(transform(format & ~1, paint)));
        }
      }
    }
  }

  private void composite(Table paint, Target target) {
    budget.spend(4 * PASS);
    var source = new Canvas(target.mask.length);
    var backdrop = new Canvas(target.mask.length);
    paint(paint.follow24(1), target.on(source));
    paint(paint.follow24(5), target.on(backdrop));
    backdrop.combine(source, paint.u8(4));
    target.canvas.paint(backdrop);
  }

  private static Transform transform(int format, Table paint) {
    Table fields = paint.at(4);
    return switch (format) {
      case 12 -> matrix(paint.follow24(4));
      case 14 -> Transform.translation(fields.i16(0), fields.i16(2));
      case 16 -> Transform.scaling(fields.fraction(0), fields.fraction(2));
      case 20 -> Transform.scaling(fields.fraction(0), fields.fraction(0));
      case 24 -> {
        double angle = fields.fraction(0) * Math.PI;
        yield new Transform(
            Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
      }
      case 28 ->
          new Transform(
              1,
              Math.tan(fields.fraction(2) * Math.PI),
              -Math.tan(fields.fraction(0) * Math.PI),
              1,
              0,
              0);
      default -> {
        // The same as the format before, around a centre that follows its fields.
        Table center = fields.at(format == 18 || format == 30 ? 4 : 2);
        yield Transform.translation(center.i16(0), center.i16(2))
            .after(transform(format - 2, paint))
            .after(Transform.translation(-center.i16(0), -center.i16(2)));
      }
    };
  }

  private static Transform matrix(Table fields) {
    double[] n = new double[6];
    Arrays.setAll(n, i -> fields.i32(4L * i) / 65536.0);
    return new Transform(n[0], n[1], n[2], n[3], n[4], n[5]);
  }

  private Target clipped(Target target, int glyph) {
    budget.spend(PASS);
    var rasterizer = new Rasterizer(sprite.width(), sprite.height());
    outlines.trace(glyph, target.transform, rasterizer, 0);
    float[] mask = rasterizer.cover();
    for (int pixel = 0; pixel < mask.length; pixel++) {
      mask[pixel] *= target.mask[pixel];
    }
    return new Target(target.canvas, mask, target.transform, target.depth + 1);
  }

  private void fill(Fill fill, Target target) {
    budget.spend(PASS);
    Transform toFont = target.transform.inverse();
    for (int row = 0, pixel = 0; row < sprite.height(); row++) {
      for (int column = 0; column < sprite.width(); column++, pixel++) {
        if (target.mask[pixel] > 0) {
          float[] color =
              fill.at(toFont.x(column + 0.5, row + 0.5), toFont.y(column + 0.5, row + 0.5));
          target.canvas.paint(pixel, color, target.mask[pixel]);
        }
      }
    }
  }
}
