package org.twinline.readline.internal.engine;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadResult;
import org.twinline.readline.internal.completion.ChoiceMenu;
import org.twinline.readline.internal.completion.Inquiries;
import org.twinline.readline.internal.display.Blink;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.InputQueue;
import org.twinline.readline.internal.input.KeyMatcher;
import org.twinline.readline.internal.input.MacroRecorder;
import org.twinline.readline.internal.input.Timers;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.terminal.TerminalSize;

/** One turn of the editor: a key is matched, its command runs, and the screen is redrawn. */
final class CommandCycle implements Dispatcher.Context, InputQueue.Observer {
  /** A macro may move this many characters in and out of the line for one typed key. */
  private static final long MACRO_TURNOVER = 1L << 29;

  private final Editor editor;
  private final CurrentRead current;
  private final LineBuffer line;
  private final KillRing killRing;
  private final Timers timers;
  private final InputQueue input;
  private final Dispatcher dispatcher;
  private final MacroRecorder recorder;
  private final CommandTable commands;
  private final BuiltInCommands builtIns;
  private final Screen screen;
  private final Blink blink;
  private final Redisplay redisplay;
  private final Tracer tracer;
  private final Failures failures;
  private final KeyRouting routing;
  private final ChoiceMenu menu;
  private final Inquiries inquiries;

  /** The line's turnover when the last typed key had had all its effect. */
  private long settledTurnover;

  private @Nullable Keymap keymapInUse;

  CommandCycle(
      Editor editor,
      CurrentRead current,
      LineBuffer line,
      KillRing killRing,
      Timers timers,
      InputQueue input,
      Dispatcher dispatcher,
      MacroRecorder recorder,
      CommandTable commands,
      BuiltInCommands builtIns,
      Screen screen,
      Blink blink,
      KeyRouting routing,
      ChoiceMenu menu,
      Inquiries inquiries,
      Redisplay redisplay,
      Tracer tracer,
      Failures failures) {
    this.editor = editor;
    this.current = current;
    this.line = line;
    this.killRing = killRing;
    this.timers = timers;
    this.input = input;
    this.dispatcher = dispatcher;
    this.recorder = recorder;
    this.commands = commands;
    this.builtIns = builtIns;
    this.screen = screen;
    this.blink = blink;
    this.routing = routing;
    this.menu = menu;
    this.inquiries = inquiries;
    this.redisplay = redisplay;
    this.tracer = tracer;
    this.failures = failures;
  }

  /** Queues typed bytes, for the dispatcher's next run. */
  void type(byte[] bytes) {
    screen.stopYielding();
    input.type(bytes);
  }

  /** Drops the keys typed ahead and the macro being recorded, as the interrupt key does. */
  void dropInput() {
    input.clear();
    recorder.abandon();
  }

  /** Learns that a read of any kind has started. */
  void readStarted() {
    builtIns.readStarted();
  }

  /** Tells the edit modes that a read has started that is neither nested nor masked. */
  void lineStarted() {
    builtIns.lineStarted();
    routing.announce();
  }

  /** Learns that no byte is waiting, and runs a timer that is due. Returns whether one was. */
  boolean idle() {
    builtIns.inputPaused();
    guard("trace listener", tracer::inputPaused);
    if (!timers.runDue()) {
      return false;
    }
    changed();
    return true;
  }

  void runHook(@Nullable Consumer<Editor> hook) {
    if (hook != null) {
      guard("hook", () -> hook.accept(editor));
    }
  }

  /** Starts the wait for a read's idle hook anew. */
  void awaitIdle(Read waiting) {
    if (waiting.options.idleHook != null) {
      timers.cancel(waiting.idle);
      waiting.idle =
          timers.after(
              waiting.options.idlePeriod,
              () -> {
                runHook(waiting.options.idleHook);
                awaitIdle(waiting);
              });
    }
  }

  void stopBlink() {
    blink.stop();
  }

  /** Closes the menu, and gives up on a completer that is still at work. */
  void closeMenu() {
    inquiries.cancel();
    menu.close();
  }

