package org.twinline.console.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.console.raster.Sprite;

/** {@code make_fonts.py}, beside the fonts, says what is in them. */
public class EmojiFontTest {
  private static final int RED = 0xffff0000;
  private static final int GREEN = 0xff00ff00;
  private static final int BLUE = 0xff0000ff;
  private static final int YELLOW = 0xffffff00;

  private static byte[] bytes(String name) throws IOException {
    try (var in = EmojiFontTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** Reads one of the small fonts. */
  public static EmojiFont font(String name) throws IOException {
    return EmojiFont.read(ByteBuffer.wrap(bytes(name))).orElseThrow();
  }

  private static int[] draw(String font, String emoji) throws IOException {
    return font(font).draw(emoji, 20, 80, 20).orElseThrow().pixels();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbdt.ttf", "colr0.ttf", "colr1.ttf", "sbix.ttc"})
  void eachFormatDrawsAndJoins(String font) throws IOException {
    assertThat(draw(font, "😀")).hasSize(400).containsOnly(RED);
    assertThat(draw(font, "👍\ufe0f")).containsOnly(GREEN);
    assertThat(draw(font, "👍🏽")).hasSize(400).containsOnly(YELLOW);
    assertThat(draw(font, "👍\u200d😀")).hasSize(800).startsWith(GREEN).endsWith(RED);
    assertThat(font(font).draw("🚀", 20, 20, 20)).isEmpty();
  }

  @Test
  void contextualAndMultipleSubstitutionsApply() throws IOException {
    assertThat(draw("colr0.ttf", "😀\u200d👍")).containsOnly(RED);
    assertThat(draw("colr0.ttf", "😀\u200d❤")).hasSize(1200).startsWith(RED).endsWith(BLUE, BLUE);
  }

  @Test
  void layersAreCurvesAndComponentsFromTheBottomUp() throws IOException {
    int[] heart = draw("colr0.ttf", "❤");
    assertThat(List.of(heart[0], heart[205], heart[215], heart[19]))
        .containsExactly(0, RED, BLUE, BLUE);
  }

  @Test
  void aTurnedGradientShowsInsideAnotherPaint() throws IOException {
    int[] heart = draw("colr1.ttf", "❤");
    assertThat(heart[0]).isZero();
    assertThat(heart[2 * 20 + 10]).isEqualTo(0xff2000df);
    assertThat(heart[17 * 20 + 10]).isEqualTo(0xffdf0020);
  }

  @Test
  void theSmallestStrikeThatIsLargeEnoughIsUsed() throws IOException {
    assertThat(font("sbix.ttc").draw("😀", 8, 8, 8).orElseThrow().pixels())
        .containsOnly(0xffffffff);
    assertThat(font("sbix.ttc").draw("❤", 64, 64, 64).orElseThrow().pixels()).containsOnly(RED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbdt.ttf", "colr0.ttf", "colr1.ttf", "sbix.ttc"})
  void damageOnlyLosesGlyphs(String name) throws IOException {
    var random = new Random(1);
    byte[] whole = bytes(name);
    int drawn = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] damaged = Arrays.copyOf(whole, whole.length - random.nextInt(3));
      random.ints(4, 0, damaged.length).forEach(at -> damaged[at] = (byte) random.nextInt());
      drawn +=
          EmojiFont.read(ByteBuffer.wrap(damaged))
                  .flatMap(font -> font.draw("👍🏽\u200d❤", 8, 8, 8))
                  .isPresent()
              ? 1
              : 0;
    }
    assertThat(drawn).isBetween(1, 1999);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows cannot delete a font that is in use")
  void eachSystemsFontIsFoundUnlessAPropertyChoosesAnother(@TempDir Path folder)
      throws IOException {
    Files.write(
        Files.createDirectory(folder.resolve("Fonts")).resolve("seguiemj.ttf"), bytes("colr0.ttf"));
    Path own = Files.createDirectories(folder.resolve(".fonts/emoji"));
    Files.writeString(own.resolve("Noto-broken.ttf"), "not a font");
    Files.write(own.resolve("small.ttc"), bytes("sbix.ttc"));
    var properties = new Properties();
    properties.putAll(Map.of("os.name", "Windows 11", "user.home", folder.toString()));
    Map<String, String> environment = Map.of("SystemRoot", folder.toString());
    assertThat(cornerOfHeart(properties, environment)).isZero();
    properties.put("os.name", "Linux");
    assertThat(cornerOfHeart(properties, environment)).isEqualTo(RED);
    properties.put(SystemEmojiFont.PROPERTY, folder + "/Fonts/seguiemj.ttf");
    assertThat(cornerOfHeart(properties, environment)).isZero();
    properties.put(SystemEmojiFont.PROPERTY, "");
    assertThat(SystemEmojiFont.find(properties, environment)).isEmpty();
  }

  private static int cornerOfHeart(Properties properties, Map<String, String> environment) {
    return SystemEmojiFont.find(properties, environment)
        .flatMap(font -> font.draw("❤", 20, 20, 20))
        .orElseThrow()
        .pixels()[0];
  }

  @Test
  void notoJoinsEveryEmojiInUnicodesList() throws IOException {
    Path file = Path.of("/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf");
    assumeTrue(Files.exists(file), "fonts-noto-color-emoji is not installed");
    EmojiFont noto = EmojiFont.read(ByteBuffer.wrap(Files.readAllBytes(file))).orElseThrow();
    List<String> all = listedEmoji();
    assertThat(all).allMatch(emoji -> noto.glyphs(emoji, new Budget()).size() == 1);
    for (int i = 0; i < all.size(); i += 50) {
      assertThat(noto.draw(all.get(i), 16, 64, 16).map(Sprite::width)).contains(16);
    }
  }

  /** Returns the fully qualified emoji of Debian's {@code unicode-data}, or skips the test. */
  public static List<String> listedEmoji() throws IOException {
    Path list = Path.of("/usr/share/unicode/emoji/emoji-test.txt");
    assumeTrue(Files.exists(list), "unicode-data is not installed");
    List<String> all =
        Files.readAllLines(list).stream()
            .filter(line -> line.contains("; fully-qualified"))
            .map(line -> line.substring(line.indexOf("# ") + 2).split(" ", -1)[0])
            .toList();
    assertThat(all).hasSizeGreaterThan(3000);
    return all;
  }
}
