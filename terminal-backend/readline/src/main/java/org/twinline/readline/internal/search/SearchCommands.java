package org.twinline.readline.internal.search;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.commands.MiniBuffer;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** Commands that search the history. */
public final class SearchCommands {
  private static final String REVERSE = "reverse-search-history";
  private static final String FORWARD = "forward-search-history";

  private final HistoryBrowser browser;
  private final LineBuffer line;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final MiniBuffer miniBuffer;

  private @Nullable String lastIncremental;
  private String lastNonIncremental = "";

  /** The state of a run of searches for the text before point. */
  private String prefix = "";

  private @Nullable String lastPrefixMatch;

  public SearchCommands(
      HistoryBrowser browser,
      LineBuffer line,
      Dispatcher dispatcher,
      PasteReader paste,
      MiniBuffer miniBuffer) {
    this.browser = browser;
    this.line = line;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.miniBuffer = miniBuffer;
  }

  public void addTo(CommandTable table) {
    table.define(
        REVERSE,
        "Searches back through the history as you type.",
        (editor, count) -> incremental(editor, count >= 0));
    table.define(
        FORWARD,
        "Searches forward through the history as you type.",
        (editor, count) -> incremental(editor, count < 0));
    table.define(
        "non-incremental-reverse-search-history",
        "Reads a string, then finds the previous entry that holds it.",
        (editor, count) -> readAndSearch(editor, ":", true));
    table.define(
        "non-incremental-forward-search-history",
        "Reads a string, then finds the next entry that holds it.",
        (editor, count) -> readAndSearch(editor, ":", false));
    table.define(
        "non-incremental-reverse-search-history-again",
        "Finds the previous entry that holds the last string read.",
        (editor, count) -> searchAgain(editor, true));
    table.define(
        "non-incremental-forward-search-history-again",
        "Finds the next entry that holds the last string read.",
        (editor, count) -> searchAgain(editor, false));
    table.define(
        "history-search-backward",
        "Finds the previous entry that starts with the text before point.",
        (editor, count) -> searchForPrefix(editor, -count, true));
    table.define(
        "history-search-forward",
        "Finds the next entry that starts with the text before point.",
        (editor, count) -> searchForPrefix(editor, count, true));
    table.define(
        "history-substring-search-backward",
        "Finds the previous entry that holds the text before point.",
        (editor, count) -> searchForPrefix(editor, -count, false));
    table.define(
        "history-substring-search-forward",
        "Finds the next entry that holds the text before point.",
        (editor, count) -> searchForPrefix(editor, count, false));
  }

  /** Returns -1 or 1 for the name of a backward or forward incremental search, or else 0. */
  static int incrementalDirection(String command) {
    return command.equals(REVERSE) ? -1 : command.equals(FORWARD) ? 1 : 0;
  }

  private void incremental(Editor editor, boolean backward) {
    new IncrementalSearch(
            editor,
            browser,
            line,
            dispatcher,
            paste,
            lastIncremental,
            query -> lastIncremental = query)
        .start(backward);
  }

  /** Reads a string and searches for it. An empty one stands for the last. */
  public void readAndSearch(Editor editor, String introducer, boolean backward) {
    miniBuffer.read(
        editor,
        introducer,
        null,
        text -> {
          lastNonIncremental = text.isEmpty() ? lastNonIncremental : text;
          searchAgain(editor, backward);
        });
  }

  /** Searches for the last string read, which a leading {@code ^} ties to the start of an entry. */
  public void searchAgain(Editor editor, boolean backward) {
    boolean anchored = lastNonIncremental.startsWith("^");
    var needle = Needle.of(lastNonIncremental.substring(anchored ? 1 : 0), editor);
    int found =
        needle.text().isEmpty() ? -1 : next(needle, anchored, browser.position(), backward, null);
    if (found < 0) {
      editor.ring();
      return;
    }
    browser.goTo(found);
    boolean highlighted =
        editor.settings().get(Setting.ENABLE_ACTIVE_REGION)
            && editor.settings().get(Setting.EDITING_MODE) == EditingMode.EMACS;
    int start = anchored || !highlighted ? 0 : needle.find(line.toString(), backward);
    editor.setPoint(start);
    editor.setMark(highlighted ? start + lastNonIncremental.length() : line.length());
    editor.setRegionActive(highlighted);
  }

  private void searchForPrefix(Editor editor, int distance, boolean anchored) {
    if (distance == 0) {
      return;
    }
    if (!editor
        .lastCommand()
        .startsWith(anchored ? "history-search-" : "history-substring-search-")) {
      prefix = line.subSequence(0, editor.point());
      lastPrefixMatch = null;
    }
    if (prefix.isEmpty()) {
      editor.run("next-history", distance);
      return;
    }
    var needle = Needle.of(prefix, editor);
    int position = browser.position();
    for (int i = 0; i < Math.abs(distance); i++) {
      int found = next(needle, anchored, position, distance < 0, lastPrefixMatch);
      if (found < 0) {
        break;
      }
      position = found;
      lastPrefixMatch = browser.text(found);
    }
    if (position == browser.position()) {
      editor.ring();
      editor.setPoint(prefix.length());
    } else {
      browser.goTo(position);
      editor.setPoint(anchored ? prefix.length() : needle.find(line.toString(), distance < 0));
    }
    editor.setMark(line.length());
  }

  /** Returns the nearest matching entry past a position that is not {@code except}, or -1. */
  private int next(
      Needle needle, boolean anchored, int from, boolean backward, @Nullable String except) {
    int size = browser.size();
    IntUnaryOperator candidates = browser.candidates(needle.text(), size, backward);
    for (int at = candidates.applyAsInt(from);
        at >= 0 && at < size;
        at = candidates.applyAsInt(at)) {
      String text = browser.text(at);
      if ((anchored ? needle.isAt(text, 0) : needle.find(text, false) >= 0)
          && !text.equals(except)) {
        return at;
      }
    }
    return -1;
  }
}
