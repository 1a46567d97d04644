package org.twinline.fuzz;

import java.nio.ByteBuffer;
import java.util.List;
import org.twinline.console.font.EmojiFont;

/** No bytes, as a font file, make the drawing of an emoji throw or hang. */
public final class FontFuzzer {
  private static final List<String> EMOJI = List.of("😀", "👍🏽", "❤\ufe0f", "😀\u200d👍\u200d❤");

  private FontFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    EmojiFont.read(ByteBuffer.wrap(data))
        .ifPresent(font -> EMOJI.forEach(emoji -> font.draw(emoji, 6, 12, 6)));
  }
}
