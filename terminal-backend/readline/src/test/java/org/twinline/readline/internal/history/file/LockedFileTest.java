package org.twinline.readline.internal.history.file;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LockedFileTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRewriteKeepsWhatWasAppendedWithoutTheLock(boolean linked, @TempDir Path folder)
      throws IOException {
    Path path = Files.writeString(folder.resolve("history"), "one\ntwo\n");
    if (linked) {
      Files.createLink(folder.resolve("link"), path);
    }
    try (LockedFile file = LockedFile.open(path, true)) {
      Bytes trimmed = file.content().slice("one\n".length(), file.bytes().size());
      Files.writeString(path, "late\n", APPEND);
      file.replace(trimmed);
    }
    assertThat(path).hasContent("two\nlate\n");
  }
}
