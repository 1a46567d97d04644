package org.twinline.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ThemeTest {
  @TempDir Path folder;

  private Theme load(String css) throws IOException {
    return Theme.load(Files.writeString(folder.resolve("mine.css"), css));
  }

  @ParameterizedTest
  @MethodSource("org.twinline.css.Theme#builtIn")
  void aBuiltInThemeSetsEveryColourAndIsReadable(Theme theme) throws IOException {
    try (InputStream in = URI.create(theme.stylesheet()).toURL().openStream()) {
      String css = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      for (ThemeColor color : ThemeColor.values()) {
        assertThat(css).contains(color.property() + ":");
      }
    }
    assertThat(contrast(theme, ThemeColor.FOREGROUND, ThemeColor.BACKGROUND)).isGreaterThan(4.5);
    assertThat(contrast(theme, ThemeColor.FOREGROUND, ThemeColor.SELECTION)).isGreaterThan(3);
    assertThat(contrast(theme, ThemeColor.FOREGROUND, ThemeColor.MATCH)).isGreaterThan(3);
  }

  @Test
  void highContrastKeepsItsPromise() {
    for (int i = 1; i < 16; i++) {
      assertThat(contrast(Theme.HIGH_CONTRAST, ThemeColor.values()[i], ThemeColor.BACKGROUND))
          .isGreaterThan(7);
    }
  }

  @Test
  void whatAFileLeavesOutIsAsInTheDarkTheme() throws IOException {
    Theme theme =
        load(
            """
            \uFEFF/* } */ @import "other;.css";
            .button { -twinline-red: blue; }
            .a, .console-view { -fx-font: bold 12pt "Fira; Code"; -fx-padding: 1 2 0.5em;
              -fx-border-color: derive(red, 5%); -TWINLINE-RED: /* ; */ #123 !important }
            """);
    assertThat(theme.name()).isEqualTo("mine");
    assertThat(theme.argb(ThemeColor.RED)).isEqualTo(0xff112233);
    assertThat(theme.argb(ThemeColor.BLUE)).isEqualTo(Theme.DARK.argb(ThemeColor.BLUE));
    assertThat(theme.fontFamily()).isEqualTo("Fira; Code");
    assertThat(theme.fontSize()).isEqualTo(16);
    assertThat(theme.padding()).isEqualTo(new Theme.Padding(1, 2, 8, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#A1b2c3|ffa1b2c3",
        "#a1b2c380|80a1b2c3",
        "#1238|88112233",
        "rgb(1, 2, 300)|ff0102ff",
        "rgba(100%,0%,50%,.5)|80ff0080",
        "Navy|ff000080"
      })
  void readsColours(String css, String argb) {
    assertThat(CssColors.parse(css)).isEqualTo(Integer.parseUnsignedInt(argb, 16));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ".console-view {~~-twinline-red: #12;}|mine.css:3: -twinline-red: '#12' is not a colour",
        ".console-view {~-twinline-rad: red}|mine.css:2: -twinline-rad: there is no such property",
        ".console-view {-fx-font-size: 0}|mine.css:1: -fx-font-size: a font's size must be above 0",
        ".console-view {-fx-padding: wide}|mine.css:1: -fx-padding: 'wide' is not a length",
        "~.console-view {~-twinline-red: red;|mine.css:2: this '{' is never closed",
        ".console-view {red}|mine.css:1: expected ':'",
        "~/* oops|mine.css:2: this comment is never closed",
        ".console {}|mine.css: there is no .console-view rule"
      })
  void aMistakeIsReportedWithItsLine(String css, String message) {
    assertThatIOException()
        .isThrownBy(() -> load(css.replace('~', '\n')))
        .withMessageStartingWith(message);
  }

  private static double contrast(Theme theme, ThemeColor one, ThemeColor other) {
    double ratio = (luminance(theme.argb(one)) + 0.05) / (luminance(theme.argb(other)) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    double c = (channel & 0xff) / 255.0;
    return c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
  }
}
