package org.twinline.demo.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.twinline.console.Console;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

/** Turns each step into key events and pastes, and fires them at a console widget. */
abstract class WidgetBackend implements Backend {
  private static final String PASTE_START = "\033[200~";
  private static final String PASTE_END = "\033[201~";

  final Console console;
  private final Terminal terminal;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  WidgetBackend(TerminalSize size, String terminalType) {
    console =
        new Console(TerminalType.forTerm(terminalType).orElse(TerminalType.XTERM_256COLOR), size);
    terminal = new RenamedTerminal(console.terminal(), terminalType);
    console.onOutput(output::writeBytes);
  }

  /** Runs a task on the toolkit's thread, and waits for it. */
  abstract void onUiThread(Runnable task);

  /** Fires a key's pressed, typed and released events. */
  abstract void fire(Keystroke key);

  @Override
  public final Terminal terminal() {
    return terminal;
  }

  @Override
  public final void send(String keys) {
    // In a scenario every byte reaches the engine, Ctrl-C too.
    terminal.setSignalKeysEnabled(false);
    onUiThread(() -> type(new String(keys.getBytes(UTF_8), UTF_8)));
  }

  private void type(String keys) {
    InputEncoder encoder = console.emulator().input();
    Map<String, Keystroke> sequences =
        keys.contains("\033") ? Keystroke.sequences(encoder) : Map.of();
    for (int at = 0; at < keys.length(); ) {
      int end = keys.startsWith(PASTE_START, at) ? keys.indexOf(PASTE_END, at) : -1;
      String text = end < 0 ? "" : keys.substring(at + PASTE_START.length(), end);
      // A paste that the console would clean up or not bracket has to be typed instead.
      if (end >= 0
          && new String(encoder.paste(text), UTF_8).equals(PASTE_START + text + PASTE_END)) {
        console.paste(text);
        at = end + PASTE_END.length();
      } else {
        Keystroke key = Keystroke.first(keys, at, sequences).adjustedTo(encoder);
        fire(key);
        at += key.input().length();
      }
    }
  }

  @Override
  public final void resize(TerminalSize size) {
    onUiThread(() -> console.resize(size));
  }

  @Override
  public final byte[] takeOutput() {
    byte[] taken = output.toByteArray();
    output.reset();
    return taken;
  }

  @Override
  public final void close() {
    console.close();
  }
}
