package org.twinline.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.util.ExceptionUtils;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.testkit.FakeTerminal;

/** Whatever an application's callback throws is reported, and the line can still be edited. */
class ThrowingCallbackTest {
  private final FakeTerminal terminal = new FakeTerminal(120, 24);
  private final Readline readline = Readline.builder(terminal).withoutInputrc().open();

  static List<Throwable> failures() {
    return List.of(
        new IllegalStateException("broken"),
        new AssertionError("broken"),
        new IOException("broken"),
        new StackOverflowError("broken"));
  }

  /** Throws even a checked exception, as code in another JVM language can. */
  private static <T> T raise(Throwable failure) {
    throw ExceptionUtils.throwAsUncheckedException(failure);
  }

  private void goesOn(String line, String keys, Throwable failure) {
    readline.start(ReadRequest.prompt("> "), result -> {});
    terminal.send(line + keys + "x");
    readline.processInput();
    assertThat(terminal.screen())
        .anyMatch(row -> row.contains(failure.getMessage()))
        .endsWith("> " + line + "x");
    assertThat(terminal.isRaw()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aSpecsFunction(Throwable failure) {
    Shell.install(readline)
        .complete("git", CompletionSpec.builder().function(context -> raise(failure)).build());
    goesOn("git a", "\t", failure);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aSpecLoader(Throwable failure) {
    Shell.install(readline).loadSpecsWith(name -> raise(failure));
    goesOn("git a", "\t", failure);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aCommandSubstitution(Throwable failure) {
    Shell.builder().commandSubstitution(command -> raise(failure)).install(readline);
    goesOn("echo $(date)", "\033\005", failure);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aProgramRunner(Throwable failure) {
    Shell.builder().runner((command, environment) -> raise(failure)).install(readline);
    goesOn("ls", "\030\005", failure);
  }
}
