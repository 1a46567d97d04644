package org.twinline.jline.internal.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.MaskingCallback;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.ReaderUtils;
import org.jline.reader.impl.SimpleMaskingCallback;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ReadResult;

/**
 * JLine's reader with its editing loop replaced by ours. The superclass still holds all that the
 * application sets, and does what involves no keys or drawing: prompt patterns, expansion, parsing,
 * matching candidates and recording history. Each therefore behaves as in the application's own
 * version of JLine.
 */
public final class EngineLineReader extends LineReaderImpl {
  private final AtomicReference<String> keysForNextRead = new AtomicReference<>("");
  private @Nullable SharedEditor editor;

  /** The read that our editor is doing. While it is null, everything is left to JLine. */
  private volatile @Nullable EngineRead read;

  private EngineLineReader(LineReaderImpl model) {
    super(model.getTerminal(), model.getAppName(), model.getVariables());
    history = model.getHistory();
    completer = model.getCompleter();
    highlighter = model.getHighlighter();
    parser = model.getParser();
    expander = model.getExpander();
    for (Option option : Option.values()) {
      options.put(option, model.isSet(option));
    }
  }

  /** Returns a reader with the settings of one that JLine's builder has just made. */
  public static LineReader replacing(LineReader built, @Nullable CompletionMatcher matcher) {
    var reader =
        built instanceof EngineLineReader ours
            ? ours
            : new EngineLineReader((LineReaderImpl) built);
    if (matcher != null) {
      reader.setCompletionMatcher(matcher);
    }
    return reader;
  }

  @Override
  public String readLine(
      @Nullable String newPrompt,
      @Nullable String newRightPrompt,
      @Nullable MaskingCallback masking,
      @Nullable String text) {
    if (isLeftToJLine(masking)) {
      return super.readLine(newPrompt, newRightPrompt, masking, text);
    }
    if (!startedReading.compareAndSet(false, true)) {
      throw new IllegalStateException("Another read is in progress");
    }
    try {
      setPrompt(newPrompt);
      setRightPrompt(newRightPrompt);
      maskingCallback = masking;
      parsedLine = null;
      keyMap = MAIN;
      regionActive = RegionType.NONE;
      regionMark = -1;
      buf.clear();
      history.attach(this);
      if (editor == null) {
        editor = SharedEditor.of(terminal, appName);
      }
      var current = new EngineRead(this, editor);
      read = current;
      return conclude(current.run(Objects.requireNonNullElse(text, ""), masking), masking != null);
    } finally {
      read = null;
      history.moveToEnd();
      startedReading.set(false);
    }
  }

  /** Nothing is edited on a dumb terminal, and our editor cannot mask only a part of a line. */
  private boolean isLeftToJLine(@Nullable MaskingCallback masking) {
    return !commandsBuffer.isEmpty()
        || terminal instanceof DumbTerminal
        || terminal.getType().startsWith(Terminal.TYPE_DUMB)
        || (masking != null && !(masking instanceof SimpleMaskingCallback));
  }

  private String conclude(ReadResult result, boolean secret) {
    if (result instanceof ReadResult.Line line) {
      return secret ? line.text() : finish(line.text());
    } else if (result instanceof ReadResult.Interrupted interrupted) {
      throw new UserInterruptException(interrupted.unfinished());
    } else if (result instanceof ReadResult.Cancelled cancelled && Thread.interrupted()) {
      throw new UserInterruptException(cancelled.unfinished());
    }
    String unfinished = result instanceof ReadResult.EndOfInput end ? end.unfinished() : "";
    throw new EndOfFileException().partialLine(unfinished.isEmpty() ? null : unfinished);
  }

  @Override
  public boolean isReading() {
    return read != null || super.isReading();
  }

  @Override
  public void printAbove(String text) {
    EngineRead current = read;
    if (current == null) {
      super.printAbove(text);
    } else {
      boolean endsRow = AttributedString.stripAnsi(text).endsWith("\n");
      current.print(endsRow ? text : text + "\n");
    }
  }

