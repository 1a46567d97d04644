package org.twinline.demo.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.demo.Invocation;

/**
 * Scores the recorded runs with the conformance kit, which draws our output with libvterm. The runs
 * that may fail are named, each for a difference that docs/conformance.md lists.
 */
class OracleTest {
  private static final Path KIT = Path.of(System.getProperty("twinline.root"), "conformance");
  private static final Pattern FAILURE = Pattern.compile("(?m)^(\\S+) \\[\\w+\\] step");

  @TempDir Path folder;

  @BeforeEach
  void needsLibvterm() {
    assumeTrue(Files.exists(Path.of("/usr/include/vterm.h")), "no libvterm-dev");
  }

  @Test
  void randomRuns() throws Exception {
    // GNU splits an undo step after a C on an earlier line.
    assertOnlyFailures("random.jsonl.gz", 1909, "vi/404");
  }

  @Test
  void runsThatWanderOverEveryKeyCommandAndVariable() throws Exception {
    assertOnlyFailures(
        "wander.jsonl.gz",
        560,
        // GNU shows the line's highlight in a search's prompt.
        "variables/23",
        // GNU's ~ drops an accent.
        "vi_scripts/19");
  }

  @Test
  void theKitRecordsFromTheInstalledLibraryAndShrinksAFailure() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/include/readline/readline.h")), "no libreadline-dev");
    // GNU types the tail of an unbound key, and Twinline does not.
    Path scenario =
        Files.writeString(
            folder.resolve("scenario.jsonl"),
            """
            {"id":"junk/1","history":["old"],"steps":[{"keys":"one two"},{"keys":"\\u0001"},\
            {"keys":"\\u001b[15~"},{"keys":"more"}]}
            """);
    Path recorded = Files.writeString(folder.resolve("recorded.jsonl"), oracle("record", scenario));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String editor =
        "'%s' -cp '%s' org.twinline.demo.Main replay /dev/stdin"
            .formatted(java, System.getProperty("java.class.path"));
    assertThat(oracle("shrink", recorded, "--editor", editor))
        .contains("junk/1: '<F5>'\n")
        .contains("want '~'", "got  ''");
  }

  private void assertOnlyFailures(String file, int total, String... ids) throws Exception {
    Invocation replay = Invocation.of("replay", KIT.resolve(file).toString());
    assertThat(replay.status()).as(replay.err()).isZero();
    Path results = Files.writeString(folder.resolve("results.jsonl"), replay.out());
    String report = oracle("score", KIT.resolve(file), results, "--show", total);
    assertThat(FAILURE.matcher(report).results().map(failure -> failure.group(1)))
        .as(report)
        .containsExactlyInAnyOrder(ids);
    // In all, Twinline sends the terminal fewer bytes than GNU.
    assertThat(report)
        .containsPattern(
            "(?m)^all .* exact +%d/%d .* output 0\\.".formatted(total - ids.length, total));
  }

  private static String oracle(Object... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("python3", "-B", KIT.resolve("oracle.py").toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
