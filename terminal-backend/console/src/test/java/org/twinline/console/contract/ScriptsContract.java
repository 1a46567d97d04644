package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinline.console.contract.Await.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.twinline.emulator.Picture;
import org.twinline.readline.Readline;

/** The pixels of emoji, scripts and pictures. The fonts are those of Debian's Noto packages. */
public abstract class ScriptsContract extends WidgetFixture {
  private static final Path NOTO = Path.of("/usr/share/fonts/truetype/noto");

  @BeforeEach
  final void hideCursor() {
    print("\033[?25l");
  }

  private static void assumeFont(String file) {
    assumeTrue(Files.exists(NOTO.resolve(file)), file + " is not installed");
  }

  private int[] at(int row, int column, int count) {
    return cells(widget.pixels(), row, column, count);
  }

  private static IntPredicate near(int rgb, int tolerance) {
    return pixel ->
        IntStream.of(0, 8, 16)
            .allMatch(
                shift ->
                    Math.abs(((pixel >> shift) & 0xff) - ((rgb >> shift) & 0xff)) <= tolerance);
  }

  private long count(int row, int column, int cells, IntPredicate kind) {
    return Arrays.stream(at(row, column, cells)).filter(kind).count();
  }

  private long ink(int row, int column, int cells) {
    return count(row, column, cells, near(widget.themeColor("BACKGROUND"), 40).negate());
  }

  @Test
  void emojiAreInColourAndSequencesAreJoined() {
    assumeFont("NotoColorEmoji.ttf");
    print("✅\n👍🏿\n🇯🇵\n7\ufe0f\u20e3\n🏳\ufe0f\u200d🌈\n❤\ufe0f\n❤");
    int background = widget.themeColor("BACKGROUND");
    IntPredicate red = near(0xe03030, 60);
    eventually(
        () -> {
          assertThat(count(0, 0, 2, near(0x7cb342, 40))).isGreaterThan(30);
          assertThat(count(1, 0, 2, near(0x70534a, 30))).isGreaterThan(30);
          assertThat(at(1, 2, 2)).containsOnly(background);
          assertThat(count(2, 0, 2, near(0xbc002d, 40))).isGreaterThan(8);
          assertThat(count(3, 0, 2, near(0x80b0d0, 40))).isGreaterThan(30);
          assertThat(count(4, 0, 2, red)).isPositive();
          assertThat(at(4, 2, 1)).containsOnly(background);
          assertThat(count(5, 1, 1, red)).isGreaterThan(15);
          assertThat(ink(6, 0, 1)).isPositive();
          assertThat(count(6, 0, 2, red)).isZero();
        });
  }

  /**
   * A vowel sign that is written after its consonant is drawn before it, so the first cell changes.
   */
  @Test
  void indicWordsAreShapedWithinTheirCells() {
    assumeFont("NotoSansDevanagari-Regular.ttf");
    for (String syllable : new String[] {"हि", "কে", "கெ"}) {
      print(
          "\033[H\033[J "
              + syllable
              + "\n\n "
              + syllable.charAt(0)
              + " \n\n  "
              + syllable.charAt(1));
      eventually(
          () -> {
            assertThat(ink(2, 1, 1)).isPositive();
            assertThat(ink(0, 1, 1)).isPositive();
            assertThat(at(0, 1, 1)).isNotEqualTo(at(2, 1, 1));
            assertThat(at(0, 2, 1)).isNotEqualTo(at(4, 2, 1));
            assertThat(ink(0, 4, 9)).isZero();
          });
    }
  }

  @Test
  void aThaiVowelPutsItsRingOverTheConsonantBefore() {
    assumeFont("NotoSansThai-Regular.ttf");
    print("นำ\n\nนา");
    eventually(
        () -> {
          assertThat(ink(2, 0, 1)).isPositive();
          assertThat(ink(0, 0, 1)).isGreaterThan(ink(2, 0, 1));
          assertThat(ink(0, 3, 9)).isZero();
        });
  }

  @Test
  void arabicLettersJoinAndANonJoinerPartsThem() {
    assumeFont("NotoSansArabic-Regular.ttf");
    print("بببب\n\nبب\u200cبب\n\nبب بب");
    IntPredicate blank = near(widget.themeColor("BACKGROUND"), 20);
    eventually(
        () -> {
          int[] word = at(0, 1, 2);
          int width = 2 * cellWidth;
          assertThat(IntStream.range(0, cellHeight))
              .as("a row of pixels with an unbroken stroke")
              .anyMatch(y -> Arrays.stream(word, y * width, (y + 1) * width).noneMatch(blank));
          assertThat(at(2, 3, 1)).isEqualTo(at(4, 4, 1)).isNotEqualTo(at(2, 9, 1));
        });
  }

  @Test
  void rightToLeftTextIsReorderedUnlessThatIsOff() {
    print("אבג\nא\nג");
    Runnable reordered =
        () -> assertThat(at(0, 0, 1)).isEqualTo(at(2, 0, 1)).isNotEqualTo(at(1, 0, 1));
    eventually(reordered::run);
    drag(0, 0, 0, 1, NONE);
    awaitSelection("ג");
    drag(5, 0, 5, 0, NONE);
    widget.invoke("setReorderRightToLeft", false);
    eventually(() -> assertThat(at(0, 0, 1)).isEqualTo(at(1, 0, 1)));
  }

  @Test
  void aPictureIsShownPixelForPixelAboveThePrompt() {
    int[] pixels = new Random(1).ints(3 * cellWidth * cellHeight, 0, 1 << 24).toArray();
    int[] opaque = Arrays.stream(pixels).map(rgb -> rgb | 0xff000000).toArray();
    var readline = Readline.open(console.terminal());
    readline.onLine("> ", line -> {});
    widget.type("abc");
    awaitTopRow("> abc");
    readline.printAnsi(Picture.of(3 * cellWidth, cellHeight, opaque).toSequence() + "\n");
    eventually(() -> assertThat(at(0, 0, 3)).isEqualTo(pixels));
    assertThat(console.emulator().rowText(1)).isEqualTo("> abc");
    readline.close();
    print("\033[2J");
    eventually(() -> assertThat(ink(0, 0, 3)).isZero());
  }
}
