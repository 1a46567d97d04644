package org.twinline.jline.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Cursor;
import org.jline.terminal.Size;
import org.jline.terminal.impl.CursorSupport;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Console;
import org.twinline.jline.internal.compat.JLineCalls;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.TerminalSize;

/**
 * JLine's terminal on a console. It takes a key from the console only when the program asks for
 * one, so it shares the keyboard with {@code System.in} and with Twinline's editor.
 *
 * <p>The superclass is the one that has every method of {@code Terminal} in every version of JLine.
 * Its own streams go unused.
 */
public final class ConsoleJLineTerminal extends LineDisciplineTerminal {
  private final Console console;
  private final ConsoleInput input;
  private final ConsoleOutput output;
  private final NonBlockingReader reader;
  private final Attributes initialModes;
  private volatile Attributes modes;
  private volatile boolean keptOpen;
  private volatile @Nullable Readline editing;

  private ConsoleJLineTerminal(Console console) throws IOException {
    super("Twinline", console.terminal().type(), OutputStream.nullOutputStream(), UTF_8);
    this.console = console;
    initialModes = new Attributes(attributes);
    initialModes.setControlChar(ControlChar.VERASE, SpecialKeys.DEFAULT.erase());
    modes = initialModes;
    output = new ConsoleOutput(console, () -> modes);
    input = new ConsoleInput(console, () -> modes, output, this::raise);
    reader = NonBlocking.nonBlocking(name, input, UTF_8);
  }

  /** Opens a terminal on a console. */
  public static ConsoleJLineTerminal open(Console console) {
    try {
      var terminal = new ConsoleJLineTerminal(console);
      terminal.input.startWatching();
      return terminal;
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Returns the console as Twinline's editor sees it. */
  public org.twinline.readline.terminal.Terminal device() {
    return console.terminal();
  }

  /**
   * Lets an editor that was opened on {@link #device} read a line. Meanwhile the console's streams
   * print above its prompt.
   */
  public ReadResult read(Readline editor, ReadRequest request) {
    var interrupted = new AtomicBoolean();
    ReadResult result =
        input.lend(
            () -> {
              Attributes before = enterRawMode();
              Attributes raw = getAttributes();
              raw.setLocalFlag(LocalFlag.ISIG, true); // The raw mode of JLine 4 turns it off.
              setAttributes(raw);
              Readline streamsEditor = console.streams().readline();
              console.streams().setReadline(editor);
              editing = editor;
              SignalHandler displaced =
                  handle(
                      Signal.INT,
                      signal -> {
                        interrupted.set(true);
                        editor.cancel();
                      });
              try {
                return editor.read(request);
              } finally {
                editing = null;
                handle(Signal.INT, displaced);
                console.streams().setReadline(streamsEditor);
                setAttributes(before);
                // As in JLine's own read, the application's handler does not hear of these resizes.
                if (input.noticeResize() && status != null) {
                  status.resize();
                }
              }
            });
    return interrupted.get() && result instanceof ReadResult.Cancelled cancelled
        ? new ReadResult.Interrupted(cancelled.unfinished())
        : result;
  }

  @Override
  public NonBlockingReader reader() {
    return reader;
  }

  @Override
  public PrintWriter writer() {
    return output.writer();
  }

  @Override
  public InputStream input() {
    return input;
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public Attributes getAttributes() {
    return new Attributes(modes);
  }

  @Override
  public void setAttributes(Attributes newModes) {
    output.flush();
    modes = new Attributes(newModes);
    input.applyModes();
  }

  @Override
  public Size getSize() {
    TerminalSize now = console.size();
    return JLineCalls.size(now.columns(), now.rows());
  }

  @Override
  public Cursor getCursorPosition(@Nullable IntConsumer discarded) {
    return CursorSupport.getCursorPosition(this, discarded);
  }

  /** JLine 4 would find this out by a probe that swallows type-ahead. */
  @Override
  public boolean supportsGraphemeClusterMode() {
    return false;
  }

  @Override
  public SignalHandler handle(Signal signal, SignalHandler handler) {
    SignalHandler displaced = super.handle(signal, handler);
    if (signal == Signal.INT) {
      input.setHearsInterrupts(!handler.equals(SignalHandler.SIG_DFL));
    }
    return displaced;
  }

  /** A handler that throws is reported, and whoever was reading goes on. */
  @Override
  public void raise(Signal signal) {
    try {
      super.raise(signal);
    } catch (Throwable failure) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }
  }

  @Override
  protected void echoSignal(Signal signal) {
    if (modes.getLocalFlag(LocalFlag.ECHO)) {
      super.echoSignal(signal);
    }
  }

  /** Makes {@code close} only reset the terminal, until {@link #release}. */
  void keepOpen() {
    keptOpen = true;
  }

  void release() {
    keptOpen = false;
    try {
      close();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  @Override
  protected void doClose() throws IOException {
    if (input.hasEnded()) {
      return;
    }
    Readline editor = editing;
    if (editor != null) {
      editor.cancel();
    }
    if (!keptOpen) {
      super.doClose();
    }
    for (Signal signal : Signal.values()) {
      handlers.put(signal, SignalHandler.SIG_DFL);
    }
    input.setHearsInterrupts(false);
    setAttributes(initialModes);
    if (!keptOpen) {
      input.end();
    }
  }
}
