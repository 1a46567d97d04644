package org.twinline.jline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;
import org.jline.terminal.Cursor;
import org.jline.terminal.MouseEvent;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.NonBlockingReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.console.Console;
import org.twinline.emulator.MouseInput;
import org.twinline.readline.terminal.TerminalSize;

@Timeout(60)
class JLineConsoleTest {
  private final Console console = new Console();
  private final Terminal terminal = JLineConsole.open(console);
  private final User user = new User(console);
  private final BlockingQueue<Signal> signals = new LinkedBlockingQueue<>();

  @AfterEach
  void close() throws IOException {
    terminal.close();
    console.close();
  }

  private void enterRawMode(boolean signalKeys) {
    terminal.enterRawMode();
    Attributes modes = terminal.getAttributes();
    modes.setLocalFlag(LocalFlag.ISIG, signalKeys);
    terminal.setAttributes(modes);
  }

  @Test
  void hasTheConsolesSizeAndHearsOfChanges() throws Exception {
    assertThat(terminal.getType()).isEqualTo("xterm-256color");
    terminal.handle(Signal.WINCH, signals::add);
    console.resize(new TerminalSize(50, 9));
    assertThat(List.of(terminal.getColumns(), terminal.getRows())).containsExactly(50, 9);
    assertThat(signals.take()).isEqualTo(Signal.WINCH);
  }

  @Test
  void outputKeepsItsOrderWithTheStandardStreamsWithNoFlush() {
    terminal.writer().print("1");
    console.streams().out().print("2");
    terminal.writer().println("3");
    console.streams().err().println("4");
    "😀".chars().forEach(terminal.writer()::write);
    assertThat(user.rows()).startsWith("123", "4", "😀");
  }

  @Test
  void coloursReachTheScreen() {
    var output = new ByteArrayOutputStream();
    console.onOutput(output::writeBytes);
    new AttributedString("hot", AttributedStyle.DEFAULT.foreground(208)).print(terminal);
    assertThat(output.toString()).contains("38;5;208mhot");
  }

  @Test
  void withoutOutputProcessingALineFeedOnlyMovesDown() {
    Attributes modes = terminal.getAttributes();
    modes.setOutputFlag(OutputFlag.OPOST, false);
    terminal.setAttributes(modes);
    terminal.writer().print("ab\ncd");
    assertThat(user.rows()).startsWith("ab", "  cd");
  }

  @Test
  void canonicalModeEchoesAndEditsALine() throws Exception {
    user.types("no\25a漢\177b\r\4");
    var lines = new BufferedReader(terminal.reader());
    assertThat(lines.readLine()).isEqualTo("ab");
    assertThat(user.rows()).startsWith("ab", "");
    assertThat(lines.readLine()).isNull();
  }

  @Test
  void rawModeGivesEachKeyUnechoedAndLeavesTheRest() throws Exception {
    Attributes before = terminal.enterRawMode();
    assertThat(terminal.reader().read(1)).isEqualTo(NonBlockingReader.READ_EXPIRED);
    user.types("é\rrest\r");
    assertThat(terminal.reader().read()).isEqualTo('é');
    assertThat(terminal.reader().read()).isEqualTo('\r');
    assertThat(user.rows().get(0)).isEmpty();
    terminal.setAttributes(before);
    assertThat(console.streams().in().readNBytes(5)).asString().isEqualTo("rest\n");
  }

  @Test
  void ctrlCIsASignalInEitherModeWhileNobodyReads() throws Exception {
    terminal.handle(Signal.INT, signals::add);
    user.types("\3");
    assertThat(signals.take()).isEqualTo(Signal.INT);
    enterRawMode(true);
    user.types("\3");
    assertThat(signals.take()).isEqualTo(Signal.INT);
  }

  @Test
  void withSignalKeysOffCtrlCIsAKey() throws Exception {
    enterRawMode(false);
    user.types("\3");
    assertThat(terminal.reader().read()).isEqualTo(3);
  }

  @Test
  void withNoHandlerCtrlCGoesToTheConsoles() throws Exception {
    var heard = new CountDownLatch(1);
    console.setOnInterrupt(heard::countDown);
    enterRawMode(true);
    user.types("\3");
    heard.await();
    user.types("k");
    assertThat(terminal.reader().read()).isEqualTo('k');
  }

  @Test
  void aHandlerThatThrowsIsReportedAndTheReadGoesOn() throws Exception {
    List<Throwable> reported = new ArrayList<>();
    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> reported.add(failure));
    try {
      terminal.handle(
          Signal.QUIT,
          signal -> {
            throw new AssertionError("broken");
          });
      enterRawMode(true);
      user.types("\34k");
      assertThat(terminal.reader().read()).isEqualTo('k');
    } finally {
      Thread.currentThread().setUncaughtExceptionHandler(null);
    }
    assertThat(reported).extracting(Throwable::getMessage).containsExactly("broken");
  }

  @Test
  void findsTheCursor() {
    terminal.enterRawMode();
    terminal.writer().print("\n\nabc");
    assertThat(terminal.getCursorPosition(null)).isEqualTo(new Cursor(3, 2));
  }

  @Test
  void reportsTheMouse() throws Exception {
    terminal.enterRawMode();
    assertThat(terminal.trackMouse(Terminal.MouseTracking.Normal)).isTrue();
    var click = new MouseInput(MouseInput.Action.PRESS, MouseInput.Button.LEFT, 7, 2, Set.of());
    console.type(console.emulator().input().mouse(click));
    assertThat(terminal.input().readNBytes(3)).asString().isEqualTo("\033[<");
    MouseEvent event = terminal.readMouseEvent("\033[<");
    assertThat(event.getType()).isEqualTo(MouseEvent.Type.Pressed);
    assertThat(List.of(event.getX(), event.getY())).containsExactly(7, 2);
  }

  @Test
  void closingTheConsoleEndsTheInput() throws Exception {
    console.close();
    assertThat(terminal.reader().read()).isEqualTo(-1);
  }

  @Test
  void anInstalledTerminalIsBuiltAgainAfterClosingUntilItIsUndone() throws Exception {
    Terminal installed;
    try (Installation installation = JLineConsole.install(console)) {
      user.types("k\r");
      installed = TerminalBuilder.terminal();
      installed.close();
      assertThat(TerminalBuilder.terminal().reader().read()).isEqualTo('k');
      assertThatThrownBy(() -> JLineConsole.install(console)).hasMessageContaining("already");
      installation.close();
    }
    var keys = new ByteArrayInputStream(new byte[0]);
    var builder = TerminalBuilder.builder().provider("exec").graphemeCluster(false);
    try (Terminal other = builder.streams(keys, new ByteArrayOutputStream()).build()) {
      assertThat(other).isNotSameAs(installed);
    }
    assertThat(console.isClosed()).isFalse();
  }
}
