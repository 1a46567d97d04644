package org.twinline.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphemesTest {
  private static final int[] SAMPLES = {
    'a', '\r', '\n', 1, 0xA9, 0x301, 0x200C, 0x200D, 0x94D, 0x915, 0x93C, 0x903, 0x600, 0x1100,
    0x1160, 0x11A8, 0xAC00, 0xAC01, 0x1F1E9, 0x1F1EA, 0x1F468, 0x1F3FB, 0xFE0F, 0x4E00, 0x1CF5
  };

  @Test
  void theTableMatchesIcu() {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> UnicodeTable.breakClass(c) != UnicodeRunsGenerator.breakClass(c)))
        .isEmpty();
  }

  @Test
  void boundariesMatchIcuFromEveryCodePoint() {
    var random = new Random(1);
    BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);
    for (int round = 0; round < 20_000; round++) {
      int[] codePoints = random.ints(7, 0, SAMPLES.length).map(i -> SAMPLES[i]).toArray();
      String text = new String(codePoints, 0, codePoints.length);
      String name = IntStream.of(codePoints).mapToObj(Integer::toHexString).toList().toString();
      icu.setText(text);
      for (int at = 0; at < text.length(); ) {
        assertThat(Graphemes.next(text, at)).as(name).isEqualTo(icu.following(at));
        at = text.offsetByCodePoints(at, 1);
        assertThat(Graphemes.previous(text, at)).as(name).isEqualTo(icu.preceding(at));
      }
    }
  }

  @Test
  void indexesAreClampedToTheEnds() {
    assertThat(Graphemes.next("ab", 7)).isEqualTo(2);
    assertThat(Graphemes.next("", -1)).isZero();
    assertThat(Graphemes.previous("ab", -1)).isZero();
    assertThat(Graphemes.previous("", 3)).isZero();
  }
}
