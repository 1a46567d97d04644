package org.twinline.fuzz;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Writes a small picture in each format into a folder, for {@link PictureFuzzer} to start from. */
public final class PictureSeeds {
  private PictureSeeds() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    for (int type :
        List.of(
            BufferedImage.TYPE_3BYTE_BGR,
            BufferedImage.TYPE_BYTE_GRAY,
            BufferedImage.TYPE_BYTE_BINARY)) {
      var image = new BufferedImage(5, 3, type);
      image.setRGB(1, 1, 0xffffc080);
      for (String format : List.of("png", "jpeg", "gif", "tiff")) {
        ImageIO.write(image, format, folder.resolve(type + "." + format).toFile());
      }
    }
    Files.writeString(
        folder.resolve("sixel"), "\"2;1;9;7#1;2;100;0;0#2;1;120;50;100#1!9~$#2@A-!99B");
    Files.writeString(folder.resolve("arguments"), "width=50%;height=30px;preserveAspectRatio=0");
  }
}
