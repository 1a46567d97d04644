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
  private InspectorFixture fixture;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    fixture = new InspectorFixture(home);
    fixture.show(() -> new InspectorView(fixture.log));
  }

  @AfterEach
  void close() {
    fixture.close();
  }

  @Test
  void aKeyIsExplainedFromItsCapsToItsOutput() {
    fixture.shows(".invitation", "Press any key");
    fixture.type("one two");
    fixture.robot.push(KeyCode.LEFT);
    fixture.shows(".last-key", "← backward-char");
    fixture.type("\\eb\\ed");
    fixture.shows(".last-key", "Alt D kill-word");
    fixture.shows(".description", fixture.readline.editor().commands().get("kill-word"));
    fixture.shows(".bytes .pair", "1b ESC", "64 d");
    fixture.shows(".route .pair", "emacs ESC", "emacs-meta d");
    fixture.shows(".line-cell.removed", "t", "w", "o");
    fixture.shows(".point-entry", "point 4");
    fixture.shows(".undo-list .entry", "−two", "+one two");
    fixture.shows(".meaning", "Erase to the end of the row");
  }

  @Test
  void aPendingPrefixAndArgumentAreShownAndThenUsed() {
    fixture.type("\\e3");
    fixture.shows(".argument", "argument 3");
    fixture.type("é");
    fixture.shows(".line-cell.added", "é", "é", "é");
    fixture.shows(".argument");
    fixture.type("\\C-x");
    fixture.shows(".last-key", "Ctrl X waiting…");
    fixture.shows(".route", "emacs ^X → next key");
    fixture.type("\\C-u");
    fixture.shows(".route .pair", "emacs ^X", "emacs-ctlx ^U");
    fixture.shows(".timeline-key .chord", "Alt 3", "é", "Ctrl X", "Ctrl U");
  }

  @Test
  void theYankPointerTurnsWithTheRing() {
    fixture.type("one\\C-utwo\\C-u\\C-y");
    fixture.shows(".kill-ring .entry", "two ◂ yank", "one");
    fixture.type("\\ey");
    fixture.shows(".kill-ring .entry", "two", "one ◂ yank");
  }

  @Test
  void theInputrcLineAndTheModeAreNamed() {
    fixture.readline.edit(
        editor -> editor.parseInputrc("set editing-mode vi\nC-o: \"hi\"", "my.inputrc"));
    fixture.shows(".mode", "vi-insert");
    fixture.type("\\C-o");
    fixture.shows(".origin", "my.inputrc, line 2");
    fixture.type("\\eh");
    fixture.shows(".mode", "vi-command");
    fixture.shows(".timeline-key .chord", "Ctrl O", "Esc", "h");
  }

  @Test
  void selectingAKeyShowsTheStateAndTheScreenAsTheyWere() {
    fixture.type("ab\\C-a\\C-k");
    fixture.shows(".command-name", "kill-line");
    fixture.robot.clickOn(fixture.node(".timeline-key", "Ctrl A beginning-of-line"));
    fixture.shows(".command-name", "beginning-of-line");
    fixture.shows(".line-cell.kept", "a", "b");
    fixture.shows(".kill-ring .entry");
    Emulator past =
        InspectorFixture.call(
                () -> (ConsoleView) fixture.nodes(".screen-view .console-view").get(0))
            .console()
            .emulator();
    fixture.expect(() -> past.rowText(0) + past.cursorColumn(), "> ab2");
    InspectorFixture.run(() -> ((Button) fixture.nodes(".timeline .previous").get(0)).fire());
    fixture.expect(() -> past.rowText(0) + past.cursorColumn(), "> ab4");
    fixture.shows(".timeline-status", "Key 2 of 4");

    fixture.readline.println("news");
    fixture.shows(".timeline-status", "Key 2 of 4");
    fixture.type("x");
    fixture.shows(".screen-view");
    fixture.press("Clear");
    fixture.shows(".timeline-key");
  }

  @Test
  void aHugePasteDrawsOnlyTheCellsNearPoint() {
    fixture.console.paste("x".repeat(50_000));
    fixture.shows(".last-key", "Paste bracketed-paste-begin");
    fixture.shows(".point-entry", "point 50000");
    fixture.await(() -> assertThat(fixture.nodes(".line-cell")).hasSizeBetween(10, 130));
  }
}
