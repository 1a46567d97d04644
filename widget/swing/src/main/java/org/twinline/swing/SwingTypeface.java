package org.twinline.swing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Face;
import org.twinline.console.paint.Typeface;

/** A Java2D font at one size. */
final class SwingTypeface implements Typeface {
  private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

  private final CellSize cell;
  private final Map<Face, Font> fonts = new EnumMap<>(Face.class);

  /** Java2D looks for a missing character in other fonts only on behalf of a logical font. */
  private final Map<Face, Font> fallbacks = new EnumMap<>(Face.class);

  SwingTypeface(Font font) {
    LineMetrics line = font.getLineMetrics("M", MEASURING);
    cell =
        CellSize.of(
            font.getStringBounds("M", MEASURING).getWidth(), line.getAscent(), line.getDescent());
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

  @Override
  public CellSize cell() {
    return cell;
  }

  @Override
  public int[] draw(List<Placed> characters, int width, int height) {
    var sheet = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = sheet.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    for (Placed character : characters) {
      Font font = fontFor(character.text(), character.face());
      graphics.setFont(font);
      graphics.setTransform(
          new AffineTransform(
              character.scaleX(), 0, 0, character.scaleY(), character.x(), character.baseline()));
      if (isOneCharacter(character.text())) {
        graphics.drawString(character.text(), 0, 0);
      } else {
        layOut(character.text(), font).draw(graphics, 0, 0);
      }
    }
    graphics.dispose();
    return ((DataBufferInt) sheet.getRaster().getDataBuffer()).getData();
  }

  /** A bold or italic face often has fewer characters than the plain one. */
  private Font fontFor(String text, Face face) {
    Font own = Objects.requireNonNull(fonts.get(face));
    if (own.canDisplayUpTo(text) < 0) {
      return own;
    }
    Font fallback = Objects.requireNonNull(fallbacks.get(face));
    if (fallback.canDisplayUpTo(text) < 0) {
      return fallback;
    }
    Font plain = face == Face.PLAIN ? null : fontFor(text, Face.PLAIN);
    if (plain != null
        && (plain.equals(fonts.get(Face.PLAIN)) || plain.equals(fallbacks.get(Face.PLAIN)))) {
      return plain;
    }
    return InstalledFonts.withText(text)
        .map(font -> font.deriveFont(own.getStyle(), own.getSize2D()))
        .orElse(fallback);
  }

  private static boolean isOneCharacter(String text) {
    return text.codePointCount(0, text.length()) == 1;
  }

  /** Shapes a text, with unrounded advances so that it is drawn as wide as it was measured. */
  private static TextLayout layOut(String text, Font font) {
    Font shaping =
        isOneCharacter(text)
            ? font
            : font.deriveFont(Map.of(TextAttribute.LIGATURES, TextAttribute.LIGATURES_ON));
    return new TextLayout(text, shaping, MEASURING);
  }

  /** A font may claim a colour emoji and yet have no outline for it. */
  @Override
  public double inkWidth(String text) {
    Font font = fontFor(text, Face.PLAIN);
    if (font.canDisplayUpTo(text) >= 0) {
      // The fonts may have become ready since they were asked.
      return InstalledFonts.areReady() && InstalledFonts.withText(text).isEmpty() ? 0 : SEARCHING;
    }
    TextLayout layout = layOut(text, font);
    return layout.getBounds().isEmpty() ? 0 : layout.getAdvance();
  }
}
