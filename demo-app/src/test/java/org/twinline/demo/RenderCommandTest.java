package org.twinline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
  @TempDir Path folder;

  @Test
  void printsEveryRowOfTheFinalScreen() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "gone\033[2J\033[H\033[31m日本語です  ");
    Invocation result = Invocation.of("render", "--cols", "6", "--rows", "3", file.toString());
    assertThat(result.status()).isZero();
    assertThat(result.out().lines()).containsExactly("日本語", "です", "");
  }

  @Test
  void aCharacterThatIsCutOffIsReplaced() throws IOException {
    Path file = Files.write(folder.resolve("out"), new byte[] {'a', (byte) 0xE6});
    assertThat(Invocation.of("render", file.toString()).out()).startsWith("a" + (char) 0xFFFD);
  }

  @Test
  void namesAMissingFile() {
    Invocation result = Invocation.of("render", folder.resolve("absent").toString());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("absent: No such file").hasLineCount(1);
  }

  @Test
  void refusesAnImpossibleSize() {
    Invocation result = Invocation.of("render", "--cols", "0");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("1 to 4096", "0x24").hasLineCount(1);
  }
}
