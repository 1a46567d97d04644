package org.twinline.jline.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.MaskingCallback;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.ReaderUtils;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.Highlighter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.TextStyle;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.keymap.KeySequence;

/** One {@code readLine}: it runs the application's JLine callbacks as our editor asks for them. */
final class EngineRead {
  private final EngineLineReader reader;
  private final SharedEditor shared;
  private final BufferMirror buffer;
  private AttributedString shownPrompt;
  private String promptedText = "";
  private List<AttributedString> secondaryPrompts = List.of();
  private boolean acceptRequested;
  private volatile String lastKeys = "";

  /** The thread on which the editor is running the application's code. */
  private volatile @Nullable Thread inCallback;

  /** One of JLine's two exceptions, if a callback threw it to end the read. */
  private volatile @Nullable RuntimeException ending;

  EngineRead(EngineLineReader reader, SharedEditor shared) {
    this.reader = reader;
    this.shared = shared;
    buffer = new BufferMirror(reader.getBuffer());
    shownPrompt = reader.expandedPrompt();
  }

  EngineLineReader reader() {
    return reader;
  }

  ReadResult run(String text, @Nullable MaskingCallback masking) {
    ReadRequest request =
        ReadRequest.prompt(prompt(shownPrompt))
            .rightPrompt(prompt(reader.expandedRightPrompt()))
            .initialText(text)
            .withoutHistory();
    ReadResult result =
        shared.read(this, masking == null ? withCallbacks(request) : masked(request, masking));
    RuntimeException thrown = ending;
    if (thrown != null) {
      throw thrown;
    }
    return result;
  }

  private static ReadRequest masked(ReadRequest request, MaskingCallback masking) {
    String mask = masking.display("x");
    return mask.isEmpty() ? request.masked() : request.masked(mask.charAt(0));
  }

  private ReadRequest withCallbacks(ReadRequest request) {
    // The parser decides in mayAccept. The validator only makes the text one of several rows.
    ReadRequest full =
        request
            .validator(text -> true)
            .continuationPrompts(this::secondaryPrompt)
            .highlighter(line -> highlight(line, line.length()))
            .cursorHighlighter(this::highlightAround)
            .onChange(this::changed)
            .onPreInput(this::start);
    return reader.getAutosuggestion() == LineReader.SuggestionType.HISTORY
        ? full.suggestions()
        : full;
  }

  private void start(Editor editor) {
    reader.callWidget(LineReader.CALLBACK_INIT);
    type(editor, reader.takeKeysForRead());
  }

  /** JLine's tail tips replace this widget, and keep their status rows up to date in it. */
  private void changed(Editor editor) {
    Widget redisplay = reader.getWidgets().get(LineReader.REDISPLAY);
    if (redisplay != null
        && !redisplay.equals(reader.getBuiltinWidgets().get(LineReader.REDISPLAY))) {
      callBack(editor, e -> redisplay.apply());
    }
  }

  private String prompt(AttributedString prompt) {
    return StyledText.prompt(prompt, reader.getTerminal());
  }

  private String secondaryPrompt(String text, int row) {
    if (!text.equals(promptedText)) {
      promptedText = text;
      buffer.show(text, shared.editor().point());
      secondaryPrompts = reader.secondaryPrompts();
    }
    return row <= secondaryPrompts.size() ? prompt(secondaryPrompts.get(row - 1)) : "";
  }

  /** Replaces the colours for a cursor at the end, which are those that an accepted line keeps. */
  private List<Highlighter.Span> highlightAround(String line, int point) {
    List<Highlighter.Span> spans = new ArrayList<>();
    if (point < line.length()) {
      spans.add(new Highlighter.Span(0, line.length(), TextStyle.PLAIN.sgr("0")));
      spans.addAll(highlight(line, point));
    } else if (line.length() < longestHighlighted()) {
      buffer.show(line, point);
    }
    return spans;
  }

  private int longestHighlighted() {
    return ReaderUtils.getInt(
        reader,
        LineReader.FEATURES_MAX_BUFFER_SIZE,
        LineReaderImpl.DEFAULT_FEATURES_MAX_BUFFER_SIZE);
  }

  private List<Highlighter.Span> highlight(String line, int point) {
    if (line.length() >= longestHighlighted()) {
      return List.of();
    }
    buffer.show(line, point);
    org.jline.reader.Highlighter highlighter = reader.getHighlighter();
    return highlighter == null || reader.isSet(Option.DISABLE_HIGHLIGHTER)
        ? List.of()
        : StyledText.spans(line, highlighter.highlight(reader, line), reader.getTerminal());
  }

  void complete(Completion completion) {
    callBack(completion.editor(), editor -> Candidates.offer(reader, completion));
  }

  /** Decides on Enter. A numeric argument insists on an unfinished text. */
  boolean mayAccept(Editor editor) {
    if (editor.hasArgument()) {
      return true;
    }
    Widget widget = reader.getWidgets().get(LineReader.ACCEPT_LINE);
    if (!acceptRequested && widget != null) {
      callBack(editor, e -> widget.apply());
    }
    if (acceptRequested) {
      acceptRequested = false;
      callBack(editor, e -> acceptRequested = reader.acceptsBuffer());
    }
    boolean accepted = acceptRequested;
    acceptRequested = false;
    return accepted;
  }

  /** Runs a widget for a key, and rings the bell if it fails. */
  void press(Editor editor, Widget widget) {
    runAndAccept(
        editor,
        e -> {
          if (!widget.apply()) {
            e.ring();
          }
        });
  }

  void call(Widget widget) {
    edit(editor -> widget.apply());
  }

  /** Works on the editor: at once from inside a callback, and otherwise between two keys. */
  void edit(Consumer<Editor> action) {
    if (Thread.currentThread().equals(inCallback)) {
      callBack(shared.editor(), action);
    } else {
      shared.edit(this, editor -> runAndAccept(editor, action));
    }
  }

  private void runAndAccept(Editor editor, Consumer<Editor> action) {
    callBack(editor, action);
    if (acceptRequested) {
      editor.accept();
      acceptRequested = false;
    }
  }

  /** Runs code that sees JLine's buffer, and carries its changes over to the editor. */
  private void callBack(Editor editor, Consumer<Editor> action) {
    Thread outer = inCallback;
    inCallback = Thread.currentThread();
    try {
      lastKeys = editor.keys().toText();
      reader.noteKeymap(KeyBindings.keymapName(editor));
      buffer.reconcile(editor);
      action.accept(editor);
    } catch (UserInterruptException | EndOfFileException end) {
      ending = end;
      shared.cancel();
    } finally {
      inCallback = outer;
      reader.getTerminal().flush(); // The editor writes to the same screen by another way.
      buffer.reconcile(editor);
      if (!reader.expandedPrompt().equals(shownPrompt)) {
        shownPrompt = reader.expandedPrompt();
        editor.setPrompt(prompt(shownPrompt));
      }
    }
  }

  void runBuiltIn(Editor editor, String name, Widget own) {
    if (name.equals(LineReader.ACCEPT_LINE)) {
      acceptRequested = true;
    } else if (name.equals("interrupt")) {
      throw new UserInterruptException(editor.line().toString());
    } else {
      BuiltInWidgets.run(editor, name, own);
    }
  }

  void type(Editor editor, String keys) {
    if (!keys.isEmpty()) {
      editor.pushInput(KeySequence.ofText(keys));
    }
  }

  String lastKeys() {
    return lastKeys;
  }

  void print(String text) {
    shared.print(text);
  }
}
