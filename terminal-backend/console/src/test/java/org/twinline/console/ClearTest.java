package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.Scanner;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClearTest extends ConsoleFixture {
  private void clear(boolean byReset) {
    if (byReset) {
      console.emulator().reset();
    } else {
      console.clear();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLineBeingEditedIsDrawnAgain(boolean byReset) throws Exception {
    streams.out().print("old\n".repeat(50));
    FutureTask<String> line = inBackground(() -> readline.readLine("> "));
    console.type("x".repeat(100));
    awaitScreen("old\n".repeat(22) + "> " + "x".repeat(78) + "\n" + "x".repeat(22));
    clear(byReset);
    awaitScreen("> " + "x".repeat(78) + "\n" + "x".repeat(22));
    awaitEditing();
    assertThat(console.emulator().firstLine()).isEqualTo(console.emulator().screenLine());
    console.type("\025new\r");
    assertThat(line.get()).isEqualTo("new");
    assertThat(screen()).isEqualTo("> new");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOldUnfinishedLineDoesNotComeBack(boolean byReset) {
    streams.out().print("Old: ");
    clear(byReset);
    console.type("x\014\r");
    assertThat(new Scanner(streams.in(), UTF_8).nextLine()).isEqualTo("x");
    assertThat(screen()).isEqualTo("x");
  }

  @Test
  void aPromptThatWaitsStays() {
    console.run(
        run -> {
          run.out().print("Hello\nName: ");
          return run.in().read();
        });
    awaitEditing();
    console.clear();
    awaitScreen("Name:");
  }

  @Test
  void aProgramOnAPtyKeepsItsLine() {
    console.attach(OutputStream.nullOutputStream(), size -> {});
    console.feed("old\r\n".repeat(50) + "$ " + "x".repeat(80));
    console.clear();
    console.feed("y");
    assertThat(screen()).isEqualTo("$ " + "x".repeat(78) + "\nxxy");
    assertThat(console.emulator().firstLine()).isEqualTo(console.emulator().screenLine());
  }
}
