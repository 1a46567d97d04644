package org.twinline.readline.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeedleTest {
  /** With the Kelvin sign, the long s, and the dotted and dotless i, which match ASCII letters. */
  private static final String LETTERS = "aAkK\u212asS\u017fiI\u0130\u0131éÉ-";

  private static String text(Random random, int length) {
    return new String(
        random.ints(length, 0, LETTERS.length()).map(LETTERS::charAt).toArray(), 0, length);
  }

  @Test
  void ignoringCaseFindsWhatComparingAtEveryIndexDoes() {
    var random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      String line = text(random, random.nextInt(12));
      String text = text(random, 1 + random.nextInt(3));
      int[] places =
          IntStream.range(0, line.length())
              .filter(at -> line.regionMatches(true, at, text, 0, text.length()))
              .toArray();
      var needle = new Needle(text, true);
      assertThat(new int[] {needle.find(line, false), needle.find(line, true)})
          .as("%s in %s", text, line)
          .containsExactly(
              places.length == 0 ? -1 : places[0],
              places.length == 0 ? -1 : places[places.length - 1]);
    }
  }
}
