package org.twinline.tty.internal.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  private static String byteByByte(byte[] bytes, Charset from, Charset to) {
    var transcoder = new Transcoder(from, to);
    var converted = new ByteArrayOutputStream();
    for (int i = 0; i < bytes.length; i++) {
      converted.writeBytes(transcoder.convert(bytes, i, 1));
    }
    return converted.toString(to);
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, grüße", "Shift_JIS, 表a示", "GB18030, 漢😀", "KOI8-R, привет"})
  void aCharacterMayBeSplitAnywhere(Charset charset, String text) {
    assertThat(byteByByte(text.getBytes(charset), charset, UTF_8)).isEqualTo(text);
    assertThat(byteByByte(text.getBytes(UTF_8), UTF_8, charset)).isEqualTo(text);
  }

  @Test
  void aMissingCharacterKeepsItsWidth() {
    assertThat(byteByByte("é€漢e\u0301😀|".getBytes(UTF_8), UTF_8, ISO_8859_1))
        .isEqualTo("é???e??|");
  }

  @ParameterizedTest
  @CsvSource({
    "de_DE.ISO-8859-1, ISO-8859-1",
    "de_DE.iso885915@euro, ISO-8859-15",
    "de_DE.ISO8859-1, ISO-8859-1",
    "ru_RU.koi8r, KOI8-R",
    "ja_JP.eucJP, EUC-JP",
    "en_US.utf8, UTF-8",
    "en_US.US-ASCII, UTF-8",
    "xx.no such, UTF-8",
    "xx., UTF-8",
    "C, UTF-8"
  })
  void aLocalesNameGivesItsEncoding(String locale, Charset charset) {
    assertThat(LocaleCharset.inName(locale)).isEqualTo(charset);
  }
}
