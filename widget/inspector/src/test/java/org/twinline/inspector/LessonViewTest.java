package org.twinline.inspector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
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
  void aSolvedLessonShowsBothSolutionsAndCanBeExported() throws IOException {
    fixture.press("4 Cut the rest");
    lineIs("grep -r TODO src | sort | uniq -c");
    fixture.type("\\C-f\\C-b\\C-k");
    fixture.shows(".typed .key-cap", "Ctrl", "F", "Ctrl", "B", "Ctrl", "K");
    fixture.shows(".shortest .key-cap", "Ctrl", "K");
    // Stored scores are found by this key, so it must stay the same.
    fixture.expect(
        () -> Map.copyOf(lessons.getBestScores()), Map.of("emacs/Cut the rest/a0941b92", 3));
    Path file = home.resolve("results.csv");
    InspectorFixture.call(
        () -> {
          lessons.exportResults(file);
          return file;
        });
    assertThat(Files.readAllLines(file))
        .startsWith("\uFEFFmode,lesson,par,best", "emacs,\"Jump to the start\",6,")
        .contains("emacs,\"Cut the rest\",1,3");
  }

  @Test
  void aTeacherRecordsALessonThatCanThenBeSolved() throws IOException {
    var more = (MenuButton) fixture.node(".menu-button", "More");
    InspectorFixture.run(more.getItems().get(1)::fire);
    fixture.expect(() -> fixture.console.emulator().rowText(0), "$");
    fixture.type("cat é.txt\\r");
    fixture.showsPart(".recording-step", "has 1 line");
    fixture.expect(() -> fixture.console.emulator().rowText(0), "$");
    fixture.type(" rm -i\\eb\\C-b");
    fixture.expect(() -> fixture.console.emulator().frame().cursorColumn(), 6);
    lineIs(" rm -i");
    fixture.press("Start recording");
    fixture.showsPart(".recording-step", "2 of 3");
    fixture.expect(() -> fixture.console.emulator().frame().cursorColumn(), 6);
    fixture.type("\\C-k\\e.\\r");
    fixture.showsPart(".recording-step", "Par is 2 keys");

    Path file = Files.writeString(home.resolve("notes.txt"), "mine");
    fill(".new-title", "Reuse [it]");
    fill(".new-file", file.toString());
    fixture.press("Save");
    fixture.showsPart(".notice-text", "a lesson file starts with");
    assertThat(file).hasContent("mine");
    fill(".new-file", home.resolve("class.lessons").toString());
    fixture.press("Save");
    fixture.shows(".lesson-title", "Reuse [it]");
    assertThat(home.resolve("class.lessons")).content(UTF_8).startsWith("twinline-lessons 1\n");
    lineIs(" rm -i");
    fixture.type("\\C-k\\e.");
    fixture.showsPart(".lesson-status", "Solved, on par");
  }

  private void fill(String selector, String text) {
    InspectorFixture.run(() -> ((TextField) fixture.nodes(selector).get(0)).setText(text));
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
