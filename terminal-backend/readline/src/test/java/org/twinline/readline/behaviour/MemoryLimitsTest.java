package org.twinline.readline.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Below the limits the editor works in a 512 MB heap, and above them it refuses and keeps the line.
 */
class MemoryLimitsTest {
  private static final String TOO_BIG =
      "a line cannot take more than N MiB of this program's memory";

  private static List<String> paste(String piece, int times, String keys) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder =
        new ProcessBuilder(
                java,
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapProgram.class.getName(),
                piece,
                String.valueOf(times),
                keys)
            .redirectErrorStream(true);
    // The JVM would announce these in the output.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process program = builder.start();
    try {
      return new String(program.getInputStream().readAllBytes(), UTF_8).lines().toList();
    } finally {
      program.destroy();
    }
  }

  @Test
  void aSixtyMegabytePasteIsKilledYankedAndAccepted() throws Exception {
    assertThat(paste("0123456789", 6_000_000, "<C-u><C-y><RET>")).containsExactly("60000004");
  }

  @Test
  void aPasteOfWideTextIsRefusedPastItsShareOfTheHeap() throws Exception {
    assertThat(paste("abcdefghiHAN", 6_000_000, "<RET>")).containsExactly(TOO_BIG, "4");
  }

  @Test
  void aPasteOfTooManyRowsIsRefused() throws Exception {
    assertThat(paste("aLF", 10_000_000, "<RET>")).containsExactly(TOO_BIG, "4");
  }

  @Test
  void aPastePastTheLongestLineIsRefused() throws Exception {
    assertThat(paste("0123456789", 20_000_000, "<RET>"))
        .containsExactly("a line cannot be longer than N characters", "4");
  }

  @Test
  void aMacroThatYanksAndKillsWithoutEndIsStopped() throws Exception {
    assertThat(
            paste(
                "0123456789", 1_000_000, "<C-x>(<C-u><C-y><C-x>)<M-1>000000<C-x>e<C-u><C-y><RET>"))
        .first()
        .isEqualTo("stopped after it moved N characters");
  }
}
