package org.twinline.readline;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.display.Printable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.KeyMatcher;
import org.twinline.readline.internal.line.Utf8;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.TerminalSize;

/**
 * The life of reads: it takes bytes, signals and the time, and leaves output to be taken. It has no
 * thread and touches no terminal; the few things that a command needs at once go to the driver.
 */
final class Engine implements Dispatcher.Host {
  /** What the loop around the engine does on a command's behalf. */
  interface Driver {
    void flush();

    void setSignalKeysEnabled(boolean enabled);

    void runOutside(Runnable action);

    boolean isInterruptPending();
  }

  private final Driver driver;
  private final Parts parts;
  private final Configuration configuration;
  private final Tracer tracer;
  private final Editor editor;
  private final Failures failures;
  private final EngineSession session;

  private SpecialKeys specialKeys = SpecialKeys.DEFAULT;
  private @Nullable Read read;

  Engine(ReadlineBuilder options, String terminalType, Driver driver) {
    this.driver = driver;
    failures = new Failures(options.errors);
    History history = options.history == null ? new History() : options.history;
    parts = new Parts(terminalType, history, options.clock, this);
    parts.completions.setCompleter(options.completer);
    configuration = new Configuration(parts, options, terminalType);
    tracer = new Tracer(parts);
    editor = new EngineEditor(this, parts, configuration, driver);
    session = new EngineSession(this, parts, configuration, driver, options.blinkTime);
    parts.commands.defineLater(new BuiltInCommands(parts, editor, session));
    parts.input.observe(this::keysTyped);
  }

  Tracer tracer() {
    return tracer;
  }

  Failures failures() {
    return failures;
  }

  /** Returns the current read's validator. A secret is shown to none. */
  @Nullable Predicate<String> validator() {
    return read == null || read.options.isMasked() ? null : read.options.validator;
  }

  boolean isReading() {
    return read != null;
  }

  /** Returns whether a read is in progress that is neither nested nor masked. */
  boolean isOrdinaryRead() {
    return read != null && read.outer == null && !read.options.isMasked();
  }

  /** Applies the inputrc and the terminal's state, ahead of a read that is not nested. */
  void prepare(TerminalSize size, SpecialKeys keys) {
    specialKeys = keys;
    parts.screen.setSize(size);
    guard("inputrc", () -> configuration.prepare(keys));
  }

  TerminalModes modes() {
    return TerminalModes.of(parts.settings, parts.capabilities);
  }

  /** Starts a read, in place of the current one if there is one. */
  void begin(ReadOptions options, Consumer<ReadResult> then) {
    Read.Outer outer = read == null ? null : setAside(read);
    var started = new Read(options, then, outer, specialKeys);
    read = started;
    parts.line.reset(options.isMasked());
    parts.dispatcher.reset();
    parts.selectModeKeymap();
    show(started, options.prompt);
    if (outer == null) {
      parts.screen.adoptRow(options.alreadyPrompted);
      if (!options.isMasked()) {
        session.lineStarted();
      }
    }
    if (options.timeout != null) {
      started.timeout =
          parts.timers.after(options.timeout, () -> started.ending = ReadResult.TimedOut::new);
    }
    guard("initial text", () -> parts.line.insert(options.initialText));
    runHook(options.startupHook);
    refresh();
    if (options.preInputHook != null) {
      driver.flush();
      runHook(options.preInputHook);
      refresh();
    }
    awaitIdle(started);
    guard("trace listener", tracer::reportPrompt);
  }

  private Read.Outer setAside(Read outer) {
    parts.timers.cancel(outer.idle);
    parts.screen.redraw();
    return new Read.Outer(
        outer,
        parts.line.save(),
        parts.browser.leave(),
        parts.screen.prompt(),
        parts.settings.get(Setting.KEYMAP));
  }

  private void show(Read shown, String prompt) {
    parts.screen.begin(
        prompt,
        shown.decorations(parts.history, failure -> failures.report("highlighter", failure)),
        shown.options.redisplay == null);
  }

  private void runHook(@Nullable Consumer<Editor> hook) {
    if (hook != null) {
      guard("hook", () -> hook.accept(editor));
    }
  }

