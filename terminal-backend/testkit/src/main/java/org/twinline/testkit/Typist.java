package org.twinline.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.twinline.emulator.Emulator;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;

/**
 * Types at an editor and checks the outcome, in one line:
 *
 * <pre>{@code
 * new Typist().typing("one two<M-b><C-k>").leaves("one ‸");
 * }</pre>
 *
 * <p>The editor reads line after line until the input ends. It has no init file and no environment
 * variables, and its clock moves only when told to, so nothing sleeps. A failed check throws an
 * {@link AssertionError}, as does typing that makes a command or completer throw.
 */
public final class Typist {
  /** The character that shows point in {@link #line} and {@link #leaves}. */
  public static final char POINT = '‸';

  /** Longer than any timeout within a key, and than a blink. */
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final FakeTerminal terminal;
  private final Readline readline;
  private final List<ReadResult> results = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();
  private ReadRequest request = ReadRequest.prompt("> ");
  private long nanos;
  private boolean started;
  private String output = "";

  /** Creates a typist at a terminal of 80 columns and 24 rows. */
  public Typist() {
    this(new FakeTerminal(80, 24));
  }

  /** Creates a typist at a terminal. */
  public Typist(FakeTerminal terminal) {
    this.terminal = terminal;
    Path here = Path.of("").toAbsolutePath();
    readline =
        Readline.builder(terminal)
            .environment(new Environment(Map.of(), here, here))
            .withoutInputrc()
            .clock(() -> nanos)
            .onError(failures::add)
            .open();
  }

  /** Applies lines of inputrc, and fails if they draw a diagnostic. */
  public Typist inputrc(String... lines) {
    return check("diagnostics", List.of(), editor().parseInputrc(String.join("\n", lines)));
  }

  /** Adds entries to the history, oldest first. */
  public Typist history(String... entries) {
    for (String entry : entries) {
      editor().history().add(entry);
    }
    return this;
  }

  /** Sets the request for the reads that have not started yet. The first has the prompt "> ". */
  public Typist request(ReadRequest request) {
    this.request = request;
    return this;
  }

  /** Lets an application define its commands, keys and completer. */
  public Typist setUp(Consumer<Editor> action) {
    action.accept(editor());
    return this;
  }

  /** Types {@link Keys}, with a second's pause after each run of text and each named key. */
  public Typist typing(String keys) {
    begin();
    for (String step : Keys.parse(keys)) {
      terminal.send(step);
      pass(PAUSE);
    }
    return end();
  }

  /** Sends text as it is, all at once, and lets no time pass. */
  public Typist sending(String text) {
    begin();
    terminal.send(text);
    readline.processInput();
    return end();
  }

  /** Lets time pass, and the editor handle whatever was done to the terminal. */
  public Typist waiting(Duration duration) {
    begin();
    pass(duration);
    return end();
  }

  /** Checks the line being edited, with {@link #POINT} where point is. */
  public Typist leaves(String expected) {
    return check("line", expected, line());
  }

  /** Checks the whole screen, as {@link FakeTerminal#screen} gives it. */
  public Typist shows(String... rows) {
    return check("screen", String.join("\n", rows), String.join("\n", terminal.screen()));
  }

  /** Checks where the cursor is, counted from 0. */
  public Typist cursorAt(int row, int column) {
    Emulator emulator = terminal.emulator();
    return check(
        "cursor", List.of(row, column), List.of(emulator.cursorRow(), emulator.cursorColumn()));
  }

  /** Checks all the lines accepted so far. */
  public Typist accepted(String... lines) {
    List<String> actual = new ArrayList<>();
    for (ReadResult result : results) {
      if (result instanceof ReadResult.Line line) {
        actual.add(line.text());
      }
    }
    return check("accepted lines", List.of(lines), actual);
  }

  /** Checks that the bell rang during the last typing. */
  public Typist rings() {
    return check("bell", true, output.indexOf('\007') >= 0);
  }

  /** Returns the line being edited, with {@link #POINT} where point is. */
  public String line() {
    return new StringBuilder(editor().line()).insert(editor().point(), POINT).toString();
  }

  /** Returns how each read so far has ended. */
  public List<ReadResult> results() {
    return List.copyOf(results);
  }

  /** Returns what the terminal received during the last typing, sending or waiting. */
  public String output() {
    return output;
  }

  /** Returns the editor. */
  public Editor editor() {
    return readline.editor();
  }

  /** Returns the reader, to print or trace. The typist does the reading. */
  public Readline readline() {
    return readline;
  }

  /** Returns the terminal. */
  public FakeTerminal terminal() {
    return terminal;
  }

  private void begin() {
    if (!started) {
      started = true;
      read();
    }
  }

  private void read() {
    readline.start(
        request,
        result -> {
          results.add(result);
          if (result instanceof ReadResult.Line || result instanceof ReadResult.Interrupted) {
            read();
          }
        });
  }

  private void pass(Duration duration) {
    long end = nanos + duration.toNanos();
    readline.processInput();
    while (nanos < end) {
      nanos += Math.min(end - nanos, readline.nextDeadline().orElse(duration).toNanos());
      readline.processInput();
    }
  }

  private Typist end() {
    output = new String(terminal.takeOutput(), UTF_8);
    if (!failures.isEmpty()) {
      Throwable first = failures.get(0);
      failures.clear();
      throw new AssertionError("The editor reported " + first, first);
    }
    return this;
  }

  private Typist check(String what, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError(
          "Wrong " + what + "\n--- expected\n" + expected + "\n--- actual\n" + actual);
    }
    return this;
  }
}
