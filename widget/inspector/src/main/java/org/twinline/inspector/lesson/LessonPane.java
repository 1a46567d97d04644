package org.twinline.inspector.lesson;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.twinline.fx.ConsoleView;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.look.Notice;
import org.twinline.readline.settings.EditingMode;

/** The lessons: a list, and the current one with its hint, its score and its buttons. */
public final class LessonPane extends HBox {
  private static final double WIDTH_FOR_LIST = 700;

  private final ConsoleView console;
  private final Attempts attempts;
  private final ObjectProperty<EditingMode> mode;
  private final Demonstration demonstration;
  private final List<Lesson> lessons = new ArrayList<>(LessonFile.builtIn());
  private final ObservableMap<String, Integer> best = FXCollections.observableHashMap();
  private final LessonList list = new LessonList(this::open);
  private final Notice notice = new Notice();
  private final Label position = Nodes.label("", "title");
  private final Label title = Nodes.paragraph("", "lesson-title");
  private final TaskCard task = new TaskCard();
  private final SolutionCard solutions = new SolutionCard();
  private final VBox card;
  private final RecordingCard recording;
  private final Label hint = Nodes.paragraph("", "hint");
  private final Label score = Nodes.label("", "score");
  private final Label status = Nodes.paragraph("", "lesson-status");
  private final Button hintButton = Nodes.button("Hint", this::showHint);
  private Lesson lesson = lessons.get(0);

  /** Counts attempts, so that late news of an earlier one can be told apart. */
  private int attempt;

  private Role role = Role.TRYING;
  private boolean solved;

  private enum Role {
    TRYING,
    ABOUT_TO_SHOW,
    SHOWING
  }

  /**
   * Takes the console, the node that holds it, what runs attempts in it, and the mode whose lessons
   * are listed.
   */
  public LessonPane(
      ConsoleView console, Node workArea, Attempts attempts, ObjectProperty<EditingMode> mode) {
    this.console = console;
    this.attempts = attempts;
    this.mode = mode;
    demonstration = new Demonstration(console);
    HBox heading =
        Nodes.row(
            "heading",
            position,
            Nodes.spacer(),
            moreMenu(),
            Nodes.arrow("previous", "The lesson before", () -> move(-1)),
            Nodes.arrow("next", "The next lesson", () -> move(1)));
    HBox actions =
        Nodes.row(
            "lesson-actions",
            hintButton,
            Nodes.button("Show me", () -> begin(Role.ABOUT_TO_SHOW)),
            Nodes.button("Start again", () -> begin(Role.TRYING)),
            Nodes.spacer(),
            score);
    VBox text = Nodes.column("lesson-body", notice, title, task, hint, solutions);
    ScrollPane body = Nodes.scroller(text);
    body.setMinHeight(0);
    // A scroll pane's own preferred height ignores that its content wraps.
    text.heightProperty()
        .subscribe(
            height -> Platform.runLater(() -> body.setPrefViewportHeight(height.doubleValue())));
    recording = new RecordingCard(console, attempts, this::addAndOpenLast, () -> open(lesson));
    card = Nodes.column("card", heading, Nodes.grow(body), status, actions);
    VBox work = Nodes.column("lesson-work", card, recording, Nodes.grow(workArea));
    work.setMinWidth(0);
    work.setPrefWidth(420);
    getStyleClass().add("lessons");
    getChildren().setAll(list, Nodes.grow(work));
    widthProperty().subscribe(width -> Nodes.show(list, width.doubleValue() >= WIDTH_FOR_LIST));
    open(lesson);
    mode.subscribe((before, now) -> followMode(now));
    best.subscribe(() -> list.show(siblings(), lesson, best));
  }

  private Node moreMenu() {
    var menu = new MenuButton("More");
    menu.setMinWidth(USE_PREF_SIZE);
    addItem(menu, "Add lessons…", this::chooseFile);
    addItem(menu, "Record a lesson", this::record);
    addItem(menu, "Export my results…", this::chooseResultsFile);
    return menu;
  }

  private static void addItem(MenuButton menu, String text, Runnable action) {
    var item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    menu.getItems().add(item);
  }

  public ObservableMap<String, Integer> bestScores() {
    return best;
  }

  public void exportResults(Path file) throws IOException {
    Results.write(lessons, best, file);
  }

  private void chooseResultsFile() {
    var chooser = new FileChooser();
    chooser.setTitle("Twinline: Export results");
    chooser.setInitialFileName("twinline-results.csv");
    File chosen = chooser.showSaveDialog(getScene().getWindow());
    try {
      if (chosen != null) {
        exportResults(chosen.toPath());
        say("Your results are in " + chosen + ".", false);
      }
    } catch (IOException e) {
      notice.fail("Cannot save " + chosen + ": " + LabelText.reason(e) + ".");
    }
  }

  private void record() {
    demonstration.stop();
    attempt++;
    Nodes.show(card, false);
    Nodes.show(recording, true);
    list.setDisable(true);
    recording.begin(lesson.mode());
  }

