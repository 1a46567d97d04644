package org.twinline.tty.internal.posix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jline.nativ.CLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.child.WindowSize;
import org.twinline.tty.internal.driver.DeviceTerminal;
import org.twinline.tty.internal.posix.Dialect.Slot;

/** The macOS code against fakes, whose numbers are those of xnu's headers. */
@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a Unix pty")
class MacOsTest {
  private static final int OFF = 0xff;

  /** A new terminal's settings, from sys/ttydefaults.h. */
  private static Termios defaults() {
    var fields = new CLibrary.Termios();
    fields.c_iflag = 0x2b02; // BRKINT ICRNL IXON IXANY IMAXBEL
    fields.c_lflag = 0x5cb; // ECHOKE ECHOE ECHO ECHOCTL ISIG ICANON IEXTEN
    int[] keys = {4, OFF, OFF, 0x7f, 23, 21, 18, OFF, 3, 28, 26, 25, 17, 19, 22, 15, 9, 9, 20, OFF};
    for (int i = 0; i < keys.length; i++) {
      fields.c_cc[i] = (byte) keys[i];
    }
    return new Termios(Dialect.BSD, fields, (byte) 0);
  }

  @Test
  void theSpecialKeysAreFoundInTheirSlots() {
    assertThat(defaults().specialKeys()).isEqualTo(SpecialKeys.DEFAULT);
    Termios without = defaults().withKey(Slot.INTR, SpecialKeys.NONE);
    assertThat(without.fields().c_cc[8]).isEqualTo((byte) OFF);
    assertThat(without.specialKeys().interrupt()).isEqualTo(SpecialKeys.NONE);
  }

  @Test
  void rawModeClearsApplesBits() {
    Termios raw = defaults().raw();
    assertThat(raw.fields().c_iflag).isEqualTo(0x2a02);
    assertThat(raw.fields().c_lflag).isEqualTo(0xc3);
    assertThat(raw.fields().c_cc[16]).isOne();
    assertThat(raw.fields().c_cc[17]).isZero();
    assertThat(raw.withoutSignals().fields().c_lflag).isEqualTo(0x43);
    assertThat(raw.withoutFlowControl().fields().c_iflag).isEqualTo(0x2802);
  }

  @Test
  void theRequestsAreThoseThatApplesMacrosMake() {
    int noArgument = 0x20000000;
    assertThat(Dialect.BSD.drainRequest()).isEqualTo(noArgument | 't' << 8 | 94);
    assertThat(Dialect.BSD.closeOnExecRequest()).isEqualTo(noArgument | 'f' << 8 | 1);
  }

  @Test
  void theReportOfBsdsSttyIsUnderstood() {
    String report =
        """
        speed 9600 baud; 24 rows; 80 columns;
        lflags: icanon isig iexten -echo echoe -echok echoke -echonl echoctl
        cchars: discard = ^O; dsusp = ^Y; eof = ^D; eol = <undef>;
        \teol2 = <undef>; erase = ^?; intr = ^C; kill = @; lnext = <undef>;
        \tmin = 1; quit = ^\\; reprint = ^R; start = ^Q; status = ^T;
        \tstop = ^S; susp = ^Z; time = 0; werase = M-^W;
        """;
    SttyModes modes = SttyModes.read(words -> words.equals(List.of("-a")) ? report : "gfmt1:");
    assertThat(modes.specialKeys())
        .isEqualTo(new SpecialKeys(4, 0x7f, 0x97, '@', SpecialKeys.NONE, 3, 26));
    assertThat(modes.echoes()).isFalse();
    assertThat(modes.hasSignals()).isTrue();
  }

  @Test
  void aPollThatAlwaysAnswersAtOnceDoesNotMakeAReadBlock() throws Exception {
    PtyPair pty = PtyPair.open(WindowSize.of(TerminalSize.DEFAULT));
    var device =
        new NativeDevice(pty.slave(), pty.slave(), UTF_8) {
          @Override
          boolean poll(int millis) {
            return true;
          }
        };
    try (var terminal = new DeviceTerminal(device, "xterm", TerminalSize.DEFAULT)) {
      terminal.enterRawMode("");
      assertThat(terminal.read(1, 0)).isEqualTo(Signal.NOTHING);
      assertThat(terminal.read(1, 30)).isEqualTo(Signal.NOTHING);
      assertThat(device.awaitInput(10)).isFalse();
      pty.master().write(new byte[] {'k'}, 0, 1);
      var key = (TerminalInput.Bytes) terminal.read(1, Terminal.FOREVER);
      assertThat(key.bytes()).containsExactly('k');
      pty.master().close();
      assertThat(terminal.read(1, Terminal.FOREVER)).isEqualTo(Signal.END);
    } finally {
      pty.close();
    }
  }
}
