package org.twinline.demo.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.demo.Invocation;

class ReplayCommandTest {
  @TempDir Path folder;

  private Invocation replay(String... lines) throws IOException {
    return Invocation.of(
        "replay", Files.write(folder.resolve("in.jsonl"), List.of(lines)).toString());
  }

  @Test
  void aScenarioThatCannotBePlayedGivesAnErrorAndTheRestGoOn() throws IOException {
    Invocation result =
        replay(
            "{\"id\":\"bad\",\"cols\":0,\"steps\":[]}",
            "",
            "{\"id\":\"good\",\"steps\":[{\"keys\":\"\"},{\"keys\":\"a\\r\"}]}");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out().lines())
        .satisfiesExactly(
            bad -> assertThat(bad).contains("\"id\":\"bad\",\"error\":", "at least one column"),
            good -> assertThat(good).contains("\"lines\":[\"a\"]", "\"screen\":[\"> a\",\">\"]"));
  }

  @Test
  void aScenariosFilesStayInItsWorkingFolder() throws IOException {
    Path outside = folder.resolve("outside");
    Invocation result =
        replay(
            "{\"id\":\"a\",\"files\":{\"" + outside + "\":\"x\"},\"steps\":[]}",
            "{\"id\":\"b\",\"files\":{\"link@\":\""
                + folder
                + "\",\"link/outside\":\"x\"},\"steps\":[]}");
    assertThat(result.out().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("not in the working folder"));
    assertThat(outside).doesNotExist();
  }

  @Test
  void unreadableInputIsNamed() throws IOException {
    Invocation malformed = replay("{\"id\":\"a\",\"steps\":[]}", "{oops");
    assertThat(malformed.status()).isEqualTo(2);
    assertThat(malformed.err()).hasLineCount(1).contains("in.jsonl:2: malformed JSON");
    assertThat(Invocation.of("replay", "missing.jsonl").err())
        .contains("missing.jsonl: No such file");
  }
}
