package org.twinline.emulator.control;

import org.twinline.emulator.TerminalType;
import org.twinline.emulator.parser.Sequence;

/** The device control strings. */
record DcsControls(HostConnection host, Reports reports, PresentationState state) {
  void run(Sequence head, String text) {
    switch (head.name()) {
      case "$q" -> {
        if (host.level() >= 2) {
          reports.setting(text);
        }
      }
      case "$t" -> {
        if (host.level() >= 3) {
          state.restore(head.get(0), text);
        }
      }
      case "+q" -> {
        if (host.type() == TerminalType.XTERM_256COLOR) {
          reports.capabilities(text);
        }
      }
      default -> {}
    }
  }
}
