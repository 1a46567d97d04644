package org.twinline.console.paint;

/**
 * Draws box-drawing, block and Powerline characters to fill a cell exactly. A font's own glyphs
 * leave gaps between cells at most sizes.
 */
final class BoxGlyphs {
  /** For U+2500 to U+257F, the arms that go up, right, down and left: light, heavy or double. */
  private static final String ARMS =
      """
      .l.l .h.h l.l. h.h. .l.l .h.h l.l. h.h. .l.l .h.h l.l. h.h. .ll. .hl. .lh. .hh.
      ..ll ..lh ..hl ..hh ll.. lh.. hl.. hh.. l..l l..h h..l h..h lll. lhl. hll. llh.
      hlh. hhl. lhh. hhh. l.ll l.lh h.ll l.hl h.hl h.lh l.hh h.hh .lll .llh .hll .hlh
      .lhl .lhh .hhl .hhh ll.l ll.h lh.l lh.h hl.l hl.h hh.l hh.h llll lllh lhll lhlh
      hlll llhl hlhl hllh hhll llhh lhhl hhlh lhhh hlhh hhhl hhhh .l.l .h.h l.l. h.h.
      .d.d d.d. .dl. .ld. .dd. ..ld ..dl ..dd ld.. dl.. dd.. l..d d..l d..d ldl. dld.
      ddd. l.ld d.dl d.dd .dld .ldl .ddd ld.d dl.l dd.d ldld dldl dddd .ll. ..ll l..l
      ll.. .... .... .... ...l l... .l.. ..l. ...h h... .h.. ..h. .h.l l.h. .l.h h.l.
      """;

  /** For U+2596 to U+259F, the quadrants in reading order. */
  private static final String QUADRANTS = "..#. ...# #... #.## #..# ###. ##.# .#.. .##. .###";

  private static final char NONE = '.';
  private static final char DOUBLE = 'd';

  private final CellMask mask;
  private final int width;
  private final int height;
  private final int stroke;

  private BoxGlyphs(int width, int height) {
    this.width = width;
    this.height = height;
    mask = new CellMask(width, height);
    stroke = Math.max(1, Math.round(width / 9f));
  }

  static boolean covers(int codePoint) {
    return (codePoint >= 0x2500 && codePoint <= 0x259f)
        || (codePoint >= 0x23ba && codePoint <= 0x23bd)
        || codePoint == 0xe0b0
        || codePoint == 0xe0b2;
  }

  /** Returns the ink of a character that {@link #covers} accepts, in a cell of this size. */
  static CellMask draw(int codePoint, int width, int height) {
    var glyph = new BoxGlyphs(width, height);
    if (codePoint < 0x2500) {
      glyph.scanLine(codePoint - 0x23ba);
    } else if (codePoint < 0x2580) {
      glyph.box(codePoint);
    } else if (codePoint <= 0x259f) {
      glyph.block(codePoint);
    } else {
      glyph.arrowhead(codePoint == 0xe0b0);
    }
    return glyph.mask;
  }

  private void box(int c) {
    int start = (c - 0x2500) * 5;
    String arms = ARMS.substring(start, start + 4);
    if (c >= '╭' && c <= '╰') {
      arc(arms.charAt(1) == NONE ? -1 : 1, arms.charAt(2) == NONE ? -1 : 1);
    } else if (c >= '╱' && c <= '╳') {
      diagonals(c != '╲', c != '╱');
    } else {
      lines(arms);
      if (c >= '┄' && c <= '┋') {
        dashes(c <= '┇' ? 3 : 4, arms.charAt(0) != NONE);
      } else if (c >= '╌' && c <= '╏') {
        dashes(2, arms.charAt(0) != NONE);
      }
    }
  }

  /** Lays double arms down as solid bands, hollows them, and then adds the single arms. */
  private void lines(String arms) {
    for (int side = 0; side < 4; side++) {
      if (arms.charAt(side) == DOUBLE) {
        arm(side, 3 * stroke, crossing(arms, side), false, CellMask.SOLID);
      }
    }
    for (int side = 0; side < 4; side++) {
      if (arms.charAt(side) == DOUBLE) {
        arm(side, stroke, stroke, false, 0);
      }
    }
    for (int side = 0; side < 4; side++) {
      char weight = arms.charAt(side);
      if (weight != NONE && weight != DOUBLE) {
        boolean endsAtDouble =
            arms.charAt((side + 1) % 4) == DOUBLE
                && arms.charAt((side + 3) % 4) == DOUBLE
                && arms.charAt((side + 2) % 4) == NONE;
        arm(side, thickness(weight), crossing(arms, side), endsAtDouble, CellMask.SOLID);
      }
    }
  }

