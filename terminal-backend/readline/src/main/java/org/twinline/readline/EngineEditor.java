package org.twinline.readline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.history.History;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.internal.display.Printable;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.TerminalSize;

/** The {@link Editor} that commands get: a thin front for the engine's parts. */
final class EngineEditor implements Editor {
  private final Engine engine;
  private final Parts parts;
  private final Configuration configuration;
  private final Engine.Driver driver;
  private final LineBuffer line;
  private final List<Predicate<Editor>> acceptChecks = new ArrayList<>();

  EngineEditor(Engine engine, Parts parts, Configuration configuration, Engine.Driver driver) {
    this.engine = engine;
    this.parts = parts;
    this.configuration = configuration;
    this.driver = driver;
    line = parts.line;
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
      parts.killRing.add(line.subSequence(start, end), from < to);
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
    return parts.dispatcher.keys();
  }

  @Override
  public int key() {
    return keys().length() == 0 ? -1 : keys().get(keys().length() - 1);
  }

  @Override
  public boolean hasArgument() {
    return parts.dispatcher.hasExplicitArgument();
  }

  @Override
  public String lastCommand() {
    return parts.dispatcher.lastCommand();
  }

  @Override
  public void run(String name, int count) {
    require(name).command().run(this, count);
  }

  private CommandTable.Entry require(String name) {
    parts.defineCommandsForMode();
    CommandTable.Entry entry = parts.commands.find(name);
    if (entry == null) {
      throw new IllegalArgumentException("There is no command named " + name);
    }
    return entry;
  }

  @Override
  public void readKey(IntConsumer then) {
    parts.dispatcher.readCharacter(then);
  }

  @Override
  public void read(ReadRequest request, Consumer<ReadResult> then) {
    if (!engine.isReading()) {
      throw new IllegalStateException("A nested read needs a read in progress");
    }
    engine.begin(request.options, then);
  }

  @Override
  public void pushInput(KeySequence keys) {
    parts.dispatcher.play(keys.toBytes(), 1);
  }

  @Override
  public void accept() {
    if (acceptChecks.isEmpty()
        || !engine.isOrdinaryRead()
        || acceptChecks.stream().allMatch(check -> check.test(this))) {
      engine.end(ReadResult.Line::new);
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
    parts.recorder.abandon();
    parts.paste.cancel();
    parts.dispatcher.abort();
  }

  @Override
  public boolean isInterruptPending() {
    return driver.isInterruptPending();
  }

  @Override
  public void ring() {
    parts.bell.ring();
  }

  @Override
  public Completer completer() {
    return parts.completions.completer();
  }

  @Override
  public void setCompleter(Completer completer) {
    parts.completions.setCompleter(completer);
  }

  @Override
  public void complete(Completer completer) {
    parts.completions.complete(this, completer);
  }

  @Override
  public void complete(Completer completer, CompletionMode mode) {
    parts.completions.complete(this, completer, mode);
  }

  @Override
  public void menuComplete(Completer completer, int count) {
    parts.completions.menu(this, completer, count);
  }

  @Override
  public String prompt() {
    return parts.screen.shownPrompt();
  }

  @Override
  public void setPrompt(String prompt) {
    parts.screen.setPrompt(prompt);
  }

  @Override
  public void showMessage(String text) {
    parts.screen.showMessage(text);
  }

  @Override
  public void clearMessage() {
    parts.screen.clearMessage();
  }

  @Override
  public void printBelow(String text) {
    parts.screen.suspend();
    parts.screen.write(Printable.lines(text.isEmpty() || text.endsWith("\n") ? text : text + "\n"));
    parts.screen.resume();
  }

  @Override
  public void redisplay() {
    engine.refresh();
    driver.flush();
  }

  @Override
  public void runOutside(Runnable action) {
    parts.screen.suspend();
    try {
      driver.runOutside(action);
    } finally {
      parts.screen.resume();
    }
  }

  @Override
  public TerminalSize size() {
    return parts.screen.size();
  }

  @Override
  public void define(String name, String description, Command command) {
    parts.commands.define(requireNameable(name), description, command);
  }

  @Override
  public void defineSynonym(String synonym, String name) {
    parts.commands.defineSynonym(requireNameable(synonym), require(name));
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
    return parts.commands.descriptions();
  }

  @Override
  public Keymaps keymaps() {
    return parts.keymaps;
  }

  @Override
  public Keymap keymap() {
    return parts.keymap();
  }

  @Override
  public void setKeymap(String name) {
    if (parts.keymaps.get(name) == null) {
      throw new IllegalArgumentException("There is no keymap named " + name);
    }
    parts.settings.set(Setting.KEYMAP, name);
  }

  @Override
  public Settings settings() {
    return parts.settings;
  }

  @Override
  public List<Diagnostic> parseInputrc(String text, String sourceName) {
    return configuration.parse(text, sourceName);
  }

  @Override
  public List<Diagnostic> parseInputrc(String text) {
    return configuration.parse(text);
  }

  @Override
  public List<Diagnostic> readInputrc(Path file) {
    return configuration.read(file);
  }

  @Override
  public History history() {
    return parts.history;
  }

  @Override
  public int historyPosition() {
    return parts.browser.position();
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
