package org.twinline.readline.internal.history.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.readline.history.History;
import org.twinline.readline.history.HistoryEntry;

class InPlaceRewriteTest {
  private static final String OLD = "one\ntwo\nthree\n";

  private Path file;

  @BeforeEach
  void createFile(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("history"), OLD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"three\n", "a longer text than before\ntwo\nthree\n"})
  void aCrashAfterAnyWriteLeavesTheOldEntriesOrTheNew(String content) throws IOException {
    List<byte[]> states = new ArrayList<>();
    rewrite(content, () -> states.add(Files.readAllBytes(file)));
    assertThat(file).hasContent(content);

    List<String> outcomes = new ArrayList<>();
    for (byte[] state : states) {
      Files.write(file, state);
      Files.writeString(file, "by Bash\n", APPEND);
      String loaded = loaded();
      outcomes.add(loaded);
      open().add("ours");
      assertThat(loaded()).isEqualTo(loaded + "ours\n");
      assertThat(Files.readString(file, ISO_8859_1)).doesNotContain("twinline");
    }
    assertThat(outcomes).containsOnly(OLD + "by Bash\n", content + "by Bash\n");
  }

  @Test
  void linesThatAreAppendedWithoutTheLockAreKept() throws IOException {
    int[] writes = {0};
    rewrite(
        "three\n",
        () -> {
          if (writes[0]++ < 2) {
            Files.writeString(file, "by Bash\n", APPEND);
          }
        });
    assertThat(file).hasContent("three\nby Bash\nby Bash\n");
  }

  @Test
  void aFullDiskLeavesTheFileAsItWas() {
    assertThatIOException()
        .isThrownBy(
            () ->
                rewrite(
                    "three\n",
                    () -> {
                      throw new IOException("No space left on device");
                    }));
    assertThat(file).hasContent(OLD);
  }

  @Test
  void anEntryThatLooksLikeTheMarkerIsAnEntry() throws IOException {
    String content = OLD + "#twinline-rewrite 0 0 0 0\nfour\n";
    Files.writeString(file, content);
    assertThat(loaded()).isEqualTo(content);
  }

  private void rewrite(String content, WatchedChannel.Watcher afterWrite) throws IOException {
    try (var channel = new WatchedChannel(FileChannel.open(file, READ, WRITE), afterWrite)) {
      InPlaceRewrite.replace(channel, OLD.length(), Bytes.ofRaw(content));
    }
  }

  private String loaded() {
    return String.join("\n", open().entries().stream().map(HistoryEntry::text).toList()) + "\n";
  }

  private History open() {
    return History.open(
        file,
        failure -> {
          throw new UncheckedIOException(failure);
        });
  }
}
