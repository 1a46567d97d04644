package org.twinline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCheckTest {
  @ParameterizedTest
  @CsvSource({
    "pom.xml, true",
    "a/b/src/main/java/test/A.java, true",
    "a/src/test/ATest.java, false",
    "a/target/pom.xml, false",
    ".twinline/pom.xml, false",
    "README.md, false"
  })
  void onlyANewerSourceCausesABuild(String name, boolean builds, @TempDir Path root)
      throws Exception {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    long builtAt = Files.createFile(file).toFile().lastModified() + 60_000;
    assertThat(BuildCheck.hasNewerSource(root.toFile(), false, builtAt)).isFalse();
    assertThat(file.toFile().setLastModified(builtAt + 60_000)).isTrue();
    assertThat(BuildCheck.hasNewerSource(root.toFile(), false, builtAt)).isEqualTo(builds);
  }
}
