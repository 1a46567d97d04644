package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.twinline.emulator.TestTerminal.terminal;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import org.junit.jupiter.api.Test;

/** Cells are 8 by 16 pixels, and the heap is 128 MB. */
class PictureTest {
  private static final int RED = 0xffff0000;

  /** A red Sixel picture of 4 by 2 cells. */
  private static final String BLOCK = "␛Pq#1;2;100;0;0" + "!32~-".repeat(5) + "␛\\";

  /** Shows each tile as its column in its picture, from {@code 0}. */
  private static String tiles(TestTerminal terminal) {
    var rows = new StringJoiner("/");
    Emulator emulator = terminal.emulator;
    for (long n = emulator.firstLine(); emulator.line(n).isPresent(); n++) {
      Line line = emulator.line(n).orElseThrow();
      var row = new StringBuilder();
      for (int column = 0; column < emulator.columns(); column++) {
        String text = line.text(column, column + 1);
        row.append(line.picture(column).map(tile -> "" + tile.column() % 10).orElse(text));
      }
      rows.add(row.toString().stripTrailing());
    }
    return rows.toString().replaceFirst("/+$", "");
  }

  private static Picture sixel(String data) {
    return first(terminal(20, 5).write("␛Pq" + data + "␛\\")).picture();
  }

  private static PictureTile first(TestTerminal terminal) {
    return terminal
        .emulator
        .line(terminal.emulator.firstLine())
        .orElseThrow()
        .picture(0)
        .orElseThrow();
  }

  private static int[] pixels(Picture picture) {
    return IntStream.range(0, picture.width() * picture.height())
        .map(i -> picture.pixel(i % picture.width(), i / picture.width()))
        .toArray();
  }

  private static Picture noise(int width, int height) {
    return Picture.of(width, height, new Random(1).ints(width * height).toArray());
  }

  private static String inline(String arguments, Picture picture) {
    return picture.toSequence().replace("width=auto", arguments);
  }