  /** Runs an action that came from outside, between two keys. */
  void edit(Consumer<Editor> action) {
    guard("edit", () -> action.accept(editor));
    tracer.edited();
    changed();
  }

  /** Sets the size while no line is on the screen. */
  void setSize(TerminalSize size) {
    screen.setSize(size);
  }

  void print(String text) {
    settled(!screen.print(text));
  }

  void rewriteOpenLine(UnaryOperator<String> rewrite) {
    Read read = current.get();
    boolean isPrompt = read != null && read.options.afterOutput;
    guard("rewriteOpenLine", () -> screen.rewriteOpenLine(rewrite, isPrompt));
    changed();
  }

  void movePointBy(int rows, int columns) {
    int offset = dispatcher.isAwaitingKey() ? -1 : screen.offsetAt(rows, columns);
    if (offset >= 0) {
      line.setPoint(offset);
      dispatcher.reset();
      commandFinished();
      changed();
    }
  }

  void select(int anchorRows, int anchorColumns, int rows, int columns) {
    int anchor = screen.offsetAt(anchorRows, anchorColumns);
    int point = screen.offsetAt(rows, columns);
    if (anchor >= 0
        && point >= 0
        && !dispatcher.isAwaitingKey()
        && editor.settings().get(Setting.DESKTOP_KEYS)) {
      builtIns.extensions().select(anchor, point);
      dispatcher.reset();
      commandFinished();
      changed();
    }
  }

  /** Shows and traces a change that no key made. */
  void changed() {
    settled(true);
  }

  void refresh() {
    menu.closeIfStale();
    inquiries.cancelIfStale();
    routing.publish();
    redisplay.refresh(editor);
  }

  @Override
  public void typed(byte[] keys, int offset, int length) {
    if (!line.isSecret()) {
      recorder.record(keys, offset, length);
    }
    tracer.keysTyped(keys, offset, length);
    blink.stop();
    Read read = current.get();
    if (read != null) {
      awaitIdle(read);
    }
  }

  @Override
  public Editor editor() {
    return editor;
  }

  @Override
  public Keymap keymap(int first) {
    if (!dispatcher.isPrefixPending() || keymapInUse == null) {
      keymapInUse = routing.keymap(first);
    }
    return keymapInUse;
  }

  @Override
  public CommandTable.@Nullable Entry find(String name) {
    return commands.find(name);
  }

  @Override
  public boolean wantsKeys() {
    return current.wantsKeys();
  }

  @Override
  public boolean takeAsEndOfInput(int key) {
    Read read = current.get();
    if (read == null || key != read.specialKeys.endOfFile() || !line.isEmpty()) {
      return false;
    }
    tracer.specialKey(key, "end-of-file");
    current.end(ReadResult.EndOfInput::new);
    return true;
  }

  @Override
  public void matched(KeyMatcher.Match match) {
    if (tracer.isOn()) {
      tracer.matched(match, routing.sourceOf(match));
    }
  }

  @Override
  public boolean guard(String what, Runnable code) {
    return failures.guard(what, code);
  }

  @Override
  public void commandFailed() {
    screen.resume();
    editor.abort();
  }

  @Override
  public void commandFinished() {
    killRing.commandFinished();
    line.commandFinished();
    line.unpad();
    builtIns.commandFinished(editor);
    menu.closeIfStale();
    if (line.turnover() - settledTurnover > MACRO_TURNOVER && input.hasInjected()) {
      input.stopMacros();
      editor.ring();
      failures.report(
          "macro",
          new IllegalStateException("stopped after it moved " + MACRO_TURNOVER + " characters"));
    }
    Read read = current.get();
    if (read != null
        && read.ending == null
        && line.length() >= read.options.characterCount
        && Character.codePointCount(line, 0, line.length()) >= read.options.characterCount) {
      editor.accept();
    }
  }

  @Override
  public void settled(boolean changed) {
    settledTurnover = line.turnover();
    if (!current.exists() || current.wantsKeys()) {
      if (changed) {
        refresh();
      } else {
        routing.publish();
      }
      if (tracer.isOn()) {
        guard("trace listener", tracer::report);
      }
    }
  }
}