  @Override
  public void callWidget(String name) {
    EngineRead current = read;
    if (current == null) {
      super.callWidget(name);
      return;
    }
    Widget widget =
        name.startsWith(".") ? builtinWidgets.get(name.substring(1)) : widgets.get(name);
    if (widget != null) {
      current.call(widget);
    }
  }

  @Override
  protected Map<String, Widget> builtinWidgets() {
    Map<String, Widget> all = new HashMap<>();
    super.builtinWidgets().forEach((name, own) -> all.put(name, new BuiltIn(name, own)));
    return all;
  }

  @Override
  public boolean redrawLine() {
    return read == null ? super.redrawLine() : applyBuiltIn(REDRAW_LINE);
  }

  @Override
  public boolean clearScreen() {
    return read == null ? super.clearScreen() : applyBuiltIn(CLEAR_SCREEN);
  }

  @Override
  protected void redisplay(boolean flush) {
    if (read == null) {
      super.redisplay(flush);
    } else {
      applyBuiltIn(REDISPLAY);
    }
  }

  private boolean applyBuiltIn(String name) {
    return Objects.requireNonNull(builtinWidgets.get(name)).apply();
  }

  @Override
  public void runMacro(String keys) {
    EngineRead current = read;
    if (current != null) {
      current.edit(e -> current.type(e, keys));
    } else if (reading || isLeftToJLine(null)) {
      super.runMacro(keys);
    } else {
      keysForNextRead.accumulateAndGet(keys, String::concat);
    }
  }

  @Override
  public @Nullable String getLastBinding() {
    EngineRead current = read;
    return current == null ? super.getLastBinding() : current.lastKeys();
  }

  @Override
  public boolean setKeyMap(String name) {
    EngineRead current = read;
    if (current != null) {
      current.edit(e -> KeyBindings.selectKeymap(e, name));
    }
    return super.setKeyMap(name);
  }

  String takeKeysForRead() {
    return keysForNextRead.getAndSet("");
  }

  void noteKeymap(String name) {
    keyMap = name;
  }

  AttributedString expandedPrompt() {
    return prompt;
  }

  AttributedString expandedRightPrompt() {
    return rightPrompt;
  }

  /** Returns the prompt of each row of the buffer but the first. */
  List<AttributedString> secondaryPrompts() {
    List<AttributedString> prompts = new ArrayList<>();
    doAutosuggestion = false;
    getDisplayedBufferWithPrompts(prompts);
    return prompts;
  }

  /** Expands and parses the buffer. If it is unfinished, this starts a new row in it. */
  boolean acceptsBuffer() {
    state = State.NORMAL;
    acceptLine();
    return state == State.DONE;
  }

  CompletingParsedLine parseForCompletion(String line, int point) {
    return wrap(parser.parse(line, point, Parser.ParseContext.COMPLETE));
  }

  /** Returns those of the completer's candidates that match the word. */
  List<Candidate> candidates(CompletingParsedLine line, boolean ignoreCase) {
    List<Candidate> all = new ArrayList<>();
    if (completer != null) {
      completer.complete(this, line, all);
    }
    int errors = ReaderUtils.getInt(this, ERRORS, DEFAULT_ERRORS);
    completionMatcher.compile(options, false, line, ignoreCase, errors, getOriginalGroupName());
    List<Candidate> matches = new ArrayList<>(completionMatcher.matches(all));
    Candidate exact = isSet(Option.RECOGNIZE_EXACT) ? completionMatcher.exactMatch() : null;
    return exact == null ? matches : List.of(exact);
  }

  /** One of JLine's own widgets, which acts on our editor while that is reading. */
  private final class BuiltIn implements Widget {
    private final String name;
    private final Widget own;

    BuiltIn(String name, Widget own) {
      this.name = name;
      this.own = own;
    }

    @Override
    public boolean apply() {
      EngineRead current = read;
      if (current == null) {
        return own.apply();
      }
      count = 1;
      current.edit(e -> current.runBuiltIn(e, name, own));
      return true;
    }

    /** JLine's add-ons tell widgets apart by this. */
    @Override
    public String toString() {
      return name;
    }
  }
}
