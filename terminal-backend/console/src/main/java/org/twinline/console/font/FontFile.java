package org.twinline.console.font;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The tables of a font, or of the first in a collection, with its character map and metrics. */
final class FontFile {
  private final Map<String, Table> tables = new HashMap<>();

  FontFile(ByteBuffer bytes) {
    var file = new Table(bytes, 0);
    Table directory = file.tag(0).equals("ttcf") ? file.follow32(12) : file;
    for (int i = 0; i < directory.u16(4); i++) {
      Table entry = directory.at(12 + 16L * i);
      tables.put(entry.tag(0), file.at(entry.u32(8)));
    }
  }

  boolean has(String tag) {
    return tables.containsKey(tag);
  }

  Table table(String tag) {
    Table table = tables.get(tag);
    if (table == null) {
      throw new DamagedFontException("the font has no " + tag + " table");
    }
    return table;
  }

  int glyphCount() {
    return table("maxp").u16(4);
  }

  int ascent() {
    return table("hhea").i16(4);
  }

  /** Returns how far lines reach below the baseline, as a positive number. */
  int descent() {
    return -table("hhea").i16(6);
  }

  int advance(int glyph) {
    return table("hmtx").u16(4L * Math.min(glyph, table("hhea").u16(34) - 1));
  }

  /** Returns a character's glyph, or 0 if it has none. */
  int glyph(int codePoint) {
    Table cmap = table("cmap");
    int glyph = 0;
    for (int i = 0; i < Math.min(cmap.u16(2), 16) && glyph == 0; i++) {
      int platform = cmap.u16(4 + 8L * i);
      Table map = cmap.follow32(8 + 8L * i);
      if (platform == 0 || platform == 3) {
        glyph =
            switch (map.u16(0)) {
              case 4 -> inSegments(map, codePoint);
              case 12 -> inGroups(map, codePoint);
              default -> 0;
            };
      }
    }
    return glyph;
  }

  private static int inSegments(Table map, int codePoint) {
    int arrayBytes = map.u16(6);
    int segment = map.at(14).floor(arrayBytes / 2, 2, codePoint - 1) + 1;
    if (segment >= arrayBytes / 2) {
      return 0;
    }
    Table start = map.at(16 + arrayBytes + 2L * segment);
    int index = codePoint - start.u16(0);
    Table rangeOffset = start.at(2L * arrayBytes);
    if (index < 0) {
      return 0;
    }
    int glyph = rangeOffset.u16(0) == 0 ? codePoint : rangeOffset.follow16(0).u16(2L * index);
    return glyph == 0 ? 0 : (glyph + start.i16(arrayBytes)) & 0xffff;
  }

  private static int inGroups(Table map, int codePoint) {
    long low = 0;
    long high = map.u32(12);
    while (low < high) {
      long middle = (low + high) / 2;
      Table group = map.at(16 + 12 * middle);
      if (codePoint < group.u32(0)) {
        high = middle;
      } else if (codePoint > group.u32(4)) {
        low = middle + 1;
      } else {
        return (group.i32(8) + codePoint - group.i32(0)) & 0xffff;
      }
    }
    return 0;
  }
}
