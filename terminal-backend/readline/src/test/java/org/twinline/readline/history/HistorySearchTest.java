package org.twinline.readline.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistorySearchTest {
  private final History history = new History();

  private static String text(Random random, int length) {
    return new String(random.ints(length, 'a', 'h').toArray(), 0, length);
  }

  @Test
  void findsEveryCharacterByItsOtherCases() {
    for (int c : IntStream.rangeClosed(0, Character.MAX_CODE_POINT).toArray()) {
      for (int other : new int[] {Character.toUpperCase(c), Character.toLowerCase(c)}) {
        if (other != c) {
          history.add("<" + Character.toString(c) + ">");
          int newest = history.size() - 1;
          String wanted = "<" + Character.toString(other) + ">";
          assertThat(history.search(wanted, newest, -1)).as(wanted).isEqualTo(newest);
        }
      }
    }
  }

  @Test
  void findsTheNearestEntryInEitherDirection() {
    history.add("git push");
    history.add("pus ush");
    history.add("make");
    history.add("git PUSH");
    assertThat(history.search("push", 2, -1)).isEqualTo(0);
    assertThat(history.search("push", 1, 4)).isEqualTo(3);
    assertThat(history.search("push", 1, 3)).isEqualTo(-1);
    assertThat(history.search("push", 9, -1)).isEqualTo(3);
    assertThat(history.search("z", 9, -1)).isEqualTo(-1);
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
        assertThat(history.search(part, at, -1)).as(entry).isEqualTo(at);
      }
    }
  }
}
