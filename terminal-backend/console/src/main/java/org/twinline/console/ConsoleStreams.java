package org.twinline.console;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.run.Runs;
import org.twinline.console.streams.ErrorColor;
import org.twinline.console.streams.InputEditor;
import org.twinline.console.streams.ProcessPump;
import org.twinline.console.streams.SharedPrintStream;
import org.twinline.console.streams.StreamPrinter;
import org.twinline.console.streams.SystemStreams;
import org.twinline.console.streams.WholeTextOutput;
import org.twinline.emulator.Picture;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;

/**
 * A console as standard input, output and error, in UTF-8. Output appears at once and in the order
 * of the calls, above the line that is being edited. Closing a stream does nothing. For a program
 * that has a beginning and an end, see {@link Run}.
 */
public final class ConsoleStreams {
  private final ConsoleDevice device;
  private final Terminal terminal;
  private final StreamPrinter printer = new StreamPrinter(this::readline);
  private final InputEditor input;
  private final SharedPrintStream out;
  private final SharedPrintStream err;
  private final Runs runs;
  private volatile @Nullable Readline readline;

  ConsoleStreams(ConsoleDevice device, Terminal terminal) {
    this.device = device;
    this.terminal = terminal;
    input = InputEditor.of(device, this::readline, printer);
    Consumer<String> sink = printer.sink(StreamPrinter.Writer.THIS_JVM, () -> false);
    out = new SharedPrintStream(new WholeTextOutput(sink));
    err = new SharedPrintStream(new WholeTextOutput(ErrorColor.before(sink)));
    runs = new Runs(device, input, printer);
  }

  Runs runs() {
    return runs;
  }

  /**
   * Returns the keyboard as edited lines, each ending in a line feed. What was printed since the
   * last line break is the prompt. Ctrl-D on an empty line makes one read return -1. Ctrl-C drops
   * what is unread and runs {@link Console#setOnInterrupt the handler}. Interrupting the reading
   * thread gives an {@link java.io.InterruptedIOException}.
   *
   * <p>From this call on, the user can type and edit while the program is busy, and {@code
   * available} counts the finished lines. On a console that the application also reads with a
   * {@code Readline}, keys typed between reads wait for whoever reads next.
   */
  public InputStream in() {
    return input.useSharedInput();
  }

  /** Returns the screen as a stream. Escape sequences take effect. */
  public PrintStream out() {
    return out;
  }

  /** Returns the screen as a stream whose text is in the theme's red unless it sets a colour. */
  public PrintStream err() {
    return err;
  }

  /** Prints a picture on rows of its own, above the prompt if a line is being edited. */
  public void print(Picture picture) {
    out.println(picture.toSequence());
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
   * console is closed. Input that is unread by then is dropped. A stream that someone else has
   * replaced meanwhile is left to them.
   */
  public Registration redirectSystemStreams() {
    SystemStreams redirection = SystemStreams.redirect(in(), out, err);
    Registration withConsole = device.onClose(redirection::restore);
    return () -> {
      if (redirection.restore()) {
        out.endText();
        err.endText();
        input.resetSharedInput();
      }
      withConsole.close();
    };
  }

  /**
   * Connects a process that was started on pipes. It gets edited lines, and Ctrl-D closes its
   * input. Ctrl-C asks it to terminate, unless the console has an interrupt handler; so does
   * closing the attachment. {@link Console#run(Process)} adds Stop, a state and the exit status.
   */
  public Attachment attach(Process process) {
    return new ProcessPump(device, printer, process, input.openForProcess(() -> {})).attach();
  }
}
