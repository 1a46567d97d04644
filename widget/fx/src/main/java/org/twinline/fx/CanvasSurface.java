package org.twinline.fx;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;
import javafx.scene.transform.Scale;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Face;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Surface;

/** Paints on a canvas, in one font at one scale. */
final class CanvasSurface implements Surface {
  private final Canvas canvas;
  private final GraphicsContext graphics;
  private final double scale;
  private final Map<Face, Font> fonts = new EnumMap<>(Face.class);
  private final Text probe = new Text();
  private final CellSize cell;
  private int color;
  private @Nullable Face face;

  CanvasSurface(Canvas canvas, Font font, double zoom, double scale) {
    this.canvas = canvas;
    this.scale = scale;
    graphics = canvas.getGraphicsContext2D();
    double size = Math.max(1, font.getSize() * zoom * scale);
    for (Face each : Face.values()) {
      FontWeight weight = each.isBold() ? FontWeight.BOLD : FontWeight.NORMAL;
      FontPosture posture = each.isItalic() ? FontPosture.ITALIC : FontPosture.REGULAR;
      boolean asGiven = each == Face.PLAIN && !font.getStyle().equals("Regular");
      fonts.put(
          each,
          asGiven
              ? new Font(font.getName(), size)
              : Font.font(font.getFamily(), weight, posture, size));
    }
    probe.setFont(fonts.get(Face.PLAIN));
    probe.setText("M");
    var bounds = probe.getLayoutBounds();
    cell = CellSize.of(bounds.getWidth(), -bounds.getMinY(), bounds.getMaxY());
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
      String text, Face wanted, int x, int baseline, double scaleX, int scaleY, int argb) {
    setColor(argb);
    if (face != wanted) {
      face = wanted;
      graphics.setFont(fonts.get(wanted));
    }
    if (scaleX == 1 && scaleY == 1) {
      graphics.fillText(text, x, baseline);
    } else {
      graphics.save();
      graphics.transform(scaleX, 0, 0, scaleY, x, baseline);
      graphics.fillText(text, 0, 0);
      graphics.restore();
    }
  }

  private void setColor(int argb) {
    if (argb != color) {
      color = argb;
      graphics.setFill(ConsoleStyles.opaque(argb));
    }
  }

  /** A colour emoji has an advance but no outline, and JavaFX draws nothing for it. */
  @Override
  public double inkWidth(String text) {
    probe.setText(text);
    probe.setBoundsType(TextBoundsType.VISUAL);
    boolean inked = probe.getLayoutBounds().getWidth() > 0;
    probe.setBoundsType(TextBoundsType.LOGICAL);
    return inked ? probe.getLayoutBounds().getWidth() : 0;
  }
}
