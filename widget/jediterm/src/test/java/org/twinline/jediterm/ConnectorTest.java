package org.twinline.jediterm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Dimension;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

/** The widget's side of the bridge. */
@Timeout(30)
class ConnectorTest {
  private static void print(Terminal terminal, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    terminal.write(bytes, 0, bytes.length);
  }

  private static String readAll(TtyConnector connector) throws IOException {
    var text = new StringBuilder();
    char[] buffer = new char[1023];
    for (int count; (count = connector.read(buffer, 0, buffer.length)) > 0; ) {
      assertThat(Character.isHighSurrogate(buffer[count - 1])).isFalse();
      text.append(buffer, 0, count);
    }
    return text.toString();
  }

  @Test
  void oneCallGivesAnEditingPrompt() throws Exception {
    TtyConnector connector =
        JediTerm.prompt(TtyConnector.class, "> ", (out, line) -> out.println("read: " + line));
    connector.write("dropped\3hé\177ello\r\4");
    assertThat(readAll(connector)).contains("> ", "read: hello\r\n");
    assertThat(connector.waitFor()).isZero();
  }

  @Test
  void filesOfThisMachineComplete() throws Exception {
    TtyConnector connector =
        JediTerm.prompt(TtyConnector.class, "> ", (out, line) -> out.println("read: " + line));
    connector.write("pom.x\t\r\4");
    assertThat(readAll(connector)).contains("read: pom.xml");
  }

  @Test
  void allOutputIsReadBeforeTheEnd() throws Exception {
    String text = "😀".repeat(100_000);
    TtyConnector connector = JediTerm.connector(TtyConnector.class, tty -> print(tty, text));
    assertThat(connector.init(null)).isTrue();
    assertThat(connector.getName()).isEqualTo("Twinline");
    assertThat(connector.isConnected()).isTrue();
    assertThat(readAll(connector)).isEqualTo(text);
    assertThat(connector.isConnected()).isFalse();
    assertThat(connector.waitFor()).isZero();
  }

  @Test
  void nothingOnTheWidgetsThreadWaitsForAStuckApplication() throws Exception {
    TtyConnector connector =
        JediTerm.connector(TtyConnector.class, tty -> print(tty, "x".repeat(1_000_000)));
    assertThat(connector.read(new char[1], 0, 1)).isOne();
    connector.write("y".repeat(1_000_000));
    connector.resize(new TtyConnector.TermSize(10, 10));
    connector.close();
    CompletableFuture.runAsync(connector::close).get();
    connector.write("late");
    assertThat(connector.waitFor()).isZero();
    assertThat(readAll(connector)).isEmpty();
  }

  @Test
  void anInterruptedReadThrowsAndOldResizesWork() throws Exception {
    var opened = new CompletableFuture<Terminal>();
    var over = new CompletableFuture<Void>();
    TtyConnector connector =
        JediTerm.connector(
            TtyConnector.class,
            terminal -> {
              opened.complete(terminal);
              over.join();
            });
    connector.resize(new Dimension(61, 7));
    connector.resize(new TtyConnector.TermSize(0, 0));
    assertThat(opened.get().size()).isEqualTo(new TerminalSize(61, 7));
    var read = new FutureTask<>(() -> readAll(connector));
    var reader = new Thread(read);
    reader.start();
    reader.interrupt();
    assertThatThrownBy(read::get).hasCauseInstanceOf(InterruptedIOException.class);
    over.complete(null);
  }

  @Test
  void anApplicationThatThrowsIsReportedAndEndsTheSessionWithStatusOne() throws Exception {
    TtyConnector connector =
        JediTerm.connector(
            TtyConnector.class,
            terminal -> {
              Thread.currentThread().setUncaughtExceptionHandler((thread, problem) -> {});
              terminal.close();
              throw new AssertionError("broken\033[2J");
            });
    assertThat(readAll(connector)).contains("failed: java.lang.AssertionError: broken^[[2J");
    assertThat(connector.waitFor()).isOne();
  }

  @Test
  void anotherTypeIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JediTerm.connector(Runnable.class, terminal -> {}))
        .withMessageStartingWith("java.lang.Runnable is not a TtyConnector");
  }
}
