package org.twinline.tty.internal.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinline.readline.contract.TerminalContract;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.SystemTerminal;
import org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent;

/** The Windows driver under the contract, on a fake console. */
class ConsoleDeviceTest extends TerminalContract {
  private final FakeConsole console = new FakeConsole(FakeConsole.Kind.MODERN, SIZE);
  private SystemTerminal terminal;

  @Override
  protected Terminal open() {
    var device = new ConsoleDevice(console, new ConsoleScreen(console, console.outputMode));
    terminal = SystemTerminal.open(device, "xterm-256color");
    return terminal;
  }

  @Override
  protected void type(byte[] bytes) {
    console.type(new String(bytes, UTF_8));
  }

  @Override
  protected void resize(TerminalSize size) {
    console.buffer.resize(size.columns(), size.rows());
    console.post(new ConsoleEvent.OtherEvent());
  }

  @Override
  protected String shown() {
    return IntStream.rangeClosed(0, console.buffer.cursorRow())
        .mapToObj(console.buffer::rowText)
        .collect(Collectors.joining("\r\n"));
  }

  /** Between reads, Windows itself turns Ctrl-C into a signal. */
  @Override
  protected boolean hearsInterruptsBetweenReads() {
    return false;
  }

  @Test
  void theModesAreRawDuringAReadAndAllRestoredAtTheEnd() {
    terminal.leaveRawMode();
    assertThat(console.inputMode).isEqualTo(FakeConsole.FIRST_INPUT_MODE);
    console.outputMode = 0x9;
    terminal.enterRawMode("");
    assertThat(console.inputMode & ~1).isEqualTo(0x3f8);
    assertThat(console.outputMode).isEqualTo(0x7);
    terminal.close();
    assertThat(console.inputMode).isEqualTo(FakeConsole.FIRST_INPUT_MODE);
    assertThat(console.outputMode).isEqualTo(FakeConsole.FIRST_OUTPUT_MODE);
  }

  @Test
  void whileTheEditorIsBusyWindowsHasCtrlCBack() throws Exception {
    terminal.read(0, 0);
    assertThat(console.inputMode).isEqualTo(0x3f9);
    terminal.read(1, 0);
    assertThat(console.inputMode).isEqualTo(0x3f8);
  }

  @Test
  void eventsThatAreNoKeysAreSkippedAndLaterKeysStayInTheConsole() throws Exception {
    console.post(new ConsoleEvent.OtherEvent());
    console.post(new KeyEvent(true, 1, 0x10, '\0', KeyEvent.SHIFT));
    console.type("\rb");
    var key = (TerminalInput.Bytes) terminal.read(1, Terminal.FOREVER);
    assertThat(key.bytes()).containsExactly('\r');
    terminal.leaveRawMode();
    assertThat(console.events).contains(new KeyEvent(true, 1, 0, 'b', 0));
  }

  @Test
  void aConsoleThatHasGoneEndsTheInputAndDropsTheOutput() throws Exception {
    console.gone = true;
    terminal.write(new byte[] {'x'}, 0, 1);
    assertThat(terminal.read(1, Terminal.FOREVER)).isEqualTo(Signal.END);
  }

  @Test
  void theCursorsColumnIsKnown() throws Exception {
    console.write("Name: ");
    assertThat(terminal.cursorColumn()).hasValue(6);
    assertThat(terminal.queryCursorColumn()).hasValue(6);
  }
}
