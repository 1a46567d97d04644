package org.twinline.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellWidthTest {
  @ParameterizedTest
  @CsvSource({
    "0,-1",
    "1B,-1",
    "7F,-1",
    "9F,-1",
    "20,1",
    "A0,1",
    "AD,1",
    "301,0",
    "600,1",
    "1160,0",
    "200B,0",
    "200D,0",
    "2500,1",
    "3248,2",
    "4E00,2",
    "AC00,2",
    "FE0F,0",
    "FF21,2",
    "FFFD,1",
    "1F1E9,1",
    "1F3FB,2",
    "1F600,2",
    "20000,2",
    "E0100,0",
    "110000,1"
  })
  void agreesWithWcwidth(String hex, int cells) {
    assertThat(CellWidth.of(Integer.parseInt(hex, 16))).isEqualTo(cells);
  }

  @Test
  void theTableMatchesIcu() {
    assertThat(
            IntStream.rangeClosed(0xA0, Character.MAX_CODE_POINT)
                .filter(c -> CellWidth.of(c) != UnicodeRunsGenerator.width(c)))
        .isEmpty();
  }

  @Test
  void textIsTheSumWithControlsAsNothing() {
    assertThat(CellWidth.of("a\t日😀e" + Character.toString(0x301))).isEqualTo(6);
  }
}