  private static byte[] file(BufferedImage image, String format) throws IOException {
    var file = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, file)).isTrue();
    return file.toByteArray();
  }

  @Test
  void sixelDataPaintsColumnsOfSixPixels() {
    Picture picture = sixel("#1;2;100;0;0#2;1;240;50;100#1@A$#2?@-\n!2@");
    int green = 0xff00ff00;
    assertThat(pixels(picture))
        .containsExactly(RED, green, 0, RED, 0, 0, 0, 0, 0, 0, 0, 0, green, green);
    assertThat(pixels(sixel("#0;1;0;50;100@#0;1;120;50;100@#0;1;180;50;100@#2@")))
        .containsExactly(0xff0000ff, RED, 0xffffff00, 0xffcc2121);
    assertThat(sixel("\"1;1;30;20@")).hasToString("Picture 30x20");
  }

  @Test
  void colourRegistersArePrivateUnlessShared() {
    String twice = "␛Pq#5;2;100;0;0␛\\␛Pq#5@␛\\";
    assertThat(first(terminal(9, 3).write(twice)).picture().pixel(0, 0)).isEqualTo(0xff33cccc);
    assertThat(first(terminal(9, 3).write("␛[?1070l" + twice)).picture().pixel(0, 0))
        .isEqualTo(RED);
  }

  @Test
  void theCursorEndsWhereXtermLeavesIt() {
    assertThat(tiles(terminal(9, 4).write("ab" + BLOCK + "x"))).isEqualTo("ab0123/  x123");
    assertThat(tiles(terminal(9, 4).write("␛[?8452h" + BLOCK + "x"))).isEqualTo("0123/0123x");
    assertThat(tiles(terminal(9, 4).write("␛[3H␛[?80h" + BLOCK + "x"))).isEqualTo("0123/0123/x");
  }

  @Test
  void aPictureScrollsAndIsErasedWithItsRows() {
    var terminal = terminal(9, 2).write("a\r\n" + BLOCK + "\r\nb");
    assertThat(tiles(terminal)).isEqualTo("a/0123/0123/b");
    assertThat(terminal.text()).isEqualTo("a\n\n\nb");
    assertThat(tiles(terminal.write("␛[H\t␛[1;3H␛[K"))).isEqualTo("a/0123/01/b");
    assertThat(tiles(terminal.write("␛[3J"))).isEqualTo("01/b");
    assertThat(tiles(terminal.write("␛[2J"))).isEmpty();
  }

  @Test
  void narrowingCutsAPictureOffAndWideningRestoresIt() {
    var terminal = terminal(9, 9).write("abcdef\r\n" + BLOCK + "\r\nz");
    assertThat(tiles(terminal.resize(3, 9))).isEqualTo("abc/def/012/012/z");
    assertThat(tiles(terminal.resize(2, 2).resize(20, 9))).isEqualTo("abcdef/0123/0123/z");
    assertThat(tiles(terminal(2, 4).write(BLOCK + "\r\n").resize(9, 4))).isEqualTo("0123/0123");
    var indented = terminal(9, 9).write("abcd" + BLOCK + "\r\n");
    assertThat(tiles(indented.resize(3, 9).resize(9, 9))).isEqualTo("abcd0123/    0123");
  }

  @Test
  void transparentTilesLeaveTextOnlyIfAskedTo() {
    String data = "q!16?~␛\\";
    assertThat(tiles(terminal(9, 2).write("abcd\r␛P0;1" + data))).isEqualTo("ab2d");
    assertThat(tiles(terminal(9, 2).write("abcd\r␛P" + data))).isEqualTo("012d");
  }

  @Test
  void aPictureFromJavaArrivesPixelForPixelHoweverItIsSplit() {
    Picture picture = noise(20, 17);
    var terminal = terminal(9, 4);
    (picture.toSequence() + "x").chars().forEach(c -> terminal.write(Character.toString(c)));
    assertThat(tiles(terminal)).isEqualTo("012/012x");
    assertThat(pixels(first(terminal).picture())).isEqualTo(pixels(picture));
  }

  @Test
  void anInlineImageTakesTheSizeThatItAsksFor() {
    Picture picture = noise(32, 32);
    for (String[] row :
        new String[][] {
          {"width=auto", "4.0x2.0"},
          {"width=8", "8.0x4.0"},
          {"height=16px", "2.0x1.0"},
          {"width=50%", "5.0x2.5"},
          {"width=8;height=1", "2.0x1.0"},
          {"width=8;height=1;preserveAspectRatio=0", "8.0x1.0"},
          {"width=40", "10.0x5.0"}
        }) {
      PictureTile tile = first(terminal(10, 9).write(inline(row[0], picture)));
      assertThat(tile.columns() + "x" + tile.rows()).as(row[0]).isEqualTo(row[1]);
    }
    assertThat(tiles(terminal(9, 1).write(inline("doNotMoveCursor=1", picture) + "x")))
        .isEqualTo("x123");
  }

  @Test
  void anImageMayComeInParts() {
    String data = noise(9, 9).toSequence().replaceAll(".*:|\007", "");
    String parts = data.replaceAll(".{1,50}", "␛]1337;FilePart=$0\007");
    var terminal =
        terminal(9, 2).write("␛]1337;MultipartFile=inline=1\007" + parts + "␛]1337;FileEnd\007");
    assertThat(pixels(first(terminal).picture())).isEqualTo(pixels(noise(9, 9)));
  }

  @Test
  void downloadsAndAbandonedPicturesShowNothing() {
    String download = noise(9, 9).toSequence().replace("inline=1", "inline=0");
    assertThat(tiles(terminal(9, 2).write(download + "a␛Pq~~\030b␛Pq~~␛[mc"))).isEqualTo("abc");
  }

  @Test
  void eachFormatIsDecoded() throws IOException {
    var image = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setSamples(0, 0, 8, 8, 0, IntStream.generate(() -> 0x40).limit(64).toArray());
    for (String format : new String[] {"png", "jpeg", "gif"}) {
      assertThat(pixels(Picture.decode(file(image, format)))).as(format).containsOnly(0xff404040);
    }
    var colored = new BufferedImage(300, 40, BufferedImage.TYPE_4BYTE_ABGR);
    colored.setRGB(0, 0, 300, 40, pixels(noise(300, 40)), 0, 300);
    assertThat(pixels(Picture.decode(file(colored, "tiff"))))
        .isEqualTo(pixels(Picture.of(colored)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Picture.decode(new byte[3]))
        .withMessageContaining("not a PNG");
  }

  @Test
  void aPhotographIsTurnedUpright() throws IOException {
    var image = new BufferedImage(32, 16, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setSamples(0, 0, 8, 8, 0, IntStream.generate(() -> 255).limit(64).toArray());
    byte[] plain = file(image, "jpeg");
    var corners = new StringJoiner(" ");
    for (int orientation = 1; orientation <= 8; orientation++) {
      byte[] exif =
          HexFormat.of()
              .parseHex(
                  "ffe1001e4578696600004d4d002a0000000800010112000300000001000"
                      + orientation
                      + "0000");
      var file = ByteBuffer.allocate(plain.length + exif.length);
      Picture picture =
          Picture.decode(
              file.put(plain, 0, 20).put(exif).put(plain, 20, plain.length - 20).array());
      int white =
          IntStream.range(0, 512)
              .filter(i -> (pixels(picture)[i] & 0x80) != 0)
              .findFirst()
              .orElseThrow();
      corners.add(white % picture.width() + "," + white / picture.width());
    }
    assertThat(corners).hasToString("0,0 24,0 24,8 0,8 0,0 8,0 8,24 0,24");
  }

  @Test
  void aPicturePrintedBeforeTheCellsAreMeasuredStaysPixelForPixel() {
    var terminal = terminal(9, 4).write(BLOCK);
    terminal.emulator.frame();
    terminal.emulator.setCellSize(16, 30);
    assertThat(first(terminal).columns() + "x" + first(terminal).rows()).isEqualTo("2.0x1.0");
  }

  @Test
  void oversizedPicturesAreRefusedWithAReason() throws IOException {
    var terminal = terminal(9, 2);
    terminal.write(
        "␛Pq\"1;1;60000;60000~␛\\␛Pq" + "!9999~-".repeat(9999) + "␛\\␛Pq!99999999999~␛\\");
    byte[] png = file(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png");
    ByteBuffer.wrap(png).putInt(16, 16_000).putInt(20, 16_000);
    terminal.write("␛]1337;File=inline=1:" + Base64.getEncoder().encodeToString(png) + "\007");
    terminal.write("␛]1337;File=inline=1:");
    for (int megabytes = 0; megabytes < 150; megabytes++) {
      terminal.write("A".repeat(1 << 20));
    }
    assertThat(tiles(terminal.write("\007ok"))).isEqualTo("ok");
    assertThat(terminal.events).hasSize(5).allMatch(event -> event.contains("at most"));
  }

  @Test
  void aFileOfCountlessEmptyBlocksIsRefused() {
    var gif =
        ByteBuffer.allocate(7_000_013).put(HexFormat.of().parseHex("47494638396101000100000000"));
    while (gif.hasRemaining()) {
      gif.putInt(0x21ff0000);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Picture.decode(gif.array()))
        .withMessageContaining("too many pieces");
  }

  @Test
  void aLargeFileOfEachFormatIsDecoded() throws IOException {
    var image = new BufferedImage(1200, 1000, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 1200, 1000, pixels(noise(1200, 1000)), 0, 1200);
    for (String format : new String[] {"png", "jpeg", "gif"}) {
      assertThat(Picture.decode(file(image, format)).height()).isEqualTo(1000);
    }
  }

  @Test
  void theOldestPicturesGoWhenAllTogetherAreTooLarge() throws IOException {
    var terminal = terminal(9, 2);
    String sixel = "␛Pq" + "!1900~-".repeat(320) + "␛\\\r\n";
    var deep =
        ImageTypeSpecifier.createInterleaved(
            ColorSpace.getInstance(ColorSpace.CS_sRGB),
            new int[] {0, 1, 2, 3},
            DataBuffer.TYPE_USHORT,
            true,
            false);
    String png =
        Base64.getEncoder().encodeToString(file(deep.createBufferedImage(1900, 1900), "png"));
    for (int i = 0; i < 12; i++) {
      terminal.write(sixel).emulator.frame();
    }
    terminal.write("␛]1337;File=inline=1:" + png + "\007");
    assertThat(terminal.events).isEmpty();
    assertThat(terminal.emulator.line(0).orElseThrow().hasPictures()).isFalse();
    assertThat(terminal.row(1).hasPictures()).isTrue();
  }

  @Test
  void anAnimationDoesNotPushOlderPicturesOut() {
    var terminal = terminal(200, 70).write(BLOCK + "\r\n");
    terminal.write(("␛[3H␛Pq" + "!1000~-".repeat(160) + "␛\\").repeat(20));
    assertThat(terminal.row(0).hasPictures()).isTrue();
  }

  @Test
  void sizeQueriesNeedNoPermission() {
    var terminal = new TestTerminal(Emulator.builder(80, 24));
    terminal.emulator.setCellSize(10, 20);
    assertThat(terminal.ask("␛[c")).contains(";4;");
    assertThat(terminal.ask("␛[14t␛[16t␛[18t␛[15t")).isEqualTo("␛[4;480;800t␛[6;20;10t␛[8;24;80t");
    assertThat(terminal.ask("␛[?1;1S␛[?2;1S␛[?3;1S␛[?1;9S"))
        .isEqualTo("␛[?1;0;1024S␛[?2;0;800;480S␛[?3;1;0S␛[?1;2;0S");
    assertThat(terminal.ask("␛]1337;ReportCellSize\007"))
        .isEqualTo("␛]1337;ReportCellSize=20.0;10.0;1.0␛\\");
  }
}
