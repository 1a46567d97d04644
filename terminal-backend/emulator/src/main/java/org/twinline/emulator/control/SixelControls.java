package org.twinline.emulator.control;

import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;
import org.twinline.emulator.control.PictureWriter.CursorEnd;
import org.twinline.emulator.control.PictureWriter.Placement;
import org.twinline.emulator.parser.Sequence;
import org.twinline.emulator.parser.StringSink;
import org.twinline.emulator.picture.PictureLimits;
import org.twinline.emulator.picture.SixelDecoder;
import org.twinline.emulator.picture.SixelPalette;

/** Sixel pictures, and XTSMGRAPHICS, which asks how large and colourful they may be. */
final class SixelControls {
  private final HostConnection host;
  private final PageParts page;
  private final WindowControls window;
  private @Nullable SixelPalette shared;

  SixelControls(HostConnection host, PageParts page, WindowControls window) {
    this.host = host;
    this.page = page;
    this.window = window;
  }

  void reset() {
    shared = null;
  }

  /** Begins a picture. Its second parameter is 1 if unpainted pixels leave the screen as it is. */
  StringSink open(Sequence head) {
    boolean seeThrough = head.get(1) == 1;
    var decoder = new SixelDecoder(palette());
    return new StringSink() {
      @Override
      public void put(int character) {
        decoder.put(character);
      }

      @Override
      public void end() {
        try {
          decoder.finish().ifPresent(picture -> show(picture, decoder.aspect(), seeThrough));
        } catch (IllegalArgumentException e) {
          host.refusePicture(e);
        }
      }
    };
  }

  /** XTSMGRAPHICS. Neither the registers nor the size can be changed. */
  void report(Sequence sequence) {
    int item = sequence.get(0);
    int action = sequence.get(1);
    String answer;
    if (item != 1 && item != 2) {
      answer = "1;0";
    } else if (action < 1 || action > 4) {
      answer = "2;0";
    } else if (item == 1) {
      answer = "0;" + SixelPalette.REGISTERS;
    } else if (action == 4) {
      int side = (int) Math.sqrt(PictureLimits.MAX_PIXELS);
      answer = "0;" + side + ";" + side;
    } else {
      long width =
          Math.min((long) page.screen().columns() * window.cellWidth(), PictureLimits.MAX_SIDE);
      long height =
          Math.min((long) page.screen().rows() * window.cellHeight(), PictureLimits.MAX_SIDE);
      answer = "0;" + width + ";" + Math.min(height, PictureLimits.MAX_PIXELS / width);
    }
    host.replyCsi("?" + item + ";" + answer + "S");
  }

  private SixelPalette palette() {
    if (page.modes().has(Mode.PRIVATE_SIXEL_COLORS)) {
      return new SixelPalette();
    }
    if (shared == null) {
      shared = new SixelPalette();
    }
    return shared;
  }

  private void show(Picture picture, int aspect, boolean seeThrough) {
    var placement =
        new Placement(
            picture,
            (double) picture.width() / window.cellWidth(),
            (double) picture.height() * aspect / window.cellHeight(),
            seeThrough);
    var writer = new PictureWriter(page);
    if (page.modes().has(Mode.SIXEL_AT_HOME)) {
      writer.writeAtHome(placement);
    } else {
      writer.wrapIfPending();
      boolean right = page.modes().has(Mode.SIXEL_CURSOR_RIGHT);
      writer.write(placement, right ? CursorEnd.BOTTOM_RIGHT : CursorEnd.BOTTOM_LEFT);
    }
  }
}
