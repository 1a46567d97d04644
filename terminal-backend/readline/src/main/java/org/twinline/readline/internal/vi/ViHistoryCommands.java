package org.twinline.readline.internal.vi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.history.HistoryWords;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.search.SearchCommands;

/** vi's commands that reach into the history, and its way with the ordinary ones. */
final class ViHistoryCommands implements Definitions {
  private final HistoryBrowser browser;
  private final SearchCommands search;
  private final InsertSession insertion;
  private final Repeat repeat;

  ViHistoryCommands(
      HistoryBrowser browser, SearchCommands search, InsertSession insertion, Repeat repeat) {
    this.browser = browser;
    this.search = search;
    this.insertion = insertion;
    this.repeat = repeat;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-fetch-history" ->
          new Definition(
              "Goes back to the history entry that the count numbers, or to the oldest.",
              this::fetch);
      case "vi-search" ->
          new Definition(
              "Reads a string, then finds an older (/) or newer (?) entry that holds it.",
              this::search);
      case "vi-search-again" ->
          new Definition(
              "Finds an older (n) or newer (N) entry that holds the last string read.",
              this::searchAgain);
      case "vi-yank-arg" ->
          new Definition(
              "Appends the previous line's last word, or the one the count numbers, and starts inserting.",
              repeat.recording(this::yankArgument));
      default -> null;
    };
  }

  /** Returns {@code yank-nth-arg}, which in command mode appends the word and starts inserting. */
  Command appendingNthArgument(Command plain) {
    return inCommandMode(this::yankNthArgument, plain);
  }

  /** Returns {@code yank-last-arg}, changed in the same way. */
  Command appendingLastArgument(Command plain) {
    return inCommandMode(this::yankLastArgument, plain);
  }

  private static Command inCommandMode(Command special, Command plain) {
    return (editor, count) -> (ViCursor.isCommandMode(editor) ? special : plain).run(editor, count);
  }

  /** In command mode, an entry is shown with the cursor at its start. */
  Command landingAtStart(Command browse) {
    return (editor, count) -> {
      int before = browser.position();
      browse.run(editor, count);
      if (ViCursor.isCommandMode(editor)
          && browser.position() != before
          && !browser.isOnNewLine()) {
        editor.setPoint(0);
        editor.setMark(editor.line().length());
      }
    };
  }

  private void fetch(Editor editor, int count) {
    int back = browser.position() - (int) Math.max(0, count - editor.history().firstNumber());
    if (!editor.hasArgument()) {
      editor.run("beginning-of-history", 1);
    } else if (back > 0 && count > 0) {
      editor.run("previous-history", back);
    } else {
      editor.ring();
    }
  }

  private void search(Editor editor, int count) {
    int key = editor.key();
    if (key == '/' || key == '?') {
      search.readAndSearch(editor, Character.toString(key), key == '/');
    } else {
      editor.ring();
    }
  }

  private void searchAgain(Editor editor, int count) {
    if (editor.key() == 'n' || editor.key() == 'N') {
      search.searchAgain(editor, editor.key() == 'n');
    }
  }

  private void yankArgument(Editor editor, int count) {
    List<String> words = previousWords();
    append(editor, words, editor.hasArgument() ? count - 1 : words.size() - 1);
  }

  private void yankNthArgument(Editor editor, int count) {
    append(editor, previousWords(), count);
  }

  private void yankLastArgument(Editor editor, int count) {
    List<String> words = previousWords();
    append(editor, words, editor.hasArgument() ? count : words.size() - 1);
  }

  private List<String> previousWords() {
    int position = browser.position() - 1;
    return position < 0 ? List.of() : HistoryWords.split(browser.text(position));
  }

  private void append(Editor editor, List<String> words, int index) {
    if (index < 0 || index >= words.size()) {
      editor.ring();
      return;
    }
    editor.setMark(editor.point());
    ViCursor.step(editor, 1);
    insertion.begin(editor, InsertSession.Kind.UNRECORDED);
    editor.undoGroup(() -> editor.insert(" " + words.get(index)));
  }
}
