package org.twinline.tty.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SystemTerminalTest {
  @Test
  void onlyXtermItselfAndHardwareTypesDoNotReflow() {
    assertThat(SystemTerminal.reflows("xterm-256color", false)).isTrue();
    assertThat(SystemTerminal.reflows("tmux-256color", true)).isTrue();
    assertThat(SystemTerminal.reflows("xterm-256color", true)).isFalse();
    assertThat(SystemTerminal.reflows("linux", false)).isFalse();
    assertThat(SystemTerminal.reflows("vt100", false)).isFalse();
  }
}