  private void awaitIdle(Read waiting) {
    if (waiting.options.idleHook != null) {
      parts.timers.cancel(waiting.idle);
      waiting.idle =
          parts.timers.after(
              waiting.options.idlePeriod,
              () -> {
                runHook(waiting.options.idleHook);
                awaitIdle(waiting);
              });
    }
  }

  /** Queues typed bytes, for {@link #run}. */
  void type(byte[] bytes) {
    parts.input.type(bytes);
  }

  /** Returns whether {@link #run} has anything to do. */
  boolean hasWork() {
    return read != null
        && (read.ending != null || parts.input.hasNext() || parts.timers.isDue(read.timeout));
  }

  /** Handles the queued bytes, up to the end of the current read. */
  void run() {
    parts.dispatcher.run();
    if (read != null && read.ending == null && parts.timers.isDue(read.timeout)) {
      read.ending = ReadResult.TimedOut::new;
    }
    if (read != null && read.ending != null) {
      finish(read, read.ending);
    }
  }

  /** Learns that no byte is waiting, and runs a timer that is due. Returns whether one was. */
  boolean idle() {
    guard("trace listener", tracer::inputPaused);
    if (!parts.timers.runDue()) {
      return false;
    }
    changed();
    return true;
  }

  /**
   * Does a little of the work that a later key would wait for, and returns false if none is left.
   */
  boolean workAhead() {
    return parts.commands.defineAhead();
  }

  Optional<Duration> nextDeadline() {
    return hasWork() ? Optional.of(Duration.ZERO) : parts.timers.untilNext();
  }

  boolean isPasting() {
    return parts.paste.isReading();
  }

  /** Has the current read end once the running code returns. */
  void end(Function<String, ReadResult> ending) {
    if (read != null) {
      read.ending = ending;
    }
  }

  /** Ends every read at once, the innermost first. */
  void endAll(Function<String, ReadResult> ending) {
    while (read != null) {
      finish(read, ending);
    }
  }

  /** Answers the interrupt key. As a tty does, it drops the keys typed ahead. */
  void interrupt() {
    parts.input.clear();
    parts.recorder.abandon();
    tracer.specialKey(specialKeys.interrupt(), "interrupt");
    end(ReadResult.Interrupted::new);
    run();
  }

  void resize(TerminalSize size, boolean reflows) {
    parts.screen.resize(size, reflows);
    changed();
  }

  void print(String text) {
    settled(!parts.screen.print(text));
  }

  void movePointBy(int rows, int columns) {
    int offset = parts.dispatcher.isAwaitingKey() ? -1 : parts.screen.offsetAt(rows, columns);
    if (offset >= 0) {
      parts.line.setPoint(offset);
      parts.dispatcher.reset();
      commandFinished();
      changed();
    }
  }

  /** Answers the suspend key by leaving the line, running {@code stop}, and drawing it anew. */
  void suspend(Runnable stop) {
    parts.screen.suspend(echo(specialKeys.suspend()));
    editor.runOutside(stop);
    changed();
  }

  /** Adds a line that was read with no editing to the history, as an edited one would be. */
  void remember(ReadOptions options, String text) {
    if (options.addToHistory && !options.isMasked() && !text.isEmpty()) {
      configuration.applyHistorySize();
      guard("history", () -> parts.history.add(text));
    }
  }

  /** Adds escape sequences that do not move the cursor to the output. */
  void write(String controls) {
    parts.output.append(controls);
  }

  byte[] takeOutput() {
    tracer.beforeOutputIsTaken();
    byte[] taken = Utf8.encode(parts.output);
    parts.output.setLength(0);
    return taken;
  }

  int outputLength() {
    return parts.output.length();
  }

  void setSize(TerminalSize size) {
    parts.screen.setSize(size);
  }

