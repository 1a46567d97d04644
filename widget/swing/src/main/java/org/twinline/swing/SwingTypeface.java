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
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

  /** Java2D's fonts may be used on any thread, so this simply tries the text out. */
  @Override
  public void load(String text, Face face) {
    if (inkWidth(text) > 0) {
      draw(List.of(new Placed(text, face, 0, cell.baseline(), 1, 1)), cell.width(), cell.height());
    }
  }

  @Override
  public int[] draw(List<Placed> characters, int width, int height) {
    var sheet = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = sheet.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    for (Placed character : characters) {
      Font font =
          fontFor(character.text(), character.face()).orElseGet(() -> fonts.get(Face.PLAIN));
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
  private Optional<Font> fontFor(String text, Face face) {
    Font own = Objects.requireNonNull(fonts.get(face));
    if (text.length() == 1 && text.charAt(0) < 0x80) {
      return Optional.of(own);
    }
    Supplier<Optional<Font>> usual =
        () ->
            Stream.of(own, fallbacks.get(face), fonts.get(Face.PLAIN), fallbacks.get(Face.PLAIN))
                .filter(font -> draws(font, text))
                .findFirst();
    Supplier<Optional<Font>> installed =
        () ->
            InstalledFonts.all().stream()
                .filter(font -> font.canDisplayUpTo(text) < 0)
                .map(font -> font.deriveFont(own.getStyle(), own.getSize2D()))
                .filter(font -> draws(font, text))
                .findFirst();
    // A logical font takes a joiner from another font than its letters, which then do not join.
    return hasJoiner(text) ? installed.get().or(usual) : usual.get().or(installed);
  }

  /** A font may claim a colour emoji and yet have no outline for it. */
  private static boolean draws(Font font, String text) {
    return font.canDisplayUpTo(text) < 0 && !layOut(text, font).getBounds().isEmpty();
  }

  private static boolean hasJoiner(String text) {
    return text.indexOf('\u200d') >= 0;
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

  @Override
  public double inkWidth(String text) {
    if (hasJoiner(text) && !InstalledFonts.areReady()) {
      return SEARCHING;
    }
    Optional<Font> font = fontFor(text, Face.PLAIN);
    if (font.isPresent()) {
      return layOut(text, font.get()).getAdvance();
    }
    // The installed fonts may have become ready just after they were asked.
    return InstalledFonts.areReady() && fontFor(text, Face.PLAIN).isEmpty() ? 0 : SEARCHING;
  }
}
