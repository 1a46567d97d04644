package org.twinline.emulator.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStreamImpl;
import org.twinline.emulator.Picture;

/**
 * Image files and {@code BufferedImage}s. This is the only class that needs {@code java.desktop}.
 */
public final class ImageFiles {
  private ImageFiles() {}

  public static Picture copyOf(BufferedImage image) {
    int width = image.getWidth();
    PictureLimits.checkSize(width, image.getHeight());
    int[][] rows = new int[image.getHeight()][];
    for (int y = 0; y < rows.length; y++) {
      rows[y] =
          isGrey(image.getColorModel())
              ? greyRow(image, y)
              : image.getRGB(0, y, width, 1, null, 0, width);
    }
    return new Bitmap(width, rows.length, rows);
  }

  static Picture decode(byte[] file, int length) {
    String format = format(new String(file, 0, Math.min(length, 4), StandardCharsets.ISO_8859_1));
    if (format.equals("TIFF")) {
      return RawTiff.decode(file, length);
    }
    ImageReader reader = reader(format);
    try (var input = new ArrayInput(file, length)) {
      reader.setInput(input, true, true);
      PictureLimits.checkSize(reader.getWidth(0), reader.getHeight(0));
      Picture picture = copyOf(reader.read(0));
      return format.equals("JPEG")
          ? JpegOrientation.apply(picture, ByteBuffer.wrap(file, 0, length))
          : picture;
    } catch (IOException | RuntimeException e) {
      // The JDK's readers meet some kinds of damage with unchecked exceptions.
      Throwable cause =
          e.getCause() == null || e.getCause().getMessage() == null ? e : e.getCause();
      throw new IllegalArgumentException(
          "the " + format + " file cannot be decoded: " + cause.getMessage(), e);
    } finally {
      reader.dispose();
    }
  }

  private static String format(String start) {
    if (start.equals("\u0089PNG")) {
      return "PNG";
    } else if (start.startsWith("\u00ff\u00d8")) {
      return "JPEG";
    } else if (start.equals("GIF8")) {
      return "GIF";
    } else if (start.equals("II*\0") || start.equals("MM\0*")) {
      return "TIFF";
    }
    throw new IllegalArgumentException("the data is not a PNG, JPEG, GIF or TIFF file");
  }

  /** An application's own plug-ins are passed over: nothing is known of what they may open. */
  private static ImageReader reader(String format) {
    for (Iterator<ImageReader> all = ImageIO.getImageReadersByFormatName(format); all.hasNext(); ) {
      ImageReader reader = all.next();
      if (reader.getClass().getModule().equals(ImageIO.class.getModule())) {
        return reader;
      }
    }
    throw new IllegalArgumentException("this JVM has no reader for " + format + " files");
  }

  private static boolean isGrey(ColorModel model) {
    return model instanceof ComponentColorModel
        && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
        && model.getTransferType() <= DataBuffer.TYPE_USHORT
        && !model.isAlphaPremultiplied();
  }

  /** {@code getRGB} takes grey levels as linear light, which would brighten them. */
  private static int[] greyRow(BufferedImage image, int y) {
    int[] row = new int[image.getWidth()];
    int bands = image.getRaster().getNumBands();
    int[] samples = image.getRaster().getPixels(0, y, row.length, 1, new int[row.length * bands]);
    int full = (1 << image.getColorModel().getComponentSize(0)) - 1;
    for (int x = 0; x < row.length; x++) {
      int alpha = bands > 1 ? samples[x * bands + 1] * 255 / full : 255;
      row[x] = (alpha << 24) | (samples[x * bands] * 255 / full * 0x010101);
    }
    return row;
  }

  /** ImageIO's own streams would copy the bytes, by default to a temporary file. */
  private static final class ArrayInput extends ImageInputStreamImpl {
    private final byte[] bytes;
    private final int length;

    /**
     * A reader keeps an object for each piece of metadata, so a file may not be all tiny pieces.
     */
    private int readsLeft;

    ArrayInput(byte[] bytes, int length) {
      this.bytes = bytes;
      this.length = length;
      readsLeft = 100_000 + length / 32;
    }

    @Override
    public int read() throws IOException {
      beginRead();
      return streamPos < length ? bytes[(int) streamPos++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
      beginRead();
      if (streamPos >= length) {
        return wanted == 0 ? 0 : -1;
      }
      int count = (int) Math.min(wanted, length - streamPos);
      System.arraycopy(bytes, (int) streamPos, target, offset, count);
      streamPos += count;
      return count;
    }

    @Override
    public long length() {
      return length;
    }

    private void beginRead() throws IOException {
      bitOffset = 0;
      if (--readsLeft < 0) {
        throw new IOException("it has too many pieces");
      }
    }
  }
}
