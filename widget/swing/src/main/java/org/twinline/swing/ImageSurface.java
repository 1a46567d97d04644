package org.twinline.swing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Face;
import org.twinline.console.paint.Surface;

/** Paints on an image with the screen's own pixels, and notes which of them have changed. */
final class ImageSurface implements Surface {
  private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

  private final BufferedImage image;
  private final int[] pixels;
  private final Graphics2D graphics;
  private final Map<Face, Font> fonts = new EnumMap<>(Face.class);

  /** Java2D looks for a missing character in other fonts only on behalf of a logical font. */
  private final Map<Face, Font> fallbacks = new EnumMap<>(Face.class);

  private Rectangle changed = new Rectangle(0, 0, -1, -1);
  private int color;

  ImageSurface(int width, int height, Font font) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    for (Face face : Face.values()) {
      int style =
          font.getStyle() | (face.isBold() ? Font.BOLD : 0) | (face.isItalic() ? Font.ITALIC : 0);
      fonts.put(face, font.deriveFont(style));
      fallbacks.put(face, font(Font.MONOSPACED, font.getSize2D()).deriveFont(style));
    }
  }

  /** Returns a family's font, or the monospaced one if the family is not installed. */
  static Font font(String family, double size) {
    var font = new Font(family, Font.PLAIN, 1);
    boolean missing =
        !family.equals(Font.MONOSPACED)
            && !family.equals(Font.DIALOG)
            && font.getFamily().equals(Font.DIALOG);
    return (missing ? new Font(Font.MONOSPACED, Font.PLAIN, 1) : font).deriveFont((float) size);
  }

  static CellSize cellOf(Font font) {
    LineMetrics line = font.getLineMetrics("M", MEASURING);
    return CellSize.of(
        font.getStringBounds("M", MEASURING).getWidth(), line.getAscent(), line.getDescent());
  }

  BufferedImage image() {
    return image;
  }

  /** Returns what was filled since the last call. Glyphs are only drawn on or beside a fill. */
  Rectangle takeChanges() {
    Rectangle taken = changed;
    changed = new Rectangle(0, 0, -1, -1);
    return taken;
  }

  @Override
  public void fill(int x, int y, int width, int height, int argb) {
    int left = Math.max(0, x);
    int right = Math.min(image.getWidth(), x + width);
    int top = Math.max(0, y);
    int bottom = Math.min(image.getHeight(), y + height);
    if (left < right && top < bottom) {
      for (int row = top; row < bottom; row++) {
        Arrays.fill(pixels, row * image.getWidth() + left, row * image.getWidth() + right, argb);
      }
      changed.add(left, top);
      changed.add(right, bottom);
    }
  }

  @Override
  public void glyph(
      String text, Face face, int x, int baseline, double scaleX, int scaleY, int argb) {
    if (argb != color) {
      color = argb;
      graphics.setColor(new Color(argb));
    }
    graphics.setFont(fontFor(text, face));
    if (scaleX == 1 && scaleY == 1) {
      graphics.drawString(text, x, baseline);
    } else {
      graphics.setTransform(new AffineTransform(scaleX, 0, 0, scaleY, x, baseline));
      graphics.drawString(text, 0, 0);
      graphics.setTransform(new AffineTransform());
    }
  }

  /** A bold or italic face often has fewer characters than the plain one. */
  private Font fontFor(String text, Face face) {
    Font own = Objects.requireNonNull(fonts.get(face));
    if (own.canDisplayUpTo(text) < 0) {
      return own;
    }
    Font fallback = Objects.requireNonNull(fallbacks.get(face));
    return face == Face.PLAIN || fallback.canDisplayUpTo(text) < 0
        ? fallback
        : fontFor(text, Face.PLAIN);
  }

  /** A font may claim a colour emoji and yet have no outline for it. */
  @Override
  public double inkWidth(String text) {
    Font font = fontFor(text, Face.PLAIN);
    if (font.canDisplayUpTo(text) >= 0) {
      return 0;
    }
    var layout = new TextLayout(text, font, MEASURING);
    return layout.getBounds().isEmpty() ? 0 : layout.getAdvance();
  }
}
