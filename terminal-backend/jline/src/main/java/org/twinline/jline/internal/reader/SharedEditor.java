package org.twinline.jline.internal.reader;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jline.terminal.Terminal;
import org.jline.utils.Log;
import org.jspecify.annotations.Nullable;
import org.twinline.jline.internal.adapter.Adapter;
import org.twinline.jline.internal.console.ConsoleJLineTerminal;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completion;

/**
 * The editor behind all of an application's readers on one terminal. Some programs build a new
 * reader for each line, and the user's kill ring, macros and editing mode must outlast it.
 */
final class SharedEditor {
  /** The values are soft, because each refers to its key. */
  private static final Map<Terminal, Map<String, SoftReference<SharedEditor>>> BY_TERMINAL =
      new WeakHashMap<>();

  private final Terminal terminal;
  private final Readline readline;
  private final SettingsMirror settings;
  private final HistoryMirror history;
  private final KeyBindings keys;
  private final AtomicReference<@Nullable EngineRead> current = new AtomicReference<>();

  private boolean insisting;

  private SharedEditor(Terminal terminal, String application) {
    this.terminal = terminal;
    readline =
        Readline.builder(
                terminal instanceof ConsoleJLineTerminal console
                    ? console.device()
                    : Adapter.borrowing(terminal))
            .application(application)
            .completer(this::complete)
            .onDiagnostic(problem -> Log.debug("inputrc: ", problem))
            .open();
    Editor editor = readline.editor();
    editor.addAcceptCheck(this::mayAccept);
    editor.define(
        "accept-as-is", "Accepts the text without asking the parser.", (e, count) -> insist(e));
    settings = new SettingsMirror(editor.settings());
    history = new HistoryMirror(editor.history());
    keys = new KeyBindings(editor, current::get);
  }

  static synchronized SharedEditor of(Terminal terminal, String application) {
    Map<String, SoftReference<SharedEditor>> editors =
        BY_TERMINAL.computeIfAbsent(terminal, key -> new HashMap<>());
    SoftReference<SharedEditor> known = editors.get(application);
    SharedEditor editor = known == null ? null : known.get();
    if (editor == null) {
      editor = new SharedEditor(terminal, application);
      editors.put(application, new SoftReference<>(editor));
    }
    return editor;
  }

  ReadResult read(EngineRead read, ReadRequest request) {
    if (!current.compareAndSet(null, read)) {
      throw new IllegalStateException("Another LineReader is reading this terminal");
    }
    try {
      settings.update(read.reader());
      history.update(read.reader().getHistory());
      keys.update(read.reader());
      terminal.flush();
      return terminal instanceof ConsoleJLineTerminal console
          ? console.read(readline, request)
          : readline.read(request);
    } finally {
      current.set(null);
    }
  }

  private void complete(Completion completion) {
    EngineRead read = current.get();
    if (read != null) {
      read.complete(completion);
    }
  }

  private boolean mayAccept(Editor editor) {
    EngineRead read = current.get();
    return read == null || insisting || read.mayAccept(editor);
  }

  private void insist(Editor editor) {
    insisting = true;
    try {
      editor.accept();
    } finally {
      insisting = false;
    }
  }

  Editor editor() {
    return readline.editor();
  }

  /** Works on the editor from any thread, unless the read has ended by then. */
  void edit(EngineRead read, Consumer<Editor> action) {
    readline.edit(
        editor -> {
          if (read.equals(current.get())) {
            action.accept(editor);
          }
        });
  }

  void print(String text) {
    readline.printAnsi(text);
  }

  void cancel() {
    readline.cancel();
  }
}