  private int thickness(char weight) {
    return weight == DOUBLE ? 3 * stroke : weight == 'h' ? 2 * stroke : stroke;
  }

  private int crossing(String arms, int side) {
    return Math.max(thickness(arms.charAt((side + 1) % 4)), thickness(arms.charAt((side + 3) % 4)));
  }

  /** Fills from one side of the cell through the band that crosses it, or just up to that band. */
  private void arm(int side, int thickness, int band, boolean stopsShort, int alpha) {
    boolean vertical = side % 2 == 0;
    int length = vertical ? height : width;
    int bandStart = centred(length, band);
    int bandEnd = bandStart + band;
    boolean fromStart = side == 0 || side == 3;
    int from = fromStart ? 0 : stopsShort ? bandEnd : bandStart;
    int to = !fromStart ? length : stopsShort ? bandStart : bandEnd;
    int across = centred(vertical ? width : height, thickness);
    if (vertical) {
      mask.fill(across, from, across + thickness, to, alpha);
    } else {
      mask.fill(from, across, to, across + thickness, alpha);
    }
  }

  private static int centred(int length, int thickness) {
    return Math.floorDiv(length - thickness, 2);
  }

  private void dashes(int count, boolean vertical) {
    int length = vertical ? height : width;
    int gap = Math.max(1, length / count / 3);
    for (int i = 1; i <= count; i++) {
      int end = length * i / count;
      mask.fill(
          vertical ? 0 : end - gap,
          vertical ? end - gap : 0,
          vertical ? width : end,
          vertical ? end : height,
          0);
    }
  }

  /** Draws a rounded corner whose arms leave in the given directions. */
  private void arc(int towardsX, int towardsY) {
    double lineX = centred(width, stroke) + stroke / 2.0;
    double lineY = centred(height, stroke) + stroke / 2.0;
    double radius = Math.max(0, Math.min(lineX, lineY) - 0.5);
    mask.shade(
        (x, y) -> {
          double dx = radius - (x - lineX) * towardsX;
          double dy = radius - (y - lineY) * towardsY;
          double distance = dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy);
          return stroke / 2.0 - Math.abs(distance - radius);
        });
  }

  private void diagonals(boolean rising, boolean falling) {
    double length = Math.hypot(width, height);
    mask.shade(
        (x, y) -> {
          double fromRising = Math.abs(x * height - (height - y) * width) / length;
          double fromFalling = Math.abs(x * height - y * width) / length;
          return stroke / 2.0
              - Math.min(rising ? fromRising : length, falling ? fromFalling : length);
        });
  }

  private void arrowhead(boolean pointsRight) {
    mask.shade(
        (x, y) -> width * (1 - Math.abs(2 * y / height - 1)) - (pointsRight ? x : width - x));
  }

  /** Draws the VT100's scan lines 1, 3, 7 and 9. Scan line 5 is the ordinary horizontal. */
  private void scanLine(int index) {
    int y = (height - stroke) * (index < 2 ? index : index + 1) / 4;
    mask.fill(0, y, width, y + stroke, CellMask.SOLID);
  }

  private void block(int c) {
    if (c == '▀') {
      eighths(0, 0, 8, 4);
    } else if (c <= '█') {
      eighths(0, '█' - c, 8, 8);
    } else if (c <= '▏') {
      eighths(0, 0, '▐' - c, 8);
    } else if (c == '▐') {
      eighths(4, 0, 8, 8);
    } else if (c <= '▓') {
      mask.fill(0, 0, width, height, 64 * (c - '▐'));
    } else if (c == '▔') {
      eighths(0, 0, 8, 1);
    } else if (c == '▕') {
      eighths(7, 0, 8, 8);
    } else {
      for (int i = 0; i < 4; i++) {
        if (QUADRANTS.charAt((c - '▖') * 5 + i) != NONE) {
          eighths(i % 2 * 4, i / 2 * 4, i % 2 * 4 + 4, i / 2 * 4 + 4);
        }
      }
    }
  }

  private void eighths(int left, int top, int right, int bottom) {
    int x = Math.min(width - 1, (width * left + 4) / 8);
    int y = Math.min(height - 1, (height * top + 4) / 8);
    mask.fill(
        x,
        y,
        Math.max(x + 1, (width * right + 4) / 8),
        Math.max(y + 1, (height * bottom + 4) / 8),
        CellMask.SOLID);
  }
}
