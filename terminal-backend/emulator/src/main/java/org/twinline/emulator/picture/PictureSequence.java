package org.twinline.emulator.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.twinline.emulator.Picture;

/** Writes a picture as a PNG file in an OSC 1337 sequence, without {@code java.desktop}. */
public final class PictureSequence {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** Eight bits for each of red, green, blue and alpha, and the only compression and filters. */
  private static final byte[] FORMAT = {8, 6, 0, 0, 0};

  /** The filter that stores each byte's difference from the pixel to its left. */
  private static final byte SUB = 1;

  private PictureSequence() {}

  public static String of(Picture picture, String width) {
    byte[] file = png(picture);
    PictureLimits.checkFile(file.length);
    return "\033]1337;File=inline=1;size="
        + file.length
        + ";width="
        + width
        + ":"
        + Base64.getEncoder().encodeToString(file)
        + "\007";
  }

  private static byte[] png(Picture picture) {
    var file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    var header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    chunk(file, "IHDR", header.put(FORMAT).array());
    chunk(file, "IDAT", compressedRows(picture));
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] compressedRows(Picture picture) {
    var compressed = new ByteArrayOutputStream();
    byte[] row = new byte[1 + 4 * picture.width()];
    try (var out = new DeflaterOutputStream(compressed)) {
      for (int y = 0; y < picture.height(); y++) {
        var pixels = ByteBuffer.wrap(row).put(SUB);
        for (int x = 0; x < picture.width(); x++) {
          pixels.putInt(Integer.rotateLeft(picture.pixel(x, y), 8));
        }
        for (int i = row.length - 1; i > 4; i--) {
          row[i] = (byte) (row[i] - row[i - 4]);
        }
        out.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    var crc = new CRC32();
    crc.update(name);
    crc.update(data);
    file.writeBytes(ByteBuffer.allocate(8).putInt(data.length).put(name).array());
    file.writeBytes(data);
    file.writeBytes(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
  }
}
