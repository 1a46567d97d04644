package org.twinline.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Utf8DecoderTest {
  @Test
  void decodesEveryCharacter() {
    int[] all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> c < 0xD800 || c > 0xDFFF)
            .toArray();
    String text = new String(all, 0, all.length);
    assertThat(decode(text.getBytes(StandardCharsets.UTF_8)).equals(text)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "80,?",
    "c0af,??",
    "e08080,???",
    "eda080,???",
    "f4908080,????",
    "e28241,?A",
    "f09f98,?",
    "ff41,?A",
    "c3c3a9,?é"
  })
  void replacesEachMaximalMalformedPart(String hex, String expected) {
    assertThat(decode(HexFormat.of().parseHex(hex)).replace((char) 0xFFFD, '?'))
        .isEqualTo(expected);
  }

  @Test
  void isPendingInsideACharacter() {
    var decoder = new Utf8Decoder();
    var text = new StringBuilder();
    decoder.accept(0xC3, text::appendCodePoint);
    assertThat(decoder.isPending()).isTrue();
    decoder.accept(0xA9, text::appendCodePoint);
    assertThat(decoder.isPending()).isFalse();
  }

  private static String decode(byte[] bytes) {
    var decoder = new Utf8Decoder();
    var text = new StringBuilder();
    for (byte b : bytes) {
      decoder.accept(b & 0xFF, text::appendCodePoint);
    }
    decoder.flush(text::appendCodePoint);
    return text.toString();
  }
}
