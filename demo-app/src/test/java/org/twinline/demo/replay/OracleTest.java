package org.twinline.demo.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.demo.Invocation;

/**
 * Scores random runs with the conformance kit, which draws our output with
 * libvterm.
 */
class OracleTest {
  private static final Path KIT =
      Path.of(System.getProperty("twinline.root"), "conformance");
  private static final Pattern SCORE =
      Pattern.compile(
          "(?m)^(\\w+) +edit .* screen .*? ([\\d.]+)% +exact .*? ([\\d.]+)% +output ([\\d.]+)x");

  @TempDir Path folder;

  @BeforeEach
  void needsTheKitAndItsLibraries() {
    assumeTrue(Files.exists(Path.of("/usr/include/vterm.h")), "no libvterm-dev");
  }

  @Test
  void recordedRandomRuns() throws Exception {
    assertScores(KIT.resolve("random.jsonl.gz"));
  }

  private void assertScores(Path scenarios) throws Exception {
    Invocation replay = Invocation.of("replay", scenarios.toString());
    assertThat(replay.status()).as(replay.err()).isZero();
    Path results = Files.writeString(folder.resolve("results.jsonl"), replay.out());
    String report = oracle("score", scenarios.toString(), results.toString());
    System.out.print(report);
    List<String> groups = new ArrayList<>();
    for (Matcher score = SCORE.matcher(report); score.find(); ) {
      groups.add(score.group(1));
      assertThat(Double.parseDouble(score.group(2)))
          .as("screen tier of %s", score.group(1))
          .isGreaterThanOrEqualTo(99);
      assertThat(Double.parseDouble(score.group(3)))
          .as("exact tier of %s", score.group(1))
          .isGreaterThanOrEqualTo(97);
      assertThat(Double.parseDouble(score.group(4)))
          .as("output of %s", score.group(1))
          .isLessThanOrEqualTo(1);
    }
    assertThat(groups).contains("emacs", "vi", "all");
  }

  private static String oracle(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("python3", "-B", KIT.resolve("oracle.py").toString()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
