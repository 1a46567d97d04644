package org.twinline.readline.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History history = new History();

  static List<String> texts(History history) {
    return history.entries().stream().map(HistoryEntry::text).toList();
  }

  @Test
  void numbersSurviveTheLimitAndClearing() {
    history.setLimit(3);
    for (int i = 1; i <= 100; i++) {
      history.add("line " + i, Instant.ofEpochSecond(i));
    }
    assertThat(texts(history)).containsExactly("line 98", "line 99", "line 100");
    assertThat(history.entry(0))
        .isEqualTo(new HistoryEntry(98, "line 98", Optional.of(Instant.ofEpochSecond(98))));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> history.get(-1));

    history.clear();
    history.add("next");
    assertThat(history.firstNumber()).isEqualTo(101);
  }

  @Test
  void aLimitOfZeroKeepsNothing() {
    history.add("one");
    history.setLimit(0);
    assertThat(history.add("two")).isFalse();
    assertThat(history.size()).isZero();
  }

  @Test
  void filtersLeaveOutRepeatsAndLinesThatBeginWithASpace() {
    Stream.of(" a", " a").forEach(history::add);
    history.setFilters(HistoryFilter.DUPLICATES, HistoryFilter.LEADING_SPACE);
    Stream.of("b", "b", " secret", "b", "c", "b").forEach(history::add);
    assertThat(texts(history)).containsExactly(" a", " a", "b", "c", "b");
  }
}
