package org.twinline.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.emulator.Emulator;
import org.twinline.fx.ConsoleView;

class InspectorViewTest {
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    desk = new Desk(home);
    desk.show(() -> new InspectorView(desk.log));
  }

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void aKeyIsExplainedFromItsCapsToItsOutput() {
    desk.shows(".invitation", "Press any key");
    desk.type("one two");
    desk.robot.push(KeyCode.LEFT);
    desk.shows(".last-key", "← backward-char");
    desk.type("\\eb\\ed");
    desk.shows(".last-key", "Alt D kill-word");
    desk.shows(".description", desk.readline.editor().commands().get("kill-word"));
    desk.shows(".bytes .pair", "1b ESC", "64 d");
    desk.shows(".route .pair", "emacs ESC", "emacs-meta d");
    desk.shows(".line-cell.removed", "t", "w", "o");
    desk.shows(".point-entry", "point 4");
    desk.shows(".undo-list .entry", "−two", "+one two");
    desk.shows(".meaning", "Erase to the end of the row");
  }

  @Test
  void aPendingPrefixAndArgumentAreShownAndThenUsed() {
    desk.type("\\e3");
    desk.shows(".argument", "argument 3");
    desk.type("é");
    desk.shows(".line-cell.added", "é", "é", "é");
    desk.shows(".argument");
    desk.type("\\C-x");
    desk.shows(".last-key", "Ctrl X waiting…");
    desk.shows(".route", "emacs ^X → next key");
    desk.type("\\C-u");
    desk.shows(".route .pair", "emacs ^X", "emacs-ctlx ^U");
    desk.shows(".timeline-key .chord", "Alt 3", "é", "Ctrl X", "Ctrl U");
  }

  @Test
  void theYankPointerTurnsWithTheRing() {
    desk.type("one\\C-utwo\\C-u\\C-y");
    desk.shows(".kill-ring .entry", "two ◂ yank", "one");
    desk.type("\\ey");
    desk.shows(".kill-ring .entry", "two", "one ◂ yank");
  }

  @Test
  void theInputrcLineAndTheModeAreNamed() {
    desk.readline.edit(
        editor -> editor.parseInputrc("set editing-mode vi\nC-o: \"hi\"", "my.inputrc"));
    desk.shows(".mode", "vi-insert");
    desk.type("\\C-o");
    desk.shows(".origin", "my.inputrc, line 2");
    desk.type("\\eh");
    desk.shows(".mode", "vi-command");
    desk.shows(".timeline-key .chord", "Ctrl O", "Esc", "h");
  }

  @Test
  void selectingAKeyShowsTheStateAndTheScreenAsTheyWere() {
    desk.type("ab\\C-a\\C-k");
    desk.shows(".command-name", "kill-line");
    desk.robot.clickOn(desk.node(".timeline-key", "Ctrl A beginning-of-line"));
    desk.shows(".command-name", "beginning-of-line");
    desk.shows(".line-cell.kept", "a", "b");
    desk.shows(".kill-ring .entry");
    Emulator past =
        Desk.call(() -> (ConsoleView) desk.nodes(".screen-view .console-view").get(0))
            .console()
            .emulator();
    desk.expect(() -> past.rowText(0) + past.cursorColumn(), "> ab2");
    Desk.run(() -> ((Button) desk.nodes(".timeline .previous").get(0)).fire());
    desk.expect(() -> past.rowText(0) + past.cursorColumn(), "> ab4");
    desk.shows(".timeline-status", "Key 2 of 4");

    desk.readline.println("news");
    desk.shows(".timeline-status", "Key 2 of 4");
    desk.type("x");
    desk.shows(".screen-view");
    desk.press("Clear");
    desk.shows(".timeline-key");
  }

  @Test
  void aHugePasteDrawsOnlyTheCellsNearPoint() {
    desk.console.paste("x".repeat(50_000));
    desk.shows(".last-key", "Paste bracketed-paste-begin");
    desk.shows(".point-entry", "point 50000");
    desk.await(() -> assertThat(desk.nodes(".line-cell")).hasSizeBetween(10, 130));
  }
}
