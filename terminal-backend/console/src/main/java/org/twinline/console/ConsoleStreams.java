package org.twinline.console;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.streams.EditedInput;
import org.twinline.console.streams.ErrorColor;
import org.twinline.console.streams.ProcessPump;
import org.twinline.console.streams.WholeTextOutput;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;

/**
 * A console as standard input, output and error, in UTF-8. Output appears at once and in the order
 * of the calls, above the line that is being edited. Closing a stream does nothing.
 */
public final class ConsoleStreams {
  private final ConsoleDevice device;
  private final Terminal terminal;
  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private volatile @Nullable Readline readline;

  ConsoleStreams(ConsoleDevice device, Terminal terminal) {
    this.device = device;
    this.terminal = terminal;
    in = new EditedInput(device, this::readline);
    out = new SharedPrintStream(newOutput());
    err = new SharedPrintStream(newErrorOutput());
  }

  private WholeTextOutput newOutput() {
    return new WholeTextOutput(text -> readline().printAnsi(text));
  }

  private WholeTextOutput newErrorOutput() {
    var color = new ErrorColor();
    return new WholeTextOutput(text -> readline().printAnsi(color.apply(text)));
  }

  /**
   * Returns the keyboard as edited lines, each ending in a line feed. What was printed since the
   * last line break is the prompt. Ctrl-D on an empty line makes one read return -1. Ctrl-C drops
   * the line and runs {@link Console#setOnInterrupt the handler}. Interrupting the reading thread
   * gives an {@link java.io.InterruptedIOException}.
   */
  public InputStream in() {
    return in;
  }

  /** Returns the screen as a stream. Escape sequences take effect. */
  public PrintStream out() {
    return out;
  }

  /** Returns the screen as a stream whose text is in the theme's red unless it sets a colour. */
  public PrintStream err() {
    return err;
  }

  /** Returns the editor behind the streams, which is opened with the defaults if none was set. */
  public Readline readline() {
    Readline current = readline;
    return current != null ? current : openReadline();
  }

  private synchronized Readline openReadline() {
    Readline current = readline;
    if (current == null) {
      current = Readline.open(terminal);
      readline = current;
    }
    return current;
  }

  /**
   * Puts the application's own editor behind the streams: {@link #in} then has its history and
   * completion, and output goes above its prompts.
   */
  public synchronized void setReadline(Readline editor) {
    readline = Objects.requireNonNull(editor, "editor");
  }

  /**
   * Makes these streams {@code System.in}, {@code out} and {@code err}, until the result or the
   * console is closed. A stream that someone else has replaced meanwhile is left to them.
   */
  public Registration redirectSystemStreams() {
    InputStream oldIn = System.in;
    PrintStream oldOut = System.out;
    PrintStream oldErr = System.err;
    System.setIn(in);
    System.setOut(out);
    System.setErr(err);
    var undone = new AtomicBoolean();
    Runnable undo =
        () -> {
          if (!undone.getAndSet(true)) {
            System.setIn(System.in.equals(in) ? oldIn : System.in);
            System.setOut(System.out.equals(out) ? oldOut : System.out);
            System.setErr(System.err.equals(err) ? oldErr : System.err);
          }
        };
    Registration withConsole = device.onClose(undo);
    return () -> {
      undo.run();
      withConsole.close();
    };
  }

  /**
   * Connects a process that was started on pipes. It gets edited lines, and Ctrl-D closes its
   * input. Ctrl-C asks it to terminate, unless the console has an interrupt handler; so does
   * closing the attachment. Its two output pipes are read as they fill, which may change their
   * order.
   */
  public Attachment attach(Process process) {
    return ProcessPump.start(
        device, process, new EditedInput(device, this::readline), newOutput(), newErrorOutput());
  }

  /** A stream that many parts of a program hold, so that none of them may close it. */
  private static final class SharedPrintStream extends PrintStream {
    private final WholeTextOutput output;

    SharedPrintStream(WholeTextOutput output) {
      super(output, false, StandardCharsets.UTF_8);
      this.output = output;
    }

    // In a subclass, PrintStream writes a line and its end apart, and the other stream may come
    // between them.
    @Override
    public void println(@Nullable String line) {
      synchronized (this) {
        output.writeLine(String.valueOf(line));
      }
    }

    @Override
    public void println(@Nullable Object line) {
      println(String.valueOf(line));
    }

    @Override
    public void close() {}
  }
}
