package org.twinline.inspector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.settings.EditingMode;

class LessonViewTest {
  @TempDir Path home;
  private Desk desk;
  private LessonView lessons;

  @BeforeEach
  void open() throws Exception {
    desk = new Desk(home);
    lessons = Desk.call(() -> new LessonView(desk.view, desk.log, desk.view));
    desk.showOnly(() -> lessons);
    lineIs("apt install tmux");
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private void lineIs(String text) {
    desk.expect(() -> desk.console.emulator().rowText(0), "$ " + text);
  }

  @Test
  void keysCountAgainstParAndEnterGoesOn() {
    desk.shows(".hint");
    desk.press("Hint");
    desk.showsPart(".hint", "Ctrl+A");
    desk.type("\\e[D\\C-asudo ");
    desk.shows(".score", "7 keys · par 6");
    desk.showsPart(".lesson-status", "Solved, 1 over par");
    desk.shows(".badge:solved", "✓");
    desk.type("\\r");
    desk.shows(".lesson-title", "Jump to the end");
    lineIs("ls -l /var/log");
  }

  @Test
  void anAttemptStartsAfreshAfterEnterOrOnRequest() {
    desk.type("\\C-w\\r");
    desk.showsPart(".lesson-status", "ended the line before it matched");
    lineIs("apt install tmux");
    desk.type("\\C-y!");
    lineIs("apt install tmux!");
    desk.press("Start again");
    lineIs("apt install tmux");
    desk.shows(".score", "0 keys · par 6");
  }

  @Test
  void showMePlaysTheSolutionAndEarnsNothing() {
    desk.press("9 Shout a word");
    desk.press("Show me");
    desk.showsPart(".lesson-status", "it is your turn");
    lineIs("export EDITOR=vim");
    desk.shows(".badge:solved");
    desk.robot.push(KeyCode.ENTER);
    lineIs("export editor=vim");
  }

  @Test
  void theFirstChangeOfAViLessonCanBeUndone() {
    Desk.run(() -> lessons.setMode(EditingMode.VI));
    desk.press("6 Change a word");
    lineIs("git checkout main");
    desk.type("cwx\\eu$x");
    lineIs("git checkout mai");
  }

  @Test
  void aTeachersFileIsAddedAndSwitchesTheMode() throws IOException {
    Path file =
        Files.writeString(
            home.resolve("class.lessons"),
            "twinline-lessons 1\n[Ours]\nmode: vi\nstart: ab\ngoal: a\nhint: x\nsolution: x\npar: 2");
    Desk.call(
        () -> {
          lessons.addLessons(file);
          return file;
        });
    desk.expect(lessons::getMode, EditingMode.VI);
    lineIs("ab");
    desk.type("x");
    desk.showsPart(".lesson-status", "1 under par");
    Desk.run(() -> lessons.setMode(EditingMode.EMACS));
    desk.shows(".lesson-title", "Jump to the start");
  }
}
