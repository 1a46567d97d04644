package org.twinline.console.font;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinline.console.raster.Sprite;
import org.twinline.emulator.Picture;

/** A font of colour emoji. Any thread may use it, and damage in it only loses glyphs. */
public final class EmojiFont {
  private static final int EMOJI_STYLE = 0xfe0f;
  private static final int JOINER = 0x200d;

  private final FontFile font;
  private final boolean layered;

  private EmojiFont(FontFile font, boolean layered) {
    this.font = font;
    this.layered = layered;
  }

  /** Reads a font file, if it has colour glyphs in a known format. The bytes must not change. */
  public static Optional<EmojiFont> read(ByteBuffer bytes) {
    try {
      var font = new FontFile(bytes);
      boolean bitmaps = font.has("CBDT") || font.has("sbix");
      return bitmaps || (font.has("COLR") && font.has("glyf"))
          ? Optional.of(new EmojiFont(font, !bitmaps))
          : Optional.empty();
    } catch (DamagedFontException e) {
      return Optional.empty();
    }
  }

  /**
   * Draws an emoji, if the font has it in colour. If the font does not join a sequence, its parts
   * are drawn side by side.
   *
   * @param width the room for one glyph
   * @param maxWidth the room for all of them
   */
  public Optional<Sprite> draw(String emoji, int width, int maxWidth, int height) {
    try {
      var budget = new Budget();
      List<Integer> glyphs = glyphs(emoji, budget);
      return layered
          ? drawLayers(glyphs, width, maxWidth, height, budget)
          : drawBitmaps(glyphs, width, maxWidth, height);
    } catch (DamagedFontException e) {
      return Optional.empty();
    }
  }

  /** Most fonts join sequences without their variation selectors, but some need them. */
  List<Integer> glyphs(String emoji, Budget budget) {
    if (emoji.isEmpty() || font.glyph(emoji.codePointAt(0)) == 0) {
      return List.of();
    }
    List<Integer> without = shape(emoji.replace(Character.toString(EMOJI_STYLE), ""), budget);
    if (emoji.indexOf(EMOJI_STYLE) < 0 || font.glyph(EMOJI_STYLE) == 0) {
      return without;
    }
    List<Integer> with = shape(emoji, budget);
    return with.size() <= without.size() ? with : without;
  }

  private List<Integer> shape(String text, Budget budget) {
    List<Integer> glyphs = new ArrayList<>();
    text.codePoints().map(font::glyph).forEach(glyphs::add);
    if (font.has("morx")) {
      AppleSubstitutions.apply(font.table("morx"), glyphs, budget);
    } else if (font.has("GSUB")) {
      Substitutions.apply(font.table("GSUB"), glyphs, budget);
    }
    glyphs.removeAll(List.of(0, font.glyph(JOINER), font.glyph(EMOJI_STYLE)));
    return glyphs;
  }

  private Optional<Sprite> drawLayers(
      List<Integer> glyphs, int width, int maxWidth, int height, Budget budget) {
    List<Integer> colored =
        glyphs.stream().filter(glyph -> LayeredGlyphs.has(font, glyph)).toList();
    if (colored.isEmpty()) {
      return Optional.empty();
    }
    var sprite = new Sprite(Math.min(maxWidth, colored.size() * width), height);
    new LayeredGlyphs(font, budget, sprite).paint(colored);
    return Optional.of(sprite);
  }

  private Optional<Sprite> drawBitmaps(List<Integer> glyphs, int width, int maxWidth, int height) {
    List<Picture> pictures = new ArrayList<>();
    for (int glyph : glyphs) {
      Optional.ofNullable(new BitmapGlyphs(font).picture(glyph, height)).ifPresent(pictures::add);
    }
    if (pictures.isEmpty()) {
      return Optional.empty();
    }
    var sprite = new Sprite(Math.min(maxWidth, pictures.size() * width), height);
    int room = sprite.width() / pictures.size();
    for (int i = 0; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      double scale = Math.min((double) room / picture.width(), (double) height / picture.height());
      int across = (int) Math.round(picture.width() * scale);
      int down = (int) Math.round(picture.height() * scale);
      sprite.draw(picture, i * room + (room - across) / 2, (height - down) / 2, across, down);
    }
    return Optional.of(sprite);
  }
}
