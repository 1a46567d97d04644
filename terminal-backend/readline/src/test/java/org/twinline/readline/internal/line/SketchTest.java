package org.twinline.readline.internal.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinline.readline.history.History;

class SketchTest {
  private final History history = new History();

  private static String text(Random random, int length) {
    return new String(random.ints(length, 'a', 'h').toArray(), 0, length);
  }

  @Test
  void everyCaseOfEveryCharacterHasOneSketch() {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(
                    c ->
                        !between(c).equals(between(Character.toUpperCase(c)))
                            || !between(c).equals(between(Character.toLowerCase(c)))))
        .isEmpty();
  }

  private static Sketch between(int c) {
    return Sketch.of("<" + Character.toString(c) + ">");
  }

  @Test
  void passesOverEntriesWithoutTheCharactersOrPairs() {
    history.add("git push");
    history.add("hsup");
    history.add("make");
    history.add("git PUSH");
    Sketch wanted = Sketch.of("push");
    assertThat(wanted.nextIn(history, 2, -1)).isEqualTo(0);
    assertThat(wanted.nextIn(history, 1, 4)).isEqualTo(3);
    assertThat(wanted.nextIn(history, 1, 2)).isEqualTo(2);
    assertThat(Sketch.of("z").nextIn(history, 9, -1)).isEqualTo(-1);
  }

  @Test
  void noMatchIsPassedOverHoweverTheHistoryChanges() {
    var random = new Random(1);
    history.setLimit(40);
    for (int round = 0; round < 500; round++) {
      history.add(text(random, 1 + random.nextInt(round % 10 == 0 ? 400 : 8)));
      history.add(text(random, 5));
      history.replace(random.nextInt(history.size()), text(random, 6));
      history.remove(random.nextInt(history.size()));
      for (int at = 0; at < history.size(); at++) {
        String entry = history.get(at);
        String part = entry.substring(random.nextInt(entry.length()));
        assertThat(Sketch.of(part).nextIn(history, at, -1)).as(entry).isEqualTo(at);
      }
    }
  }
}
