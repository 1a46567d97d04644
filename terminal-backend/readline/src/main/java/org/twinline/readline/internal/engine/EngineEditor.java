package org.twinline.readline.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.TextEditor;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.history.History;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.internal.completion.Completions;
import org.twinline.readline.internal.display.Bell;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.internal.input.MacroRecorder;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.TerminalSize;

/** The {@link Editor} that commands get: a thin front for the engine's parts. */
final class EngineEditor implements Editor {
  private final CurrentRead current;
  private final LineBuffer line;
  private final KillRing killRing;
  private final HistoryBrowser browser;
  private final History history;
  private final Settings settings;
  private final KeymapSelector keymaps;
  private final CommandTable commands;
  private final BuiltInCommands builtIns;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final MacroRecorder recorder;
  private final Screen screen;
  private final Bell bell;
  private final Redisplay redisplay;
  private final Completions completions;
  private final Configuration configuration;
  private final TerminalControl terminal;
  private final TextEditor textEditor;

  private final List<Predicate<Editor>> acceptChecks = new ArrayList<>();

  private @Nullable ReadStack reads;
  private @Nullable Function<ReadRequest, ReadOptions> optionsOf;

  EngineEditor(
      CurrentRead current,
      LineBuffer line,
      KillRing killRing,
      HistoryBrowser browser,
      History history,
      Settings settings,
      KeymapSelector keymaps,
      CommandTable commands,
      BuiltInCommands builtIns,
      Dispatcher dispatcher,
      PasteReader paste,
      MacroRecorder recorder,
      Screen screen,
      Bell bell,
      Redisplay redisplay,
      Completions completions,
      Configuration configuration,
      TerminalControl terminal,
      TextEditor textEditor) {
    this.textEditor = textEditor;
    this.current = current;
    this.line = line;
    this.killRing = killRing;
    this.browser = browser;
    this.history = history;
    this.settings = settings;
    this.keymaps = keymaps;
    this.commands = commands;
    this.builtIns = builtIns;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.recorder = recorder;
    this.screen = screen;
    this.bell = bell;
    this.redisplay = redisplay;
    this.completions = completions;
    this.configuration = configuration;
    this.terminal = terminal;
  }

  /** Sets where nested reads go. The stack is built later, because its hooks need this editor. */
  void connect(ReadStack reads, Function<ReadRequest, ReadOptions> optionsOf) {
    this.reads = reads;
    this.optionsOf = optionsOf;
  }

  @Override
  public CharSequence line() {
    return line;
  }

  @Override
  public int point() {
    return line.point();
  }

  @Override
  public void setPoint(int position) {
    line.setPoint(position);
  }

  @Override
  public int mark() {
    return line.mark();
  }

  @Override
  public void setMark(int position) {
    line.setMark(position);
  }

  @Override
  public void setRegionActive(boolean active) {
    line.setRegionActive(active);
  }

  @Override
  public boolean isRegionActive() {
    return line.isRegionActive();
  }

  @Override
  public void insert(String text) {
    line.insert(text);
  }

  @Override
  public void delete(int from, int to) {
    line.delete(from, to);
  }

  @Override
  public void replace(int from, int to, String text) {
    line.replace(from, to, text);
  }

  @Override
  public void kill(int from, int to) {
    copyToKillRing(from, to);
    line.delete(from, to);
  }

  @Override
  public void copyToKillRing(int from, int to) {
    int start = line.clamp(Math.min(from, to));
    int end = line.clamp(Math.max(from, to));
    if (start < end && !line.isSecret()) {
      killRing.add(line.subSequence(start, end), from < to);
    } else if (!line.isSecret()) {
      killRing.continueRun();
    }
  }

  @Override
  public void undoGroup(Runnable edits) {
    line.group(edits);
  }

  @Override
  public boolean undo() {
    return line.undo();
  }

  @Override
  public void clearUndo() {
    line.clearUndo();
  }

  @Override
  public KeySequence keys() {
    return dispatcher.keys();
  }

  @Override
  public int key() {
    return keys().length() == 0 ? -1 : keys().get(keys().length() - 1);
  }

  @Override
  public boolean hasArgument() {
    return dispatcher.hasExplicitArgument();
  }

  @Override
  public String lastCommand() {
    return dispatcher.lastCommand();
  }

  @Override
  public void run(String name, int count) {
    require(name).command().run(this, count);
  }

  private CommandTable.Entry require(String name) {

    CommandTable.Entry entry = commands.find(name);
    if (entry == null) {
      throw new IllegalArgumentException("There is no command named " + name);
    }
    return entry;
  }

  @Override
  public void readKey(IntConsumer then) {
    dispatcher.readCharacter(then);
  }

  @Override
  public void read(ReadRequest request, Consumer<ReadResult> then) {
    if (!current.exists()) {
      throw new IllegalStateException("A nested read needs a read in progress");
    }
    Objects.requireNonNull(reads).begin(Objects.requireNonNull(optionsOf).apply(request), then);
  }

