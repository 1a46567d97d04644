package org.twinline.readline.keymap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeySequenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "\\C-x\\C-R 1812",
        "\\e[A 1b5b41",
        "\\M-o 1b6f",
        "\\C-\\M-o\\M-\\C-t 1b0f1b14",
        "\\C-?\\C-@\\C-\\\\ 7f001c",
        "\\a\\b\\d\\f\\n\\r\\t\\v 07087f0c0a0d090b",
        "\\0332\\0\\400 1b320000",
        "\\x414\\x9\\xg 4134097867",
        "\\q\\c-a\\C 71632d6143",
        "a\\ 615c",
        "a\\C- 61",
        "\\M-é 1bc3a9"
      })
  void readsNotation(String notation, String hex) {
    assertThat(HexFormat.of().formatHex(KeySequence.parse(notation).toBytes())).isEqualTo(hex);
  }

  @Test
  void writesTextAsTextAndAllElseAsEscapes() {
    assertThat(KeySequence.parse("é\\t\\e\\d\\\\\\\"\\x1c\\200\\302\\233"))
        .hasToString("é\\C-i\\e\\C-?\\\\\\\"\\C-\\\\\\200\\302\\233");
  }

  @Test
  void readsBackWhatItWrites() {
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      byte[] bytes = new byte[random.nextInt(8)];
      random.nextBytes(bytes);
      assertThat(KeySequence.parse(KeySequence.of(bytes).toString()).toBytes()).isEqualTo(bytes);
    }
  }
}
