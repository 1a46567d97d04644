package org.twinline.readline.internal.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.history.HistoryWords;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.HistoryBrowser;

/** Commands that insert a word of an earlier line. */
public final class YankArgumentCommands implements Definitions {
  private static final int LAST_WORD = Integer.MAX_VALUE;

  private final HistoryBrowser browser;

  /** The state of a run of {@code yank-last-arg}. */
  private int word;

  private int linesBack;
  private int direction;
  private boolean inserted;

  public YankArgumentCommands(HistoryBrowser browser) {
    this.browser = browser;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "yank-nth-arg" ->
          new Definition(
              "Inserts the previous line's first argument, or the word that the argument numbers.",
              (editor, count) -> insertWord(editor, 1, count));
      case "yank-last-arg" ->
          new Definition(
              "Inserts the previous line's last word; each repeat goes one line further back.",
              this::yankLastArg);
      default -> null;
    };
  }

  private void yankLastArg(Editor editor, int count) {
    if (editor.lastCommand().equals("yank-last-arg")) {
      if (inserted) {
        editor.undo();
      }
      direction = count < 0 ? -direction : direction;
      linesBack = Math.max(1, linesBack + direction);
    } else {
      word = editor.hasArgument() ? count : LAST_WORD;
      linesBack = 1;
      direction = 1;
    }
    inserted = insertWord(editor, linesBack, word);
  }

  private boolean insertWord(Editor editor, int back, int number) {
    int position = browser.position() - back;
    List<String> words = position < 0 ? List.of() : HistoryWords.split(browser.text(position));
    int index =
        number == LAST_WORD ? words.size() - 1 : number < 0 ? words.size() - 1 + number : number;
    if (index < 0 || index >= words.size()) {
      editor.ring();
      return false;
    }
    editor.setMark(editor.point());
    editor.undoGroup(() -> editor.insert(words.get(index)));
    return true;
  }
}
