package org.twinline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpGoesToStandardOutput() {
    Invocation result = Invocation.of("--help");
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("Usage: twinline");
  }

  @Test
  void wrongUsageIsOneLineWithNoControlCharacters() {
    Invocation result = Invocation.of("--no\nsuch\033[2J");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).startsWith("twinline: ").contains("no\\x0asuch\\x1b");
  }

  @Test
  void aMissingFileIsNamedWithItsCause() {
    assertThat(Failure.describe(new NoSuchFileException("a")))
        .isEqualTo("a: No such file or directory");
  }
}