  private void finish(Read ended, Function<String, ReadResult> ending) {
    parts.line.unpad();
    ReadResult outcome = ending.apply(parts.line.toString());
    ReadResult result = ended.options.isMasked() ? withoutText(outcome) : outcome;
    parts.timers.cancel(ended.timeout);
    parts.timers.cancel(ended.idle);
    session.stopBlink();
    parts.bell.endFlash();
    parts.paste.cancel();
    parts.screen.clearMessage();
    parts.line.setRegionActive(false);
    driver.setSignalKeysEnabled(true);
    Read.Outer outer = ended.outer;
    boolean empty = result instanceof ReadResult.Line && parts.line.isEmpty();
    String suffix = result instanceof ReadResult.Interrupted ? echo(specialKeys.interrupt()) : "";
    if (result instanceof ReadResult.EndOfInput && !modes().bracketedPaste()) {
      // GNU ends the row at end of input only as a part of leaving bracketed paste.
      parts.screen.endInPlace();
    } else {
      parts.screen.end(suffix, outer != null || (empty && ended.options.eraseEmptyLine));
    }
    read = null;
    parts.dispatcher.reset();
    guard("trace listener", tracer::report);
    if (ended.options.isMasked()) {
      tracer.skipOutput();
    }
    if (outer == null) {
      parts.browser.reset();
      parts.line.reset(false);
      if (result instanceof ReadResult.Line line) {
        remember(ended.options, line.text());
      }
      failures.print(parts.screen);
      ended.then.accept(result);
    } else {
      parts.line.reset(false);
      resume(outer);
      guard("nested read", () -> ended.then.accept(result));
      changed();
    }
  }

  private void resume(Read.Outer outer) {
    read = outer.read();
    parts.line.restore(outer.line());
    parts.browser.returnTo(outer.place());
    parts.settings.set(Setting.KEYMAP, outer.keymap());
    show(outer.read(), outer.prompt());
    awaitIdle(outer.read());
  }

  private static ReadResult withoutText(ReadResult result) {
    if (result instanceof ReadResult.EndOfInput) {
      return new ReadResult.EndOfInput("");
    } else if (result instanceof ReadResult.Interrupted) {
      return new ReadResult.Interrupted("");
    } else if (result instanceof ReadResult.TimedOut) {
      return new ReadResult.TimedOut("");
    }
    return result instanceof ReadResult.Cancelled ? new ReadResult.Cancelled("") : result;
  }

  private String echo(int key) {
    return key != SpecialKeys.NONE && parts.settings.get(Setting.ECHO_CONTROL_CHARACTERS)
        ? Printable.line(Character.toString(key))
        : "";
  }

  private void keysTyped(byte[] keys, int offset, int length) {
    if (!parts.line.isSecret()) {
      parts.recorder.record(keys, offset, length);
    }
    tracer.keysTyped(keys, offset, length);
    session.stopBlink();
    if (read != null) {
      awaitIdle(read);
    }
  }

  /** Shows and traces a change that no key made. */
  void changed() {
    settled(true);
  }

  /** Brings the screen up to date. */
  void refresh() {
    failures.print(parts.screen);
    Consumer<Editor> custom = read == null ? null : read.options.redisplay;
    if (custom != null) {
      guard("redisplay", () -> custom.accept(editor));
    }
    parts.screen.refresh();
    if (failures.print(parts.screen)) {
      parts.screen.refresh();
    }
  }

  @Override
  public Editor editor() {
    return editor;
  }

  @Override
  public Keymap keymap() {
    return read != null && read.maskedKeymap != null ? read.maskedKeymap : parts.keymap();
  }

  @Override
  public boolean wantsKeys() {
    return read != null && read.ending == null;
  }

  @Override
  public boolean takeAsEndOfInput(int key) {
    if (key != specialKeys.endOfFile() || !parts.line.isEmpty()) {
      return false;
    }
    tracer.specialKey(key, "end-of-file");
    session.endInput();
    return true;
  }

  @Override
  public void matched(KeyMatcher.Match match) {
    parts.defineCommandsForMode();
    tracer.matched(match);
  }

  @Override
  public boolean guard(String what, Runnable code) {
    return failures.guard(what, code);
  }

  @Override
  public void commandFailed() {
    parts.screen.resume();
    editor.abort();
  }

  @Override
  public void commandFinished() {
    parts.defineCommandsForMode();
    parts.killRing.commandFinished();
    parts.line.commandFinished();
    session.commandFinished();
    int wanted = read == null ? Integer.MAX_VALUE : read.options.characterCount;
    if (wantsKeys()
        && parts.line.length() >= wanted
        && Character.codePointCount(parts.line, 0, parts.line.length()) >= wanted) {
      editor.accept();
    }
  }

  @Override
  public void settled(boolean changed) {
    if (read == null || read.ending == null) {
      if (changed) {
        refresh();
      }
      if (tracer.isOn()) {
        guard("trace listener", tracer::report);
      }
    }
  }
}
