package org.twinline.demo.replay;

import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** A terminal under another {@code TERM}, for scenarios that name one that the emulator is not. */
record RenamedTerminal(Terminal terminal, String type) implements Terminal {
  @Override
  public TerminalSize size() {
    return terminal.size();
  }

  @Override
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    return terminal.read(limit, timeoutMillis);
  }

  @Override
  public void wake() {
    terminal.wake();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    terminal.write(bytes, offset, length);
  }

  @Override
  public void enterRawMode(String farewell) {
    terminal.enterRawMode(farewell);
  }

  @Override
  public void leaveRawMode() {
    terminal.leaveRawMode();
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    terminal.setSignalKeysEnabled(enabled);
  }

  @Override
  public SpecialKeys specialKeys() {
    return terminal.specialKeys();
  }

  @Override
  public void close() {
    terminal.close();
  }
}
