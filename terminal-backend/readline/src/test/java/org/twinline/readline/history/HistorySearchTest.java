package org.twinline.readline.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistorySearchTest {
  private final History history = new History();

  private static String text(Random random, int length) {
    String alphabet = random.nextInt(4) == 0 ? "abKk!Éé日\u212A\uD83D" : "abkAB!\0";
    var text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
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
  void agreesWithAPlainListHoweverTheHistoryChanges() {
    var random = new Random(1);
    List<String> plain = new ArrayList<>();
    history.setLimit(300);
    for (int round = 0; round < 700; round++) {
      for (int length : new int[] {round % 50 == 0 ? 70_000 : 100, 8}) {
        plain.add(text(random, random.nextInt(length)));
        history.add(plain.get(plain.size() - 1));
      }
      plain.subList(0, Math.max(0, plain.size() - 300)).clear();
      int at = random.nextInt(plain.size());
      String replacement = text(random, random.nextInt(round % 30 == 0 ? 9000 : 9));
      assertThat(history.replace(at, replacement)).isEqualTo(plain.set(at, replacement));
      at = random.nextInt(plain.size());
      assertThat(history.remove(at)).isEqualTo(plain.remove(at));

      String wanted = text(random, random.nextInt(5));
      int from = random.nextInt(plain.size() + 4) - 2;
      int to = random.nextInt(plain.size() + 4) - 2;
      assertThat(history.search(wanted, from, to)).isEqualTo(search(plain, wanted, from, to));
    }
    assertThat(HistoryTest.texts(history)).isEqualTo(plain);
  }

  private static int search(List<String> texts, String wanted, int from, int to) {
    for (int at = from; at != to; at += from < to ? 1 : -1) {
      String text = at >= 0 && at < texts.size() ? texts.get(at) : null;
      for (int i = 0; text != null && i <= text.length(); i++) {
        if (text.regionMatches(true, i, wanted, 0, wanted.length())) {
          return at;
        }
      }
    }
    return -1;
  }
}