  private void addAndOpenLast(Path file) {
    try {
      List<Lesson> added = load(file);
      open(added.get(added.size() - 1));
    } catch (IOException e) {
      open(lesson);
      notice.fail(LabelText.reason(e));
    }
  }

  private void followMode(@Nullable EditingMode now) {
    if (now != lesson.mode() && !recording.isVisible()) {
      lessons.stream()
          .filter(other -> other.mode() == now)
          .min(Comparator.comparing(other -> best.containsKey(other.id())))
          .ifPresent(this::open);
    }
  }

  /** Adds a file's lessons, and opens its first. */
  public void add(Path file) throws IOException {
    open(load(file).get(0));
  }

  private List<Lesson> load(Path file) throws IOException {
    List<Lesson> added = LessonFile.read(file);
    lessons.removeIf(old -> old.source().equals(added.get(0).source()));
    lessons.addAll(added);
    return added;
  }

  private void chooseFile() {
    var chooser = new FileChooser();
    chooser.setTitle("Twinline: Add lessons");
    File chosen = chooser.showOpenDialog(getScene().getWindow());
    try {
      if (chosen != null) {
        add(chosen.toPath());
      }
    } catch (IOException e) {
      notice.fail(LabelText.reason(e));
    }
  }

  private List<Lesson> siblings() {
    return lessons.stream().filter(other -> other.mode() == lesson.mode()).distinct().toList();
  }

  private void move(int distance) {
    List<Lesson> siblings = siblings();
    open(siblings.get(Math.floorMod(siblings.indexOf(lesson) + distance, siblings.size())));
  }

  private void open(Lesson chosen) {
    lesson = chosen;
    recording.stop();
    Nodes.show(recording, false);
    Nodes.show(card, true);
    list.setDisable(false);
    if (!mode.isBound()) {
      mode.set(chosen.mode());
    }
    List<Lesson> siblings = siblings();
    position.setText(
        chosen.modeName() + " lesson " + (siblings.indexOf(chosen) + 1) + " of " + siblings.size());
    list.show(siblings, chosen, best);
    title.setText(chosen.title());
    task.show(chosen);
    hint.setText(chosen.hint());
    Nodes.show(hint, false);
    hintButton.setDisable(false);
    notice.dismiss();
    begin(Role.TRYING);
  }

  private void showHint() {
    Nodes.show(hint, true);
    hintButton.setDisable(true);
    console.requestFocus();
  }

  private void begin(Role newRole) {
    demonstration.stop();
    role = newRole;
    solved = false;
    showScore(0);
    Nodes.show(solutions, false);
    if (role == Role.TRYING) {
      say(
          lesson.mode() == EditingMode.VI
              ? "Edit the line in the console. You start in command mode."
              : "Edit the line in the console, in as few keys as you can.",
          false);
    } else {
      showHint();
      say("Watch the console and the timeline.", false);
    }
    int number = ++attempt;
    attempts.start(
        lesson,
        progress -> Platform.runLater(() -> follow(number, progress)),
        failure -> Platform.runLater(() -> showFailure(number, failure)));
    console.requestFocus();
  }

  private void showFailure(int number, Throwable failure) {
    if (number == attempt) {
      notice.fail("The lesson stopped: " + LabelText.visible(failure.toString(), 200));
    }
  }

  private void follow(int number, Attempts.Progress progress) {
    if (number != attempt) {
      return;
    }
    if (progress.ended()) {
      afterRead(progress);
      return;
    }
    solved = progress.solved();
    int keystrokes = progress.keys().size();
    showScore(keystrokes);
    if (role == Role.ABOUT_TO_SHOW) {
      role = Role.SHOWING;
      demonstration.play(
          lesson.solution(),
          () ->
              say(
                  solved
                      ? "That is one way. Press Enter, and it is your turn."
                      : "This lesson's solution does not reach its goal.",
                  false));
    } else if (role == Role.TRYING && solved) {
      best.merge(lesson.id(), keystrokes, Math::min);
      Nodes.show(hint, false);
      solutions.show(progress.keys(), lesson.solution());
      Nodes.show(solutions, true);
      int over = keystrokes - lesson.par();
      say(
          "Solved, "
              + (over == 0 ? "on par" : Math.abs(over) + (over > 0 ? " over par" : " under par"))
              + ". Press Enter for the next lesson.",
          true);
    }
  }

  private void afterRead(Attempts.Progress progress) {
    boolean trying = role == Role.TRYING;
    if (trying && progress.solved()) {
      move(1);
      return;
    }
    begin(Role.TRYING);
    if (trying) {
      say("That key ended the line before it matched, so here it is again.", false);
    }
  }

  private void showScore(int keystrokes) {
    score.setText(LabelText.count(keystrokes, "key") + " · par " + lesson.par());
    Nodes.mark(score, "over", keystrokes > lesson.par());
    Nodes.mark(score, "solved", solved && keystrokes <= lesson.par());
  }

  private void say(String text, boolean success) {
    status.setText(text);
    Nodes.mark(status, "solved", success);
  }
}
