package org.twinline.readline.internal.engine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadResult;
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
import org.twinline.readline.terminal.TerminalSize;

/** One turn of the editor: a key is matched, its command runs, and the screen is redrawn. */
final class CommandCycle implements Dispatcher.Context, InputQueue.Observer {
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
  private @Nullable BoundKeys boundKeys;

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
    this.redisplay = redisplay;
    this.tracer = tracer;
    this.failures = failures;
  }

  /** Returns the test for bound keys, which is kept up to date from now on. */
  BoundKeys boundKeys() {
    if (boundKeys == null) {
      boundKeys = new BoundKeys(keymap());
    }
    return boundKeys;
  }

  private void publishKeymap() {
    if (boundKeys != null) {
      boundKeys.set(dispatcher.isPrefixPending() || dispatcher.isAwaitingKey() ? null : keymap());
    }
  }

  /** Queues typed bytes, for the dispatcher's next run. */
  void type(byte[] bytes) {
    input.type(bytes);
  }

  /** Drops the keys typed ahead and the macro being recorded, as the interrupt key does. */
  void dropInput() {
    input.clear();
    recorder.abandon();
  }

  /** Tells the edit modes that a read has started that is neither nested nor masked. */
  void lineStarted() {
    builtIns.lineStarted();
  }

  /** Learns that no byte is waiting, and runs a timer that is due. Returns whether one was. */
  boolean idle() {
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

  /** Runs an action that came from outside, between two keys. */
  void edit(Consumer<Editor> action) {
    guard("edit", () -> action.accept(editor));
    tracer.edited();
    changed();
  }

  void resize(TerminalSize size, boolean reflows) {
    screen.resize(size, reflows);
    changed();
  }

  void print(String text) {
    settled(!screen.print(text));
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

  void select(int anchorRows, int anchorColumns, int rows, int columns) {}

  /** Shows and traces a change that no key made. */
  void changed() {
    settled(true);
  }

  void refresh() {
    publishKeymap();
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
    return keymap();
  }

  private Keymap keymap() {
    Read read = current.get();
    return read != null && read.maskedKeymap != null ? read.maskedKeymap : editor.keymap();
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
    tracer.matched(match);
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
    builtIns.mode().commandFinished(editor);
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
    publishKeymap();
    if (!current.exists() || current.wantsKeys()) {
      if (changed) {
        refresh();
      }
      if (tracer.isOn()) {
        guard("trace listener", tracer::report);
      }
    }
  }
}
