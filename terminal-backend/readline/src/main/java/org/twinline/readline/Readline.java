package org.twinline.readline;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.engine.ReadLoop;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.trace.TraceListener;

/**
 * Reads edited lines from a terminal.
 *
 * <pre>{@code
 * try (var readline = Readline.open(Tty.system())) {
 *   for (String line; (line = readline.readLine("> ")) != null; ) {
 *     readline.println("read: " + line);
 *   }
 * }
 * }</pre>
 *
 * <p>There are three ways to read, and one read at a time: {@link #readLine} and {@link #read}
 * block, {@link #onLine} loops on a thread of its own, and {@link #start} with {@link
 * #processInput} fits an event loop. Any thread may print, {@link #edit}, {@link #cancel} or {@link
 * #close}. A terminal that is not interactive gives plain lines, with no prompt.
 */
public final class Readline implements AutoCloseable {
  private final Terminal terminal;
  private final ReadLoop loop;

  Readline(Terminal terminal, ReadLoop loop) {
    this.terminal = terminal;
    this.loop = loop;
  }

  /** Opens a reader with the user's inputrc and an empty history. */
  public static Readline open(Terminal terminal) {
    return builder(terminal).open();
  }

  /** Returns a builder for a reader on a terminal. */
  public static ReadlineBuilder builder(Terminal terminal) {
    return new ReadlineBuilder(terminal);
  }

  /** Reads a line after a prompt; see {@link #readLine(ReadRequest)}. */
  public @Nullable String readLine(String prompt) {
    return readLine(ReadRequest.prompt(prompt));
  }

  /**
   * Reads a line. Ctrl-C drops what was typed and prompts again.
   *
   * @return the line, or null if the read ended in any other way; {@link #read} tells which
   */
  public @Nullable String readLine(ReadRequest request) {
    ReadResult result = read(request);
    while (result instanceof ReadResult.Interrupted) {
      result = read(request);
    }
    return result instanceof ReadResult.Line line ? line.text() : null;
  }

  /**
   * Reads a line, and says how the read ended. Interrupting the thread cancels the read, and leaves
   * the thread's interrupt status set. From inside a command, this makes a nested read.
   *
   * @throws IllegalStateException if another thread, or another {@code Readline}, is reading the
   *     terminal
   */
  public ReadResult read(ReadRequest request) {
    return loop.read(request.options);
  }

  /** Handles each line after a prompt; see {@link #onLine(ReadRequest, Consumer)}. */
  public CompletableFuture<Void> onLine(String prompt, Consumer<String> handler) {
    return onLine(ReadRequest.prompt(prompt), handler);
  }

  /**
   * Reads lines on a new daemon thread and hands each to {@code handler} there, until {@link
   * #readLine} would return null. A handler that throws is reported, and the loop goes on. If the
   * loop cannot, as when the terminal fails, that goes to {@link ReadlineBuilder#onError} or else
   * to the handler of uncaught exceptions, and fails the future.
   *
   * @return a future that completes when the loop has ended
   */
  public CompletableFuture<Void> onLine(ReadRequest request, Consumer<String> handler) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            for (String line; (line = readLine(request)) != null; ) {
              loop.handle(line, handler);
            }
          } catch (RuntimeException | Error failure) {
            loop.reportFatal(failure);
            throw failure;
          }
        },
        task -> {
          var thread = new Thread(task, "twinline-readline");
          thread.setDaemon(true);
          thread.start();
        });
  }

  /**
   * Shows the prompt and returns. A later {@link #processInput} calls {@code then} when the read
   * ends, with the terminal back in its normal mode; {@code then} may start the next read. What it
   * throws reaches the caller of {@link #processInput}.
   *
   * @throws IllegalStateException if a read is in progress
   */
  public void start(ReadRequest request, Consumer<ReadResult> then) {
    loop.start(request.options, then);
  }

  /**
   * Handles the input that has arrived and the timeouts that are due, and never waits. Call it when
   * the terminal has input or a signal, and when {@link #nextDeadline} has passed.
   */
  public void processInput() {
    loop.processInput();
  }

  /** Returns how soon {@link #processInput} is needed even if no input arrives, if at all. */
  public Optional<Duration> nextDeadline() {
    return loop.nextDeadline();
  }

  /** Ends the read in progress, if there is one, with {@link ReadResult.Cancelled}. */
  public void cancel() {
    loop.cancel();
  }

  /**
   * Prints text, above the prompt if a read is in progress. Control characters other than line
   * breaks and tabs are shown as {@code ^X}, so any text is safe to print. While the terminal takes
   * no output, printing blocks.
   */
  public void print(String text) {
    printAnsi(Printable.lines(text));
  }

  /** Prints text and a line break, as {@link #print} does. */
  public void println(String text) {
    print(String.valueOf(text).concat("\n"));
  }

  /** Prints trusted text with its escape sequences, such as the colours of {@link TextStyle}. */
  public void printAnsi(String text) {
    loop.print(text);
  }

  /** Shows plain text under the line, from any thread; see {@link Editor#setStatus}. */
  public void setStatus(String text) {
    setStatusAnsi(Printable.lines(text));
  }

  /** Like {@link #setStatus}, for trusted text with the colours of {@link TextStyle}. */
  public void setStatusAnsi(String text) {
    Objects.requireNonNull(text, "text");
    loop.edit(editor -> editor.setStatusAnsi(text));
  }

  /**
   * Replaces the open line: what was printed since the last line break. {@code rewrite} gets that
   * text and returns trusted text for its place, which may have several lines. It runs in order
   * with other printing, possibly later and on another thread. A line of over 4,096 characters is
   * no longer open, and a read takes the open line as the start of its prompt.
   */
  public void rewriteOpenLine(UnaryOperator<String> rewrite) {
    loop.rewriteOpenLine(rewrite);
  }

  /** Returns the editor, to define commands and bind keys between reads. */
  public Editor editor() {
    return loop.editor();
  }

  /**
   * Works on the editor from any thread, between two keys, and then redraws. If a slow command is
   * running, this returns first and the action follows that command.
   */
  public void edit(Consumer<Editor> action) {
    loop.edit(action);
  }

  /** Starts telling a listener about each key. */
  public void addTraceListener(TraceListener listener) {
    loop.addTraceListener(listener);
  }

  /** Stops telling a listener. */
  public void removeTraceListener(TraceListener listener) {
    loop.removeTraceListener(listener);
  }

  /** Returns the terminal. */
  public Terminal terminal() {
    return terminal;
  }

  /**
   * Cancels any read, and closes the terminal. Later reads are cancelled at once. Output that the
   * terminal has not begun to take within a second is given up.
   */
  @Override
  public void close() {
    loop.close();
  }
}
