package org.twinline.fx;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.transform.Scale;
import javafx.stage.Screen;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Face;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Surface;

/** Paints on a canvas, in one font at one scale. */
final class CanvasSurface implements Surface {
  private static final double SLANT = 0.2;

  private final Canvas canvas;
  private final GraphicsContext graphics;
  private final double scale;
  private final Typeface typeface;
  private final CellSize cell;
  private int color;

  CanvasSurface(Canvas canvas, Font font, double zoom, double scale) {
    this.canvas = canvas;
    this.scale = scale;
    graphics = canvas.getGraphicsContext2D();
    typeface = new Typeface(font, Math.max(1, font.getSize() * zoom * scale));
    cell = typeface.cell();
  }

  CellSize cell() {
    return cell;
  }

  double scale() {
    return scale;
  }

  /**
   * A canvas keeps a whole number of pixels for each unit. It is sized and scaled so that each of
   * them is one pixel of the screen, at fractional scales too.
   */
  void resize(Geometry geometry) {
    double density =
        Math.ceil(
            Screen.getScreens().stream().mapToDouble(Screen::getOutputScaleX).max().orElse(1));
    canvas.setWidth(geometry.width() / density);
    canvas.setHeight(geometry.height() / density);
    canvas.getTransforms().setAll(new Scale(density / scale, density / scale));
    graphics.setTransform(1 / density, 0, 0, 1 / density, 0, 0);
  }

  @Override
  public void fill(int x, int y, int width, int height, int argb) {
    setColor(argb);
    graphics.fillRect(x, y, width, height);
  }

  @Override
  public void glyph(
      String text, Face face, int x, int baseline, double scaleX, int scaleY, int argb) {
    Typeface.Cut cut = typeface.cut(text, face);
    setColor(argb);
    graphics.setFont(cut.font());
    if (scaleX == 1 && scaleY == 1 && !cut.slanted()) {
      draw(text, cut, x, baseline);
    } else {
      graphics.save();
      graphics.transform(scaleX, 0, cut.slanted() ? -SLANT * scaleY : 0, scaleY, x, baseline);
      draw(text, cut, 0, 0);
      graphics.restore();
    }
  }

  private void draw(String text, Typeface.Cut cut, int x, int baseline) {
    graphics.fillText(text, x, baseline);
    if (cut.thickened()) {
      graphics.fillText(text, x + 1, baseline);
    }
  }

  private void setColor(int argb) {
    if (argb != color) {
      color = argb;
      graphics.setFill(ConsoleStyles.opaque(argb));
    }
  }

  @Override
  public double inkWidth(String text) {
    return typeface.inkWidth(text);
  }
}
