package org.twinline.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Line;
import org.twinline.emulator.Picture;

/**
 * No bytes, as Sixel data, as an image file or as its arguments, make the emulator throw or swallow
 * the text that follows. Every picture that it keeps can be read, before and after rewrapping.
 */
public final class PictureFuzzer {
  private static final String SMALL_FILE =
      Picture.of(3, 2, new int[6]).toSequence().replaceFirst(".*:", ":");

  private PictureFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "");
    var emulator = new Emulator(12, 4);
    emulator.write("\033P0;1q" + text + "\033\\");
    emulator.write("\033]1337;File=inline=1:" + Base64.getEncoder().encodeToString(data) + "\007");
    emulator.write("\033]1337;File=inline=1;" + text + SMALL_FILE + "\r\n\033[Kend");
    if (!emulator.rowText(emulator.cursorRow()).equals("end")) {
      throw new AssertionError("the text after the pictures was lost");
    }
    for (int columns : new int[] {12, 3, 20}) {
      emulator.resize(columns, 4);
      for (Line line : emulator.frame(0).lines()) {
        for (int column = 0; column < columns; column++) {
          line.picture(column)
              .ifPresent(
                  tile ->
                      tile.picture()
                          .pixel(tile.picture().width() - 1, tile.picture().height() - 1));
        }
      }
    }
  }
}
