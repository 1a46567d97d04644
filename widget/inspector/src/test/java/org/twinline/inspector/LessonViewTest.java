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
  private InspectorFixture fixture;
  private LessonView lessons;

  @BeforeEach
  void open() throws Exception {
    fixture = new InspectorFixture(home);
    lessons = InspectorFixture.call(() -> new LessonView(fixture.view, fixture.log, fixture.view));
    fixture.showOnly(() -> lessons);
    lineIs("apt install tmux");
  }

  @AfterEach
  void close() {
    fixture.close();
  }

  private void lineIs(String text) {
    fixture.expect(() -> fixture.console.emulator().rowText(0), "$ " + text);
  }

  @Test
  void keysCountAgainstParAndEnterGoesOn() {
    fixture.shows(".hint");
    fixture.press("Hint");
    fixture.showsPart(".hint", "Ctrl+A");
    fixture.type("\\e[D\\C-asudo ");
    fixture.shows(".score", "7 keys · par 6");
    fixture.showsPart(".lesson-status", "Solved, 1 over par");
    fixture.shows(".badge:solved", "✓");
    fixture.type("\\r");
    fixture.shows(".lesson-title", "Jump to the end");
    lineIs("ls -l /var/log");
  }

  @Test
  void anAttemptStartsAfreshAfterEnterOrOnRequest() {
    fixture.type("\\C-w\\r");
    fixture.showsPart(".lesson-status", "ended the line before it matched");
    lineIs("apt install tmux");
    fixture.type("\\C-y!");
    lineIs("apt install tmux!");
    fixture.press("Start again");
    lineIs("apt install tmux");
    fixture.shows(".score", "0 keys · par 6");
  }

  @Test
  void showMePlaysTheSolutionAndEarnsNothing() {
    fixture.press("9 Shout a word");
    fixture.press("Show me");
    fixture.showsPart(".lesson-status", "it is your turn");
    lineIs("export EDITOR=vim");
    fixture.shows(".badge:solved");
    fixture.robot.push(KeyCode.ENTER);
    lineIs("export editor=vim");
  }

  @Test
  void theFirstChangeOfAViLessonCanBeUndone() {
    InspectorFixture.run(() -> lessons.setMode(EditingMode.VI));
    fixture.press("6 Change a word");
    lineIs("git checkout main");
    fixture.type("cwx\\eu$x");
    lineIs("git checkout mai");
  }

  @Test
  void aTeachersFileIsAddedAndSwitchesTheMode() throws IOException {
    Path file =
        Files.writeString(
            home.resolve("class.lessons"),
            "twinline-lessons 1\n[Ours]\nmode: vi\nstart: ab\ngoal: a\nhint: x\nsolution: x\npar: 2");
    InspectorFixture.call(
        () -> {
          lessons.addLessons(file);
          return file;
        });
    fixture.expect(lessons::getMode, EditingMode.VI);
    lineIs("ab");
    fixture.type("x");
    fixture.showsPart(".lesson-status", "1 under par");
    InspectorFixture.run(() -> lessons.setMode(EditingMode.EMACS));
    fixture.shows(".lesson-title", "Jump to the start");
  }
}
