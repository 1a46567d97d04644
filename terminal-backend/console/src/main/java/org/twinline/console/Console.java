package org.twinline.console;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.device.ConsoleTerminal;
import org.twinline.console.device.PtyPump;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

/**
 * A terminal that lives in this process: an emulator for the screen, and a queue for the keyboard.
 * A JavaFX or Swing widget shows it, and it also works with no widget. Any thread may call any
 * method.
 */
public final class Console extends ConsoleBase implements AutoCloseable {
  private final Terminal terminal;
  private final ConsoleStreams streams;

  /** Creates an {@code xterm-256color} of 80 by 24 cells, with 10,000 lines of scrollback. */
  public Console() {
    this(TerminalType.XTERM_256COLOR, TerminalSize.DEFAULT);
  }

  /** Creates a console of a given kind. Its size is the one that a widget prefers. */
  public Console(TerminalType type, TerminalSize size) {
    super(ConsoleDevice.open(type, size));
    terminal = new ConsoleTerminal(device);
    streams = new ConsoleStreams(device, terminal);
  }

  /** Returns the terminal to open a {@code Readline} on. Closing it closes this console. */
  public Terminal terminal() {
    return terminal;
  }

  /** Returns the console as standard input, output and error. */
  public ConsoleStreams streams() {
    return streams;
  }

  /**
   * Returns the emulator: to read the screen, to reset it, and to set its scrollback and its
   * permissions. Write and resize through the console, which also tells readers and recordings.
   */
  public Emulator emulator() {
    return device.emulator();
  }

  /** Returns the size in cells. */
  public TerminalSize size() {
    return device.size();
  }

  /**
   * Changes the size. A widget prefers it from now on, and fits the console to its own bounds again
   * when those next change. While a slow command or completer runs, the change waits for it, and
   * this returns after a second at most.
   *
   * @throws IllegalArgumentException if it is beyond {@link Emulator#MAX_SIZE}
   */
  public void resize(TerminalSize size) {
    device.resize(size);
  }

  /** Gives output to the screen as it is. Unlike on the terminal, a line feed only moves down. */
  public void feed(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    device.output(bytes, offset, length);
  }

  /** Gives text and escape sequences to the screen as they are. */
  public void feed(String output) {
    byte[] bytes = output.getBytes(StandardCharsets.UTF_8);
    device.output(bytes, 0, bytes.length);
  }

  /** Sends bytes as if they had been typed. */
  public void type(byte[] keys) {
    device.type(keys);
  }

  /** Sends text as if it had been typed. Enter is {@code \r}. */
  public void type(String keys) {
    device.type(keys.getBytes(StandardCharsets.UTF_8));
  }

  /** Sends text as if it had been pasted, which leaves out its control characters. */
  public void paste(String text) {
    device.paste(text);
  }

  /**
   * Runs a program in this JVM, on a daemon thread of its own.
   *
   * @throws IllegalStateException if another run has not ended, or the console is closed
   */
  public Run run(Run.Task task) {
    return streams.runs().start(Objects.requireNonNull(task, "task"));
  }

  /**
   * Runs a process that was started on pipes. It gets edited lines, and Ctrl-D closes its input.
   *
   * @throws IllegalStateException if another run has not ended, or the console is closed; the
   *     process is then left alone
   */
  public Run run(Process process) {
    return streams.runs().start(Objects.requireNonNull(process, "process"));
  }

  /**
   * Clears the screen and the scrollback. A prompt that waits for input stays, with what was typed
   * after it. Any other unfinished line goes.
   */
  public void clear() {
    device.clear();
  }

  /** Sets whether typed and pasted keys are dropped. The start of a run turns this off. */
  public void setReadOnly(boolean readOnly) {
    device.setReadOnly(readOnly);
  }

  /** Returns whether typed and pasted keys are dropped. */
  public boolean isReadOnly() {
    return device.isReadOnly();
  }

  /**
   * Connects a pty, an SSH channel or anything else that has its own line discipline. Until the
   * attachment ends it gets every key, Ctrl-C included; then both streams are closed.
   *
   * @param output what the program writes
   * @param input where the keys go
   * @param onResize gets the size now and after each change, on a background thread
   * @throws IllegalStateException if another is still attached
   */
  public Attachment attach(
      InputStream output, OutputStream input, Consumer<TerminalSize> onResize) {
    return PtyPump.start(device, output, input, onResize);
  }

  /**
   * Hands the keyboard to a program in this process that has its own line discipline, and that
   * writes with {@link #feed}. Until the attachment is closed it gets every key, Ctrl-C included,
   * on a background thread; then the stream is closed.
   *
   * @param input where the keys go
   * @param onResize gets the size now and after each change, on that same thread
   * @throws IllegalStateException if another is still attached
   */
  public Attachment attach(OutputStream input, Consumer<TerminalSize> onResize) {
    return PtyPump.start(device, input, onResize);
  }

  /**
   * Sets who learns that a listener or a handler of this console threw, or that an attachment
   * failed. It is called on a background thread. With null, as at first, the failure goes to the
   * handler of uncaught exceptions, which prints it. Either way the console goes on.
   */
  public void setOnError(@Nullable Consumer<Throwable> handler) {
    device.callbacks().setHandler(handler);
  }

  /**
   * Sets what Ctrl-C does while no line is being edited, and during a read from {@link #streams}.
   * The handler runs on a background thread. One that a {@code Readline} has set comes first.
   */
  public void setOnInterrupt(@Nullable Runnable handler) {
    device.interrupts().setApplicationHandler(handler);
  }

  /** Calls a listener, on the writer's thread, when the bell rings. */
  public Registration onBell(Runnable listener) {
    return device.onBell(listener);
  }

  /** Calls a listener, on the writer's thread, with a copy of all output that the screen gets. */
  public Registration onOutput(Consumer<byte[]> listener) {
    return device.screen().addListener(listener);
  }

  /**
   * Makes URLs and OSC 8 hyperlinks clickable, or with null plain text again. The handler gets the
   * URI on the UI thread. The output chose it, so check its scheme before opening it.
   */
  public void setOnLink(@Nullable Consumer<String> handler) {
    device.links().setUriHandler(handler);
  }

  /**
   * Makes text that matches a pattern clickable, also across wrapped rows. The handler runs on the
   * UI thread, and so does the pattern, over the visible lines.
   */
  public Registration addLinkPattern(Pattern pattern, Consumer<MatchResult> handler) {
    return device.links().add(pattern, handler);
  }

  /**
   * Records to a file in the asciicast v2 format, as {@link #record(Writer)} does.
   *
   * @throws IOException if the file cannot be created
   */
  public Closeable record(Path file) throws IOException {
    return record(Files.newBufferedWriter(file));
  }

  /**
   * Records the screen as it is now, and then all output and changes of size, in the asciicast v2
   * format. Keys are never recorded, so neither is masked input. Closing the result closes the
   * writer, and reports a failure to write.
   */
  public Closeable record(Writer writer) {
    return device.record(writer);
  }

  /**
   * Plays a recording on a cleared screen, at the recording's size.
   *
   * @param speed 1 for real time, 2 for twice as fast, or infinity for no pauses
   */
  public Attachment play(Asciicast recording, double speed) {
    return Playback.start(device, recording, speed);
  }

  /** Returns whether the console is closed. */
  public boolean isClosed() {
    return device.isClosed();
  }

  /** Ends reads, attachments and recordings, and their threads. The screen stays as it is. */
  @Override
  public void close() {
    device.close();
  }
}
