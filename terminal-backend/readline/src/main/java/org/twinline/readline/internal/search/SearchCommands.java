package org.twinline.readline.internal.search;

import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.commands.MiniBuffer;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** Commands that search the history. */
public final class SearchCommands implements Definitions {
  private static final String REVERSE = "reverse-search-history";
  private static final String FORWARD = "forward-search-history";

  private final HistoryBrowser browser;
  private final LineBuffer line;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final MiniBuffer miniBuffer;

  private @Nullable String lastIncremental;
  private String lastNonIncremental = "";

  /**
   * Where the last search for it started or, if it found an entry, ended. The next starts there.
   */
  private int searchedTo;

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

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case REVERSE ->
          new Definition(
              "Searches back through the history as you type.",
              (editor, count) -> incremental(editor, count >= 0));
      case FORWARD ->
          new Definition(
              "Searches forward through the history as you type.",
              (editor, count) -> incremental(editor, count < 0));
      case "non-incremental-reverse-search-history" ->
          new Definition(
              "Reads a string, then finds the previous entry that holds it.",
              (editor, count) -> readAndSearch(editor, ":", true));
      case "non-incremental-forward-search-history" ->
          new Definition(
              "Reads a string, then finds the next entry that holds it.",
              (editor, count) -> readAndSearch(editor, ":", false));
      case "non-incremental-reverse-search-history-again" ->
          new Definition(
              "Finds the previous entry that holds the last string read.",
              (editor, count) -> searchAgain(editor, true));
      case "non-incremental-forward-search-history-again" ->
          new Definition(
              "Finds the next entry that holds the last string read.",
              (editor, count) -> searchAgain(editor, false));
      case "history-search-backward" ->
          new Definition(
              "Finds the previous entry that starts with the text before point.",
              (editor, count) -> searchForPrefix(editor, -count, true));
      case "history-search-forward" ->
          new Definition(
              "Finds the next entry that starts with the text before point.",
              (editor, count) -> searchForPrefix(editor, count, true));
      case "history-substring-search-backward" ->
          new Definition(
              "Finds the previous entry that holds the text before point.",
              (editor, count) -> searchForPrefix(editor, -count, false));
      case "history-substring-search-forward" ->
          new Definition(
              "Finds the next entry that holds the text before point.",
              (editor, count) -> searchForPrefix(editor, count, false));
      default -> null;
    };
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
          if (!text.isEmpty()) {
            lastNonIncremental = text;
            searchedTo = browser.position();
          }
          if (lastNonIncremental.isEmpty()) {
            editor.setPoint(line.length());
            editor.ring();
            return;
          }
          int found = findAgain(editor, backward);
          if (found < 0) {
            editor.ring();
          } else {
            show(editor, found, backward);
          }
        });
  }

  /** Goes on with the search for the last string read. */
  public void searchAgain(Editor editor, boolean backward) {
    if (lastNonIncremental.isEmpty()) {
      editor.ring();
      return;
    }
    int found = findAgain(editor, backward);
    if (found < 0) {
      editor.setPoint(0);
      editor.ring();
    } else {
      browser.notePoint();
      show(editor, found, backward);
    }
  }

  /** A leading {@code ^} ties the string to an entry's start. In vi mode the rest is a pattern. */
  private int findAgain(Editor editor, boolean backward) {
    Needle needle = lastNeedle(editor);
    int from = Math.min(searchedTo, browser.size());
    if (isVi(editor) && (needle.text().isEmpty() || GlobPattern.hasWildcards(needle.text()))) {
      return next("", new GlobPattern(needle.text(), isAnchored())::occursIn, from, backward);
    }
    return needle.text().isEmpty() ? -1 : next(needle, isAnchored(), from, backward);
  }

  private void show(Editor editor, int found, boolean backward) {
    searchedTo = found;
    String text = browser.storedText(found);
    browser.goTo(found);
    if (isVi(editor)) {
      // The entry's edits stay, and are committed.
      line.clearUndo();
    }
    boolean highlighted = !isVi(editor) && editor.settings().get(Setting.ENABLE_ACTIVE_REGION);
    int start = isAnchored() || !highlighted ? 0 : lastNeedle(editor).find(text, backward);
    editor.setPoint(start);
    editor.setMark(highlighted ? start + lastNonIncremental.length() : line.length());
    editor.setRegionActive(highlighted);
  }

  private boolean isAnchored() {
    return lastNonIncremental.startsWith("^");
  }

  private Needle lastNeedle(Editor editor) {
    return Needle.of(lastNonIncremental.substring(isAnchored() ? 1 : 0), editor);
  }

  private static boolean isVi(Editor editor) {
    return editor.settings().get(Setting.EDITING_MODE) == EditingMode.VI;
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
    // An entry that equals the last match does not count, but is shown if no other follows.
    for (int left = Math.abs(distance); left > 0; ) {
      int found = next(needle, anchored, position, distance < 0);
      if (found < 0) {
        break;
      }
      position = found;
      left -= browser.text(found).equals(lastPrefixMatch) ? 0 : 1;
      lastPrefixMatch = browser.text(found);
    }
    if (position == browser.position()) {
      editor.ring();
      editor.setPoint(prefix.length());
    } else {
      browser.notePoint();
      browser.goTo(position);
      editor.setPoint(anchored ? prefix.length() : needle.find(line.toString(), distance < 0));
    }
    editor.setMark(line.length());
  }

  private int next(Needle needle, boolean anchored, int from, boolean backward) {
    return next(
        needle.text(),
        text -> anchored ? needle.isAt(text, 0) : needle.find(text, false) >= 0,
        from,
        backward);
  }

  /** Returns the nearest entry past a position that holds some text and passes a test, or -1. */
  private int next(String held, Predicate<String> test, int from, boolean backward) {
    int size = browser.size();
    IntUnaryOperator candidates = browser.candidates(held, size, backward);
    for (int at = candidates.applyAsInt(from);
        at >= 0 && at < size;
        at = candidates.applyAsInt(at)) {
      if (test.test(browser.storedText(at))) {
        return at;
      }
    }
    return -1;
  }
}
