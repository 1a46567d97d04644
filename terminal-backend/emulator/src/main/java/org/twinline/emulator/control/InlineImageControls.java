package org.twinline.emulator.control;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;
import org.twinline.emulator.control.PictureWriter.CursorEnd;
import org.twinline.emulator.control.PictureWriter.Placement;
import org.twinline.emulator.parser.StringSink;
import org.twinline.emulator.picture.Base64File;

/** iTerm2's inline images, OSC 1337. A file that is not inline, which is a download, is dropped. */
final class InlineImageControls {
  /** What the command and its arguments may take. A string with more is dropped. */
  private static final int MAX_HEADER = 8192;

  /** A taller picture is made smaller. */
  private static final int MAX_ROWS = 1000;

  private record Transfer(Map<String, String> arguments, Base64File file) {}

  private final HostConnection host;
  private final PageParts page;
  private final WindowControls window;
  private @Nullable Transfer multipart;

  InlineImageControls(HostConnection host, PageParts page, WindowControls window) {
    this.host = host;
    this.page = page;
    this.window = window;
  }

  void reset() {
    multipart = null;
  }

  /** Begins a string, from after {@code 1337;}. */
  StringSink open() {
    return new Command();
  }

  private final class Command implements StringSink {
    private final StringBuilder header = new StringBuilder();
    private @Nullable Transfer whole;
    private @Nullable Base64File data;

    @Override
    public void put(int character) {
      if (data != null) {
        data.put(character);
      } else if (header.length() < MAX_HEADER) {
        header.append((char) character);
        if (character == '=' && multipart != null && "FilePart=".contentEquals(header)) {
          data = multipart.file();
        } else if (character == ':' && header.indexOf("File=") == 0) {
          whole = begin(header.substring("File=".length(), header.length() - 1));
          data = whole == null ? null : whole.file();
          header.setLength(MAX_HEADER);
        }
      }
    }

    @Override
    public void end() {
      String command = header.length() < MAX_HEADER ? header.toString() : "";
      if (whole != null) {
        finish(whole);
      } else if (command.startsWith("MultipartFile=")) {
        multipart = begin(command.substring("MultipartFile=".length()));
      } else if (command.equals("FileEnd") && multipart != null) {
        finish(multipart);
        multipart = null;
      } else if (command.equals("ReportCellSize")) {
        String size = window.cellHeight() + ".0;" + window.cellWidth() + ".0";
        host.replyOsc("1337;ReportCellSize=" + size + ";1.0", false);
      }
    }
  }

  private static @Nullable Transfer begin(String text) {
    Map<String, String> arguments = new HashMap<>();
    for (String pair : text.split(";", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        arguments.put(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    return "1".equals(arguments.get("inline")) ? new Transfer(arguments, new Base64File()) : null;
  }

  private void finish(Transfer transfer) {
    host.runUnlocked(
        () -> {
          try {
            Picture picture = transfer.file().decode();
            return () -> show(picture, transfer.arguments());
          } catch (IllegalArgumentException e) {
            return () -> host.refusePicture(e);
          }
        });
  }

  private void show(Picture picture, Map<String, String> arguments) {
    var writer = new PictureWriter(page);
    writer.wrapIfPending();
    double ownColumns = (double) picture.width() / window.cellWidth();
    double ownRows = (double) picture.height() / window.cellHeight();
    double across =
        cells(arguments.get("width"), window.cellWidth(), page.screen().columns()) / ownColumns;
    double down =
        cells(arguments.get("height"), window.cellHeight(), page.screen().rows()) / ownRows;
    if (across == 0 || down == 0) {
      across = across + down == 0 ? 1 : across + down;
      down = across;
    } else if (!"0".equals(arguments.get("preserveAspectRatio"))) {
      across = Math.min(across, down);
      down = across;
    }
    double columns = ownColumns * across;
    double rows = ownRows * down;
    int room = Math.max(1, page.cursor().lastColumn() + 1 - page.cursor().column());
    double shrink = Math.min(1, Math.min(room / columns, MAX_ROWS / rows));
    writer.write(
        new Placement(picture, columns * shrink, rows * shrink, false),
        "1".equals(arguments.get("doNotMoveCursor")) ? CursorEnd.UNMOVED : CursorEnd.BOTTOM_RIGHT);
  }

  /** Reads a size in cells, pixels or percent. It is 0 if the picture's own size is to be used. */
  private static double cells(@Nullable String size, int cellPixels, int screenCells) {
    if (size == null) {
      return 0;
    }
    int digits = size.length() - (size.endsWith("px") ? 2 : size.endsWith("%") ? 1 : 0);
    double number = Math.max(0, OscControls.number(size.substring(0, digits)));
    return size.endsWith("px")
        ? number / cellPixels
        : size.endsWith("%") ? number * screenCells / 100 : number;
  }
}