  @Override
  public void pushInput(KeySequence keys) {
    dispatcher.play(keys.toBytes(), 1);
  }

  @Override
  public void accept() {
    if (acceptChecks.isEmpty()
        || !current.isOrdinary()
        || acceptChecks.stream().allMatch(check -> check.test(this))) {
      current.end(ReadResult.Line::new);
    }
  }

  @Override
  public void addAcceptCheck(Predicate<Editor> check) {
    acceptChecks.add(check);
  }

  @Override
  public void abort() {
    ring();
    clearMessage();
    line.setRegionActive(false);
    recorder.abandon();
    paste.cancel();
    dispatcher.abort();
  }

  @Override
  public boolean isInterruptPending() {
    // Desktop keys take Ctrl-C as a byte, which would wait behind this command.
    terminal.setSignalKeysEnabled(true);
    return terminal.isInterruptPending();
  }

  @Override
  public void ring() {
    bell.ring();
  }

  @Override
  public Completer completer() {
    Read read = current.get();
    return read != null && read.options.completer != null
        ? read.options.completer
        : completions.completer();
  }

  @Override
  public void setCompleter(Completer completer) {
    completions.setCompleter(completer);
  }

  @Override
  public void complete(Completer completer) {
    completions.complete(this, completer);
  }

  @Override
  public void complete(Completer completer, CompletionMode mode) {
    completions.complete(this, completer, mode);
  }

  @Override
  public void menuComplete(Completer completer, int count) {
    completions.menu(this, completer, count);
  }

  @Override
  public String prompt() {
    return screen.shownPrompt();
  }

  @Override
  public void setPrompt(String prompt) {
    screen.setPrompt(prompt);
  }

  @Override
  public void showMessage(String text) {
    screen.showMessage(text);
  }

  @Override
  public void clearMessage() {
    screen.clearMessage();
  }

  @Override
  public void setStatus(String text) {
    setStatusAnsi(Printable.lines(text));
  }

  @Override
  public void setStatusAnsi(String text) {
    screen.setStatus(Objects.requireNonNull(text, "text"));
  }

  @Override
  public TextEditor textEditor() {
    return textEditor;
  }

  @Override
  public String editText(String text, TextEditor editor) throws IOException {
    return TextFiles.edit(text, editor, this);
  }

  @Override
  public void printBelow(String text) {
    screen.suspend();
    screen.write(Printable.lines(text.isEmpty() || text.endsWith("\n") ? text : text + "\n"));
    screen.resume();
  }

  @Override
  public void redisplay() {
    redisplay.refresh(this);
    terminal.flush();
  }

  @Override
  public void runOutside(Runnable action) {
    screen.suspend();
    terminal.setSignalKeysEnabled(true);
    try {
      terminal.runOutside(action);
    } finally {
      screen.resume();
    }
  }

  @Override
  public TerminalSize size() {
    return screen.size();
  }

  @Override
  public void define(String name, String description, Command command) {
    commands.defineOwn(requireNameable(name), description, command);
  }

  @Override
  public void defineSynonym(String synonym, String name) {
    commands.defineSynonym(requireNameable(synonym), require(name));
  }

  private static String requireNameable(String name) {
    if (name.isEmpty() || name.chars().anyMatch(c -> c <= ' ' || c == '"' || c == '\'')) {
      throw new IllegalArgumentException(
          "An inputrc could not name the command '" + Printable.line(name) + "'");
    }
    return name;
  }

  @Override
  public SortedMap<String, String> commands() {
    return commands.descriptions();
  }

  @Override
  public Keymaps keymaps() {
    noteHandedOut();
    return keymaps.all();
  }

  @Override
  public Keymap keymap() {
    noteHandedOut();
    return keymaps.current();
  }

  /** During a read it is mostly built-in commands that ask, and they bind nothing. */
  private void noteHandedOut() {
    if (!current.exists()) {
      configuration.keymapsHandedOut();
    }
  }

  @Override
  public Keymap activeKeymap() {
    return builtIns.extensions().mergedKeymap();
  }

  @Override
  public void setKeymap(String name) {
    if (keymaps.all().get(name) == null) {
      throw new IllegalArgumentException("There is no keymap named " + name);
    }
    keymaps.select(name);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public List<Diagnostic> parseInputrc(String text, String sourceName) {
    return configuration.parse(text, sourceName, commands);
  }

  @Override
  public List<Diagnostic> parseInputrc(String text) {
    return configuration.parse(text, commands);
  }

  @Override
  public List<Diagnostic> readInputrc(Path file) {
    return configuration.read(file, commands);
  }

  @Override
  public History history() {
    return history;
  }

  @Override
  public int historyPosition() {
    return browser.position();
  }

  @Override
  public Environment environment() {
    return configuration.environment();
  }

  @Override
  public void setEnvironment(Environment environment) {
    configuration.setEnvironment(environment);
  }
}
