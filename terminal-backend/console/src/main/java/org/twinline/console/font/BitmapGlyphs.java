package org.twinline.console.font;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;

/**
 * Glyphs that are PNG files: Google's {@code CBLC} and {@code CBDT} tables, and Apple's {@code
 * sbix}.
 */
final class BitmapGlyphs {
  private static final int MAX_STRIKES = 64;

  private final FontFile font;

  BitmapGlyphs(FontFile font) {
    this.font = font;
  }

  /** Returns a glyph from the strike that best suits a size in pixels, or null if none has it. */
  @Nullable Picture picture(int glyph, int size) {
    boolean apple = font.has("sbix");
    Table table = font.table(apple ? "sbix" : "CBLC");
    List<Table> strikes = new ArrayList<>();
    for (int i = 0; i < Math.min(table.u32(4), MAX_STRIKES); i++) {
      strikes.add(apple ? table.follow32(8 + 4L * i) : table.at(8 + 48L * i));
    }
    ToIntFunction<Table> ppem = strike -> apple ? strike.u16(0) : strike.u8(45);
    // The smallest that is large enough comes first, and those that need enlarging come last.
    strikes.sort(
        Comparator.comparingInt(
            strike ->
                (ppem.applyAsInt(strike) < size ? 1 << 16 : 0)
                    + Math.abs(ppem.applyAsInt(strike) - size)));
    for (Table strike : strikes) {
      Picture picture = apple ? fromSbix(strike, glyph, true) : fromCbdt(table, strike, glyph);
      if (picture != null) {
        return picture;
      }
    }
    return null;
  }

  private @Nullable Picture fromSbix(Table strike, int glyph, boolean mayRefer) {
    long length =
        glyph < font.glyphCount() ? strike.u32(8 + 4L * glyph) - strike.u32(4 + 4L * glyph) : 0;
    if (length <= 8) {
      return null;
    }
    Table data = strike.follow32(4 + 4L * glyph);
    String type = data.tag(4);
    if (type.equals("dupe") || type.equals("flip")) {
      Picture other = mayRefer ? fromSbix(strike, data.u16(8), false) : null;
      return other != null && type.equals("flip") ? mirrored(other) : other;
    }
    return decode(data.bytes(8, length - 8));
  }

  private static Picture mirrored(Picture picture) {
    int width = picture.width();
    int[] pixels = new int[width * picture.height()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = picture.pixel(width - 1 - i % width, i / width);
    }
    return Picture.of(width, picture.height(), pixels);
  }

  private @Nullable Picture fromCbdt(Table cblc, Table strike, int glyph) {
    Table ranges = cblc.at(strike.u32(0));
    int index = ranges.floor(strike.u32(8), 8, glyph);
    if (index < 0 || glyph > ranges.u16(8L * index + 2)) {
      return null;
    }
    Table subtable = ranges.follow32(8L * index + 4);
    long offset = imageOffset(subtable, glyph, glyph - ranges.u16(8L * index));
    int metricsBytes =
        switch (subtable.u16(2)) {
          case 17 -> 5;
          case 18 -> 8;
          case 19 -> 0;
          default -> -1;
        };
    if (offset < 0 || metricsBytes < 0) {
      return null;
    }
    Table image = font.table("CBDT").at(subtable.u32(4) + offset + metricsBytes);
    return decode(image.bytes(4, image.u32(0)));
  }

  /** Reads one of the five formats of index, and returns a negative number for no image. */
  private static long imageOffset(Table subtable, int glyph, long index) {
    Table body = subtable.at(8);
    return switch (subtable.u16(0)) {
      case 1 -> body.u32(4 * index + 4) > body.u32(4 * index) ? body.u32(4 * index) : -1;
      case 2 -> body.u32(0) * index;
      case 3 -> body.u16(2 * index + 2) > body.u16(2 * index) ? body.u16(2 * index) : -1;
      case 4 -> {
        int found = body.at(4).find(body.u32(0), 4, glyph);
        yield found < 0 ? -1 : body.u16(6 + 4L * found);
      }
      case 5 -> body.u32(0) * body.at(16).find(body.u32(12), 2, glyph);
      default -> -1;
    };
  }

  private static @Nullable Picture decode(byte[] file) {
    try {
      return Picture.decode(file);
    } catch (IllegalArgumentException e) {
      // Another strike may have the glyph in a format that can be decoded.
      return null;
    }
  }
}
