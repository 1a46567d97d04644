package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.util.ExceptionUtils;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.ReadlineBuilder;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.testkit.FakeTerminal;

@Timeout(60)
class FailingCallbacksTest {
  private final FakeTerminal terminal = new FakeTerminal(100, 24);
  private final ReadlineBuilder builder = Readline.builder(terminal).withoutInputrc();
  private final List<Throwable> reported = new CopyOnWriteArrayList<>();

  static Stream<Throwable> failures() {
    return Stream.of(
        new AssertionError("a"),
        new StackOverflowError("b"),
        new IOException("c"),
        new InterruptedException("d"),
        new InternalError("e"));
  }

  /** Throws even a checked exception, as code in Kotlin or Groovy can. */
  private static void raise(Throwable failure) {
    ExceptionUtils.throwAsUncheckedException(failure);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void theNextPromptFollowsALineHandler(Throwable failure) throws Exception {
    terminal.send("one\r\004");
    builder.open().onLine("> ", line -> raise(failure)).get();
    assertThat(terminal.screen()).startsWith("> one", "line handler: " + failure, ">");
  }

  @ParameterizedTest
  @MethodSource("failures")
  void theLineOutlivesEveryCallbackOfARead(Throwable failure) {
    Readline readline = builder.completer(words -> raise(failure)).onError(reported::add).open();
    terminal.send("a\tb\r");
    ReadRequest request =
        ReadRequest.prompt("> ")
            .onStartup(editor -> raise(failure))
            .onPreInput(
                editor ->
                    readline.rewriteOpenLine(
                        open -> {
                          raise(failure);
                          return open;
                        }));
    assertThat(readline.readLine(request)).isEqualTo("ab");
    assertThat(reported).containsExactly(failure, failure, failure);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void anErrorListenerThatThrowsHasBothFailuresPrinted(Throwable failure) throws Exception {
    terminal.send("one\r\004");
    builder.onError(first -> raise(failure)).open().onLine("> ", line -> raise(new Error())).get();
    assertThat(terminal.screen())
        .startsWith("> one", "line handler: java.lang.Error", "onError: " + failure, ">");
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aHighlighterIsReportedOnceAndLeftOut(Throwable failure) {
    terminal.send("ab\r");
    ReadRequest request =
        ReadRequest.prompt("> ")
            .highlighter(
                line -> {
                  raise(failure);
                  return List.of();
                });
    assertThat(builder.onError(reported::add).open().readLine(request)).isEqualTo("ab");
    assertThat(reported).containsExactly(failure);
    assertThat(terminal.screen()).startsWith("> ab");
  }

  @Test
  void aLoopThatCannotGoOnSaysSo() throws Exception {
    OutputStream broken = OutputStream.nullOutputStream();
    broken.close();
    var gone =
        StreamTerminal.open(InputStream.nullInputStream(), broken, "xterm", TerminalSize.DEFAULT);
    try (Readline readline =
        Readline.builder(gone).withoutInputrc().onError(reported::add).open()) {
      assertThatThrownBy(readline.onLine("> ", line -> {})::get)
          .hasCauseInstanceOf(UncheckedIOException.class);
      assertThat(reported).singleElement().isInstanceOf(UncheckedIOException.class);
    }
  }
}
