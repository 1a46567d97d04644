package org.twinline.console.font;

import org.twinline.console.raster.Sprite;

/** What a layered glyph is painted on. A colour is four premultiplied floats, with alpha first. */
final class Canvas {
  static final int CHANNELS = 4;

  // The modes of PaintComposite.
  private static final int SOURCE_OVER = 3;
  private static final int SCREEN = 13;
  private static final int OVERLAY = 14;
  private static final int DARKEN = 15;
  private static final int LIGHTEN = 16;
  private static final int HARD_LIGHT = 19;
  private static final int SOFT_LIGHT = 20;
  private static final int DIFFERENCE = 21;
  private static final int MULTIPLY = 23;

  private final float[] channels;

  Canvas(int pixels) {
    channels = new float[CHANNELS * pixels];
  }

  /** Lays a colour over a share of a pixel. */
  void paint(int pixel, float[] color, float cover) {
    for (int channel = 0, at = CHANNELS * pixel; channel < CHANNELS; channel++, at++) {
      channels[at] = color[channel] * cover + channels[at] * (1 - color[0] * cover);
    }
  }

  /** Lays another canvas over this one. */
  void paint(Canvas source) {
    combine(source, SOURCE_OVER);
  }

  /** Combines a source with this backdrop, in one of COLR's composite modes. */
  void combine(Canvas source, int mode) {
    for (int pixel = 0; pixel < channels.length; pixel += CHANNELS) {
      float top = source.channels[pixel];
      float bottom = channels[pixel];
      float topShare = sourceShare(mode, bottom);
      float bottomShare = backdropShare(mode, top);
      for (int at = pixel; at < pixel + CHANNELS; at++) {
        float over = source.channels[at];
        if (mode >= SCREEN && at > pixel && top > 0 && bottom > 0) {
          over =
              over * (1 - bottom) + top * bottom * blend(mode, over / top, channels[at] / bottom);
        }
        channels[at] = Math.min(1, over * topShare + channels[at] * bottomShare);
      }
    }
  }

  void copyTo(Sprite sprite) {
    for (int pixel = 0, at = 0; at < channels.length; pixel++, at += CHANNELS) {
      sprite.pixels()[pixel] =
          Sprite.pack(channels[at], channels[at + 1], channels[at + 2], channels[at + 3]);
    }
  }

  private static float sourceShare(int mode, float backdropAlpha) {
    return switch (mode) {
      case 0, 2, 6, 8 -> 0; // clear, destination, destination in, destination out
      case 5, 9 -> backdropAlpha; // source in, source atop
      case 4, 7, 10, 11 -> 1 - backdropAlpha; // destination over, source out, destination atop, xor
      default -> 1;
    };
  }

  private static float backdropShare(int mode, float sourceAlpha) {
    return switch (mode) {
      case 0, 1, 5, 7 -> 0; // clear, source, source in, source out
      case 2, 4, 12 -> 1; // destination, destination over, plus
      case 6, 10 -> sourceAlpha; // destination in, destination atop
      default -> 1 - sourceAlpha;
    };
  }

  /** The rarer blend modes paint the source as it is. */
  private static float blend(int mode, float source, float backdrop) {
    return switch (mode) {
      case MULTIPLY -> source * backdrop;
      case SCREEN -> source + backdrop - source * backdrop;
      case OVERLAY -> hardLight(backdrop, source);
      case DARKEN -> Math.min(source, backdrop);
      case LIGHTEN -> Math.max(source, backdrop);
      case DIFFERENCE -> Math.abs(source - backdrop);
      case HARD_LIGHT -> hardLight(source, backdrop);
      case SOFT_LIGHT ->
          backdrop
              + (2 * source - 1)
                  * (source <= 0.5f
                      ? backdrop * (1 - backdrop)
                      : (float) Math.sqrt(backdrop) - backdrop);
      default -> source;
    };
  }

  private static float hardLight(float light, float base) {
    return light <= 0.5f ? 2 * light * base : 1 - 2 * (1 - light) * (1 - base);
  }
}
