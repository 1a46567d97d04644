package org.twinline.readline.internal.completion;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.CompletionMenu;
import org.twinline.readline.terminal.Desktop;
import org.twinline.text.CellWidth;

/** The menu under the line: its choices and its selection. It closes when the line moves on. */
public final class ChoiceMenu {

  private final LineBuffer line;
  private final Screen screen;
  private final Settings settings;
  private final @Nullable Desktop desktop;
  private @Nullable Executor editingThread;
  private @Nullable Choices choices;
  private @Nullable MenuRows rows;
  private int selected = -1;
  private long turnover;
  private int point;

  public ChoiceMenu(LineBuffer line, Screen screen, Settings settings, @Nullable Desktop desktop) {
    this.line = line;
    this.screen = screen;
    this.settings = settings;
    this.desktop = desktop;
  }

  /** Sets how a click in a pop-up reaches the editor without waiting. */
  public void connect(Executor editingThread) {
    this.editingThread = editingThread;
  }

  public boolean isOpen() {
    return choices != null;
  }

  /** Returns whether a menu would be seen. */
  public boolean canOpen() {
    return screen.hasRoomBelow();
  }

  /** Returns whether the menu is on, by its variable or because the terminal has a pop-up. */
  public boolean isWanted() {
    return settings.get(Setting.COMPLETION_MENU) || (desktop != null && desktop.wantsMenu());
  }

  public int size() {
    return choices == null ? 0 : choices.candidates().size();
  }

  /** Returns the index of the selected choice, or -1. */
  public int selected() {
    return selected;
  }

  /** Opens the menu for the line as it is now, with the first choice selected or with none. */
  public void open(Choices offered, boolean selectsFirst) {
    choices = offered;
    turnover = line.turnover();
    point = line.point();
    rows = new MenuRows(offered.candidates(), settings);
    select(selectsFirst && size() > 0 ? 0 : -1);
  }

  public void select(int index) {
    if (choices == null || rows == null) {
      return;
    }
    selected = index;
    int columnsBack =
        CellWidth.of(Printable.line(line.subSequence(Math.min(choices.start(), point), point)));
    rows.select(index);
    boolean popUp =
        desktop != null
            && desktop.showMenu(size() == 0 ? null : new Shown(choices, index, columnsBack));
    screen.setPanel(popUp && size() > 0 ? null : rows);
  }

  /** Puts the selected choice into the line, and closes the menu. */
  public void accept() {
    Choices taken = choices;
    int index = selected;
    close();
    if (taken != null && index >= 0) {
      taken.insert().accept(taken.candidates().get(index));
    }
  }

  public void closeIfStale() {
    if (choices != null && (turnover != line.turnover() || point != line.point())) {
      close();
    }
  }

  public void close() {
    if (choices != null) {
      choices = null;
      rows = null;
      selected = -1;
      screen.setPanel(null);
      if (desktop != null) {
        desktop.showMenu(null);
      }
    }
  }

  /** The state that a pop-up gets. */
  private final class Shown implements CompletionMenu {
    private final Choices offered;
    private final int index;
    private final int columnsBack;

    Shown(Choices offered, int index, int columnsBack) {
      this.offered = offered;
      this.index = index;
      this.columnsBack = columnsBack;
    }

    @Override
    public List<Candidate> candidates() {
      return Collections.unmodifiableList(offered.candidates());
    }

    @Override
    public int selected() {
      return index;
    }

    @Override
    public int columnsBack() {
      return columnsBack;
    }

    @Override
    public void select(int clicked) {
      click(clicked, false);
    }

    @Override
    public void choose(int clicked) {
      click(clicked, true);
    }

    private void click(int clicked, boolean chooses) {
      Objects.checkIndex(clicked, offered.candidates().size());
      Objects.requireNonNull(editingThread)
          .execute(
              () -> {
                closeIfStale();
                if (offered.equals(choices)) {
                  ChoiceMenu.this.select(clicked);
                  if (chooses) {
                    accept();
                  }
                }
              });
    }
  }
}
