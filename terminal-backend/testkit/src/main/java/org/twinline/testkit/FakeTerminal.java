package org.twinline.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.PointMover;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** A terminal in memory: a test sends it keys and reads its screen. It is thread-safe. */
public final class FakeTerminal implements Terminal {
  private final String type;
  private final Emulator emulator;
  private final Deque<Byte> keys = new ArrayDeque<>();
  private final Deque<TerminalInput.Signal> signals = new ArrayDeque<>();
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private @Nullable Runnable interruptHandler;
  private @Nullable PointMover pointMover;
  private boolean raw;
  private boolean signalKeys = true;
  private boolean woken;
  private boolean ended;
  private boolean closed;

  /** Creates an {@code xterm-256color} of a size. */
  public FakeTerminal(int columns, int rows) {
    this(columns, rows, "xterm-256color");
  }

  /** Creates a terminal that gives its type as {@code type}. It always emulates an xterm. */
  public FakeTerminal(int columns, int rows, String type) {
    this.type = type;
    emulator = new Emulator(columns, rows);
  }

  /** Types text, as UTF-8. Ctrl-C in it is the interrupt key, unless signal keys are off. */
  public void send(String text) {
    send(text.getBytes(UTF_8));
  }

  /** Types bytes, as {@link #send(String)} does. */
  public synchronized void send(byte[] bytes) {
    for (byte key : bytes) {
      if (key != SpecialKeys.DEFAULT.interrupt() || !signalKeys) {
        keys.add(key);
      } else if (raw) {
        keys.clear();
        signals.add(TerminalInput.Signal.INTERRUPT);
      } else if (interruptHandler != null) {
        interruptHandler.run();
      }
    }
    notifyAll();
  }

  /** Ends the input, after the keys already sent. */
  public synchronized void endInput() {
    ended = true;
    notifyAll();
  }

  /** Changes the size, wrapping the screen's text anew. */
  public synchronized void resize(int columns, int rows) {
    emulator.resize(columns, rows);
    signals.add(TerminalInput.Signal.RESIZE);
    notifyAll();
  }

  /** Clicks a cell, counted from 0. */
  public synchronized void click(int row, int column) {
    if (pointMover != null) {
      pointMover.moveBy(row - emulator.cursorRow(), column - emulator.cursorColumn());
    }
  }

  /** Returns the screen's rows, right-trimmed and without the empty ones at the bottom. */
  public synchronized List<String> screen() {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < emulator.rows(); row++) {
      rows.add(emulator.rowText(row));
    }
    while (!rows.isEmpty() && rows.get(rows.size() - 1).isEmpty()) {
      rows.remove(rows.size() - 1);
    }
    return rows;
  }

  /** Returns the emulator, for the cursor, styles and scrollback. */
  public Emulator emulator() {
    return emulator;
  }

  /** Returns what the screen received since the last call, with line feeds translated. */
  public synchronized byte[] takeOutput() {
    byte[] taken = output.toByteArray();
    output.reset();
    return taken;
  }

  /** Returns whether an editor has the terminal in raw mode. */
  public synchronized boolean isRaw() {
    return raw;
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public synchronized TerminalSize size() {
    return new TerminalSize(emulator.columns(), emulator.rows());
  }

  @Override
  public synchronized TerminalInput read(int limit, long timeoutMillis)
      throws InterruptedException {
    long start = System.nanoTime();
    while (!closed && signals.isEmpty() && (limit == 0 || keys.isEmpty())) {
      if (ended && keys.isEmpty()) {
        return TerminalInput.Signal.END;
      }
      long left = timeoutMillis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      if (timeoutMillis == 0 || left <= 0 || woken) {
        woken &= timeoutMillis == 0;
        return TerminalInput.Signal.NOTHING;
      }
      wait(left);
    }
    if (closed || !signals.isEmpty()) {
      return closed ? TerminalInput.Signal.END : signals.remove();
    }
    var bytes = new byte[Math.min(limit, keys.size())];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = keys.remove();
    }
    return new TerminalInput.Bytes(bytes);
  }

  @Override
  public synchronized void wake() {
    woken = true;
    notifyAll();
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    var translated = new ByteArrayOutputStream(length);
    for (int i = offset; i < offset + length; i++) {
      if (bytes[i] == '\n') {
        translated.write('\r');
      }
      translated.write(bytes[i]);
    }
    byte[] all = translated.toByteArray();
    output.writeBytes(all);
    emulator.write(all, 0, all.length);
  }

  @Override
  public synchronized void enterRawMode(String farewell) {
    raw = true;
  }

  @Override
  public synchronized void leaveRawMode() {
    raw = false;
    signalKeys = true;
  }

  @Override
  public synchronized void setSignalKeysEnabled(boolean enabled) {
    signalKeys = enabled || !raw;
  }

  @Override
  public synchronized void setInterruptHandler(@Nullable Runnable handler) {
    interruptHandler = handler;
  }

  @Override
  public synchronized @Nullable Runnable interruptHandler() {
    return interruptHandler;
  }

  @Override
  public synchronized void setPointMover(@Nullable PointMover mover) {
    pointMover = mover;
  }

  @Override
  public synchronized void close() {
    raw = false;
    closed = true;
    notifyAll();
  }
}
