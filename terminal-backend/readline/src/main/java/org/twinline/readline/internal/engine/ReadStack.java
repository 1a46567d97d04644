package org.twinline.readline.internal.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadResult;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.display.Bell;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.InputQueue;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.input.Timers;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.TerminalSize;

/** The life of reads: how one begins, is set aside for a nested one, and ends. */
final class ReadStack {
  private final CurrentRead current;
  private final CommandCycle cycle;
  private final Editor editor;
  private final LineBuffer line;
  private final HistoryBrowser browser;
  private final History history;
  private final KeymapSelector keymaps;
  private final Timers timers;
  private final InputQueue input;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final Screen screen;
  private final Bell bell;
  private final Configuration configuration;
  private final CommandTable commands;
  private final EngineReadContext context;
  private final TerminalControl terminal;
  private final Tracer tracer;
  private final Failures failures;
  private SpecialKeys specialKeys = SpecialKeys.DEFAULT;
  private int startColumn;

  ReadStack(
      CurrentRead current,
      CommandCycle cycle,
      Editor editor,
      LineBuffer line,
      HistoryBrowser browser,
      History history,
      KeymapSelector keymaps,
      Timers timers,
      InputQueue input,
      Dispatcher dispatcher,
      PasteReader paste,
      Screen screen,
      Bell bell,
      Configuration configuration,
      CommandTable commands,
      EngineReadContext context,
      TerminalControl terminal,
      Tracer tracer,
      Failures failures) {
    this.current = current;
    this.cycle = cycle;
    this.editor = editor;
    this.line = line;
    this.browser = browser;
    this.history = history;
    this.keymaps = keymaps;
    this.timers = timers;
    this.input = input;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.screen = screen;
    this.bell = bell;
    this.configuration = configuration;
    this.commands = commands;
    this.context = context;
    this.terminal = terminal;
    this.tracer = tracer;
    this.failures = failures;
  }

  boolean isReading() {
    return current.exists();
  }

  /** Applies the inputrc and the terminal's state, ahead of a read that is not nested. */
  void prepare(TerminalSize size, SpecialKeys keys) {
    specialKeys = keys;
    screen.setSize(size);
    failures.guard("inputrc", () -> configuration.prepare(keys, commands));
  }

  /** Learns, ahead of a read that is not nested, what the terminal says once it is raw. */
  void adoptTerminal(boolean echoes, OptionalInt cursorColumn) {
    screen.setHidesLine(!echoes);
    startColumn = cursorColumn.orElse(0);
  }

  /** Starts a read, in place of the current one if there is one. */
  void begin(ReadOptions options, Consumer<ReadResult> then) {
    Read read = current.get();
    Read.Outer outer = read == null ? null : setAside(read);
    var started = new Read(options, then, outer, specialKeys);
    cycle.closeMenu();
    current.set(started);
    cycle.readStarted();
    if (started.maskedKeymap != null && editor.settings().get(Setting.DESKTOP_KEYS)) {
      MaskedKeymap.addPasteKeys(started.maskedKeymap);
    }
    line.reset(options.isMasked());
    tracer.followLine();
    dispatcher.reset();
    keymaps.selectForMode();
    show(started, options.prompt);
    if (outer == null) {
      screen.adoptRow(options.alreadyPrompted, startColumn);
      if (!options.isMasked()) {
        context.lineStarted();
        cycle.lineStarted();
      }
    }
    if (options.timeout != null) {
      started.timeout =
          timers.after(options.timeout, () -> started.ending = ReadResult.TimedOut::new);
    }
    failures.guard("initial text", () -> line.insert(options.initialText));
    cycle.runHook(options.startupHook);
    cycle.refresh();
    if (options.preInputHook != null) {
      terminal.flush();
      cycle.runHook(options.preInputHook);
      cycle.refresh();
    }
    cycle.awaitIdle(started);
    failures.guard("trace listener", tracer::reportPrompt);
  }

  private Read.Outer setAside(Read outer) {
    timers.cancel(outer.idle);
    screen.redraw();
    return new Read.Outer(
        outer, line.save(), browser.leave(), screen.prompt(), keymaps.currentName());
  }

  private void show(Read shown, String prompt) {
    screen.begin(
        prompt,
        new ReadDecorations(shown.options, history, failures).build(),
        shown.options.redisplay == null);
  }

