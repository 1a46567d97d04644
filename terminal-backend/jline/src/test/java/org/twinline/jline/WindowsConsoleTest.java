package org.twinline.jline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.locks.LockSupport;
import org.jline.terminal.Size;
import org.jline.terminal.impl.AbstractWindowsTerminal;
import org.jline.utils.InfoCmp.Capability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;

/** JLine's own code for a Windows console, with the system calls faked. */
@Timeout(60)
class WindowsConsoleTest {
  @ParameterizedTest
  @CsvSource({
    "0x2e, 0, [3~", // Delete
    "0x2e, 8, [3;5~", // with Ctrl
    "0x2d, 16, [2;2~", // Shift+Insert
    "0x21, 2, [5;3~", // Alt+Page Up
    "0x22, 24, [6;6~" // Ctrl+Shift+Page Down
  })
  void editingKeysKeepTheirModifiers(short key, int modifiers, String expected) throws Exception {
    var console = new FakeConsole();
    String usual = console.getStringCapability(Capability.key_dc);
    try (Terminal terminal = JLineTerminal.of(console)) {
      terminal.enterRawMode("");
      console.press(key, modifiers);
      var bytes = (TerminalInput.Bytes) terminal.read(100, Terminal.FOREVER);
      assertThat(bytes.bytes()).asString(UTF_8).isEqualTo("\033" + expected);
      terminal.leaveRawMode();
      assertThat(console.getStringCapability(Capability.key_dc)).isEqualTo(usual);
    }
  }

  @Test
  void betweenReadsTheKeysAndCtrlCAreLeftToWindows() throws Exception {
    var console = new FakeConsole();
    console.resume();
    try (Terminal terminal = JLineTerminal.of(console)) {
      assertThat(console.paused()).isTrue();
      terminal.enterRawMode("");
      assertThat(console.paused()).isFalse();
      assertThat(console.signalsCtrlC()).isFalse();
      terminal.leaveRawMode();
      assertThat(console.paused()).isTrue();
      assertThat(console.signalsCtrlC()).isTrue();
    }
  }

  private static final class FakeConsole extends AbstractWindowsTerminal<String> {
    private volatile int inputMode;

    FakeConsole() throws IOException {
      super(
          null,
          null,
          Writer.nullWriter(),
          "fake",
          TYPE_WINDOWS_VTP,
          UTF_8,
          false,
          SignalHandler.SIG_DFL,
          "in",
          0,
          "out",
          0);
    }

    void press(short key, int modifiers) throws IOException {
      processKeyEvent(true, key, '\0', modifiers);
      slaveInputPipe.flush();
    }

    boolean signalsCtrlC() {
      return (inputMode & ENABLE_PROCESSED_INPUT) != 0;
    }

    /** Keeps the test JVM's own signal handlers. */
    @Override
    public SignalHandler handle(Signal signal, SignalHandler handler) {
      return handlers.put(signal, handler);
    }

    @Override
    protected int getConsoleMode(String handle) {
      return inputMode;
    }

    @Override
    protected void setConsoleMode(String handle, int mode) {
      if (handle.equals("in")) {
        inputMode = mode;
      }
    }

    @Override
    protected boolean processConsoleInput() {
      LockSupport.parkNanos(10_000_000);
      return false;
    }

    @Override
    public Size getSize() {
      return Size.of(80, 24);
    }

    @Override
    public int getDefaultForegroundColor() {
      return -1;
    }

    @Override
    public int getDefaultBackgroundColor() {
      return -1;
    }
  }
}
