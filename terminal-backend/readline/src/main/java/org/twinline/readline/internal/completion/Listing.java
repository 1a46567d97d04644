package org.twinline.readline.internal.completion;

import org.twinline.readline.Editor;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Control;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Shows candidates below the line: first the question if they are many, then a page at a time. */
final class Listing {
  private static final String YES = "yY ";
  private static final String NO = "nN\177";
  private static final String MORE = "--More--";

  private final Editor editor;
  private final Screen screen;
  private final Runnable then;

  /** Prepares a listing that runs {@code then} when it is over, unless it is aborted. */
  Listing(Editor editor, Screen screen, Runnable then) {
    this.editor = editor;
    this.screen = screen;
    this.then = then;
  }

  static boolean isMany(Settings settings, int count) {
    int limit = settings.get(Setting.COMPLETION_QUERY_ITEMS);
    return limit > 0 && count >= Math.max(2, limit);
  }

  void show(Matches matches) {
    screen.suspendForList();
    if (isMany(editor.settings(), matches.size())) {
      screen.write("Display all " + matches.size() + " possibilities? (y or n)");
      awaitAnswer(matches);
    } else {
      start(matches);
    }
  }

  private void awaitAnswer(Matches matches) {
    editor.readKey(
        key -> {
          if (YES.indexOf(key) >= 0) {
            screen.write("\n");
            start(matches);
          } else if (NO.indexOf(key) >= 0) {
            screen.write("\n");
            finish();
          } else if (!aborts(key)) {
            awaitAnswer(matches);
          }
        });
  }

  private void start(Matches matches) {
    write(new Grid(matches, editor), 0, pageHeight());
  }

  private int pageHeight() {
    return editor.settings().get(Setting.PAGE_COMPLETIONS)
        ? Math.max(1, editor.size().rows() - 1)
        : Integer.MAX_VALUE;
  }

  private void write(Grid grid, int firstRow, int height) {
    int row = firstRow;
    for (int used = 0; row < grid.rows() && used < height; row++) {
      Cell text = grid.row(row);
      screen.write(text.text() + "\n");
      used += 1 + (Math.max(0, text.width() - 1) / editor.size().columns());
    }
    if (row == grid.rows()) {
      finish();
    } else {
      screen.write(MORE);
      awaitPaging(grid, row);
    }
  }

  private void awaitPaging(Grid grid, int row) {
    editor.readKey(
        key -> {
          boolean oneRow = key == '\r' || key == '\n';
          boolean quits = NO.indexOf(key) >= 0 || key == 'q' || key == 'Q';
          if (oneRow || quits || YES.indexOf(key) >= 0) {
            screen.write("\r" + " ".repeat(MORE.length()) + "\r");
            write(grid, quits ? grid.rows() : row, oneRow ? 1 : pageHeight());
          } else if (!aborts(key)) {
            awaitPaging(grid, row);
          }
        });
  }

  /** Answers a key that is no answer with the bell, and returns whether it ended the listing. */
  private boolean aborts(int key) {
    if (key != Control.G) {
      editor.ring();
      return false;
    }
    screen.resumeByEchoing();
    editor.abort();
    return true;
  }

  private void finish() {
    screen.resume();
    then.run();
  }
}