  /** Returns whether {@link #run} has anything to do. */
  boolean hasWork() {
    Read read = current.get();
    return read != null && (read.ending != null || input.hasNext() || timers.isDue(read.timeout));
  }

  /** Handles the queued bytes, up to the end of the current read. */
  void run() {
    dispatcher.run();
    Read read = current.get();
    if (read != null && read.ending == null && timers.isDue(read.timeout)) {
      read.ending = ReadResult.TimedOut::new;
    }
    if (read != null && read.ending != null) {
      finish(read, read.ending);
    }
  }

  Optional<Duration> nextDeadline() {
    return hasWork() ? Optional.of(Duration.ZERO) : timers.untilNext();
  }

  boolean isPasting() {
    return paste.isReading();
  }

  /** Ends every read at once, the innermost first. */
  void endAll(Function<String, ReadResult> ending) {
    for (Read read; (read = current.get()) != null; ) {
      finish(read, ending);
    }
  }

  /** Answers the interrupt key. As a tty does, it drops the keys typed ahead. */
  void interrupt() {
    cycle.dropInput();
    tracer.specialKey(specialKeys.interrupt(), "interrupt");
    current.end(ReadResult.Interrupted::new);
    run();
  }

  /** Answers the suspend key by leaving the line, running {@code stop}, and drawing it anew. */
  void suspend(Runnable stop) {
    screen.suspend(echo(specialKeys.suspend()));
    editor.runOutside(stop);
    cycle.changed();
  }

  /** Adds a line that was read with no editing to the history, as an edited one would be. */
  void remember(ReadOptions options, String text) {
    if (options.addToHistory && !options.isMasked() && !text.isEmpty()) {
      configuration.applyHistorySize();
      failures.guard("history", () -> history.add(text));
    }
  }

  private void finish(Read ended, Function<String, ReadResult> ending) {
    line.unpad();
    ReadResult outcome = ending.apply(line.toString());
    ReadResult result = ended.options.isMasked() ? withoutText(outcome) : outcome;
    timers.cancel(ended.timeout);
    timers.cancel(ended.idle);
    cycle.stopBlink();
    cycle.closeMenu();
    bell.endFlash();
    paste.cancel();
    screen.clearMessage();
    line.setRegionActive(false);
    terminal.setSignalKeysEnabled(true);
    if (result instanceof ReadResult.Line && ended.options.transientPrompt != null) {
      screen.shortenPrompt(ended.options.prompt, ended.options.transientPrompt);
    }
    Read.Outer outer = ended.outer;
    boolean empty = result instanceof ReadResult.Line && line.isEmpty();
    String suffix = result instanceof ReadResult.Interrupted ? echo(specialKeys.interrupt()) : "";
    boolean byKey = result instanceof ReadResult.Line || result instanceof ReadResult.Interrupted;
    if (ended.options.afterOutput && outer == null && !byKey && !screen.hidesLine()) {
      screen.endWithOpenLine();
    } else if (result instanceof ReadResult.EndOfInput && !terminal.modes().bracketedPaste()) {
      // GNU ends the row at end of input only as a part of leaving bracketed paste.
      screen.endInPlace();
    } else {
      screen.end(suffix, outer != null || (empty && ended.options.eraseEmptyLine));
    }
    if (screen.hidesLine() && terminal.modes().bracketedPaste()) {
      screen.write("\n");
    }
    current.set(null);
    dispatcher.reset();
    failures.guard("trace listener", tracer::report);

    if (outer == null) {
      browser.reset();
      line.reset(false);
      tracer.followLine();
      if (result instanceof ReadResult.Line line) {
        remember(ended.options, line.text());
      }
      failures.print(screen);
      ended.then.accept(result);
    } else {
      line.reset(false);
      resume(outer);
      failures.guard("nested read", () -> ended.then.accept(result));
      cycle.changed();
    }
  }

  private void resume(Read.Outer outer) {
    current.set(outer.read());
    line.restore(outer.line());
    tracer.followLine();
    browser.returnTo(outer.place());
    keymaps.select(outer.keymap());
    show(outer.read(), outer.prompt());
    cycle.awaitIdle(outer.read());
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
    return key != SpecialKeys.NONE && editor.settings().get(Setting.ECHO_CONTROL_CHARACTERS)
        ? Printable.line(Character.toString(key))
        : "";
  }
}
