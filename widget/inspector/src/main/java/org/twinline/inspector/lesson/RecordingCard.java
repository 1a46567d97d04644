package org.twinline.inspector.lesson;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.twinline.fx.ConsoleView;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.look.Notice;
import org.twinline.readline.Environment;
import org.twinline.readline.settings.EditingMode;

/** Lets a teacher make a lesson by doing it: type the start, edit it, and give it a name. */
final class RecordingCard extends VBox {
  private final ConsoleView console;
  private final Attempts attempts;
  private final Consumer<Path> saved;
  private final Label instruction = Nodes.paragraph("", "recording-step");
  private final Notice notice = new Notice();
  private final TextField title = field("Title", "new-title");
  private final TextField hint = field("Hint", "new-hint");
  private final TextField file = field("The file to start, or to add to", "new-file");
  private final VBox form;

  private final List<String> history = new ArrayList<>();
  private Runnable nextStep = () -> {};
  private final Button next = Nodes.button("", () -> nextStep.run());
  private EditingMode mode = EditingMode.EMACS;

  /** Counts the steps, so that late news of an earlier one can be told apart. */
  private int stepNumber;

  /** Takes who learns of the file that the lesson went to, and who learns of giving up. */
  RecordingCard(ConsoleView console, Attempts attempts, Consumer<Path> saved, Runnable cancelled) {
    this.console = console;
    this.attempts = attempts;
    this.saved = saved;
    form =
        Nodes.column(
            "lesson-body",
            Nodes.row("lesson-actions", Nodes.grow(title), Nodes.grow(hint)),
            Nodes.row("lesson-actions", Nodes.grow(file), Nodes.button("Browse…", this::browse)));
    getStyleClass().add("card");
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .setAll(
            Nodes.heading("Record a lesson"),
            notice,
            instruction,
            form,
            Nodes.row("lesson-actions", next, Nodes.button("Cancel", cancelled)));
  }

  private static TextField field(String prompt, String styleClass) {
    var field = Nodes.styled(new TextField(), styleClass);
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    return field;
  }

  void begin(EditingMode lessonMode) {
    mode = lessonMode;
    history.clear();
    title.clear();
    hint.clear();
    notice.dismiss();
    typeStart();
  }

  /** Ignores whatever the last step still reports. */
  void stop() {
    stepNumber++;
  }

  private void show(String step, String button, boolean withForm) {
    stepNumber++;
    instruction.setText(step);
    next.setText(button);
    nextStep = () -> {};
    Nodes.show(form, withForm);
    console.setEditable(!withForm);
    (withForm ? title : console).requestFocus();
  }

  /** Returns the lesson as far as it is known. */
  private Lesson draft(String start, int cursor, String goal, List<Keystroke> keys) {
    return new Lesson(
        "",
        title.getText().strip(),
        mode,
        start,
        cursor,
        goal,
        List.copyOf(history),
        hint.getText().strip(),
        keys,
        keys.size(),
        Lesson.Extras.NONE);
  }

  private void record(String start, int cursor, Consumer<Attempts.Progress> listener) {
    int number = stepNumber;
    attempts.record(
        draft(start, cursor, "", List.of()),
        progress ->
            Platform.runLater(
                () -> {
                  if (number == stepNumber) {
                    listener.accept(progress);
                  }
                }),
        failure -> Platform.runLater(() -> notice.fail("The recording stopped: " + failure)));
  }

  private void typeStart() {
    show(
        "1 of 3. Type the line that students start with, and put the cursor where they start."
            + " Enter moves a line to their history instead. The history has "
            + LabelText.count(history.size(), "line")
            + ".",
        "Start recording",
        false);
    record(
        "",
        0,
        progress -> {
          nextStep = () -> recordKeys(progress.line(), progress.point());
          if (progress.ended()) {
            progress.line().lines().filter(line -> !line.isBlank()).forEach(history::add);
            typeStart();
          }
        });
  }

  private void recordKeys(String start, int cursor) {
    show(
        "2 of 3. Edit the line into the goal, with the keys to teach. Then press Enter.",
        "Done",
        false);
    record(
        start,
        cursor,
        progress -> {
          nextStep = () -> finish(start, cursor, progress);
          if (progress.ended()) {
            nextStep.run();
          }
        });
  }

  private void finish(String start, int cursor, Attempts.Progress progress) {
    if (progress.line().equals(start)) {
      notice.fail("The line is the same as at the start, so here it is again.");
      recordKeys(start, cursor);
      return;
    }
    notice.dismiss();
    show(
        "3 of 3. Par is " + LabelText.count(progress.keys().size(), "key") + ". Name the lesson.",
        "Save",
        true);
    nextStep = () -> save(draft(start, cursor, progress.line(), progress.keys()));
  }

  private void browse() {
    var chooser = new FileChooser();
    chooser.setTitle("Twinline: Save the lesson");
    chooser.setInitialFileName("my.lessons");
    File chosen = chooser.showSaveDialog(getScene().getWindow());
    if (chosen != null) {
      file.setText(chosen.getPath());
    }
  }

  private void save(Lesson lesson) {
    if (lesson.title().isEmpty() || file.getText().isBlank()) {
      notice.fail("A lesson needs a title and a file.");
      return;
    }
    try {
      Path path = Path.of(Environment.system().expandTilde(file.getText().strip()));
      LessonWriter.append(lesson, path);
      saved.accept(path);
    } catch (IOException problem) {
      notice.fail("Cannot save " + file.getText() + ": " + LabelText.reason(problem) + ".");
    } catch (InvalidPathException problem) {
      notice.fail("No file can be named " + file.getText() + ".");
    }
  }
}
