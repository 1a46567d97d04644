package org.twinline.demo.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinline.console.contract.Await.eventually;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real programs draw in a real window, whose pixels are compared with the source image. */
class PictureToolsTest {
  private static final int LEFT = 6;
  private static final int TOP = 4;

  /** Shows one picture for each line of input. gnuplot also saves its plot as a PNG file. */
  private static final String SCRIPT =
      """
      cd "$0"; stty -echo
      show() { printf '\\033[?25l\\033[H\\033[2J'; "$@"; read -r line; }
      plot='unset tics; unset key; plot sin(x) with filledcurves y1=0, cos(x) linewidth 9'
      gnuplot -e "set terminal png size 300,200; set output 'plot.png'; $plot"
      show img2sixel source.png
      show chafa --format sixel --stretch --size 20x6 source.png
      show chafa --format iterm --stretch --size 30x9 source.png
      show gnuplot -e "set terminal sixelgd size 300,200; $plot"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fx", "swing"})
  void eachToolShowsItsPicture(String toolkit) throws Exception {
    for (String program : List.of("img2sixel", "chafa", "gnuplot", "import")) {
      assumeTrue(
          Stream.of(System.getenv("PATH").split(File.pathSeparator))
              .anyMatch(bin -> Files.isExecutable(Path.of(bin, program))),
          "needs " + program);
    }
    BufferedImage source = source();
    ImageIO.write(source, "png", folder.resolve("source.png").toFile());
    try (var display = new VirtualDisplay()) {
      display.runScript(folder.resolve("out"), toolkit, SCRIPT, folder);
      String window = display.enterWindow();
      eventually(() -> assertThat(error(source, capture(display, window), 120, 90)).isLessThan(5));
      BufferedImage first = capture(display, window);
      int cellWidth = (first.getWidth() - 2 * LEFT) / 80;
      int cellHeight = (first.getHeight() - 2 * TOP) / 24;
      display.keys(List.of("Return"));
      eventually(
          () ->
              assertThat(error(source, capture(display, window), 20 * cellWidth, 6 * cellHeight))
                  .isLessThan(10));
      display.keys(List.of("Return"));
      eventually(
          () ->
              assertThat(error(source, capture(display, window), 30 * cellWidth, 9 * cellHeight))
                  .isLessThan(10));
      display.keys(List.of("Return"));
      eventually(
          () ->
              assertThat(error(read("plot.png"), capture(display, window), 300, 200))
                  .isLessThan(3));
    }
  }

  /** Returns four blocks of colour, each shaded across. */
  private static BufferedImage source() {
    var image = new BufferedImage(120, 90, BufferedImage.TYPE_INT_RGB);
    int[] colors = {0xff0000, 0x00c000, 0xffff00, 0x000080};
    for (int y = 0; y < 90; y++) {
      for (int x = 0; x < 120; x++) {
        image.setRGB(x, y, colors[y / 45 * 2 + x / 60] + x);
      }
    }
    return image;
  }

  private BufferedImage capture(VirtualDisplay display, String window) throws Exception {
    display.run("import", "-window", window, "png24:" + folder.resolve("window.png"));
    return read("window.png");
  }

  private BufferedImage read(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }

  /** Returns by how many levels a channel differs on average, with the source at a given size. */
  private static double error(BufferedImage source, BufferedImage window, int width, int height) {
    assertThat(window.getWidth()).isGreaterThan(LEFT + width);
    double sum = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int wanted = source.getRGB(x * source.getWidth() / width, y * source.getHeight() / height);
        int shown = window.getRGB(LEFT + x, TOP + y);
        for (int shift = 0; shift < 24; shift += 8) {
          sum += Math.abs(((wanted >> shift) & 0xff) - ((shown >> shift) & 0xff));
        }
      }
    }
    return sum / (3.0 * width * height);
  }
}
