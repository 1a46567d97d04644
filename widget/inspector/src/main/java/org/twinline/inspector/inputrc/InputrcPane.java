package org.twinline.inspector.inputrc;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.twinline.inspector.look.BackgroundExecutor;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.look.Notice;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.readline.inputrc.Diagnostic;

/** The inputrc editor: the file's buttons, the text, and its problems. */
public final class InputrcPane extends StackPane {
  private static final double FONT_SIZE = 13;
  private static final int MAX_PROBLEMS = 3;
  private static final KeyCombination SAVE = KeyCombination.keyCombination("Shortcut+S");

  private final Readline readline;
  private final CodeArea area = new CodeArea();
  private final Label name = Nodes.styled(new Label(), "file-name");
  private final Label format = Nodes.label("", "muted", "small", "file-format");
  private final VBox problems = Nodes.column("problems");
  private final InputrcFiles files;
  private final RevertibleInputrc trial = new RevertibleInputrc();
  private final PauseTransition pause = new PauseTransition(Duration.millis(120));

  /** An {@code $include} reads files, and the editor may be busy with a slow command. */
  private final Executor worker = BackgroundExecutor.named("twinline-inputrc");

  private volatile Vocabulary vocabulary = new Vocabulary(Map.of(), List.of());
  private volatile Environment environment = Environment.system();

  /** Takes the reader to configure, and the first text. */
  public InputrcPane(Readline readline, String text) {
    this.readline = readline;
    readline.edit(this::learn);
    area.replaceText(text);
    area.getUndoManager().forgetHistory();
    area.moveTo(0);
    area.setParagraphGraphicFactory(
        LineNumberFactory.get(area, digits -> "%1$" + Math.max(2, digits) + "s", null, null));
    area.setWrapText(true);
    area.setAccessibleText("The text of the inputrc");
    var notice = new Notice();
    files = new InputrcFiles(area, notice, () -> environment, this::apply);
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (SAVE.match(key)) {
            files.save(() -> {});
          }
        });
    pause.setOnFinished(event -> apply());
    area.textProperty().addListener((property, before, now) -> pause.playFromStart());

    HBox heading =
        Nodes.row(
            "heading",
            name,
            Nodes.spacer(),
            openMenu(),
            Nodes.button("Save", () -> files.save(() -> {})),
            Nodes.button("Save as…", () -> files.chooseAndSave(() -> {})));
    var frame = Nodes.styled(new StackPane(), "code-frame");
    // The area styles its rows the moment it joins a scene, so it waits until the colours are
    // known.
    frame
        .backgroundProperty()
        .subscribe(
            (before, now) ->
                Platform.runLater(
                    () -> {
                      if (frame.getChildren().isEmpty()) {
                        frame.getChildren().add(new VirtualizedScrollPane<>(area));
                      }
                    }));
    frame.setMinHeight(0);
    problems.setMinWidth(0);
    VBox card =
        Nodes.column(
            "card",
            heading,
            notice,
            Nodes.grow(frame),
            Nodes.row("status", Nodes.grow(problems), format));
    getChildren().setAll(card, new CompletionList(area, () -> vocabulary));
    apply();
  }

  private Node openMenu() {
    var any = new MenuItem("A file…");
    any.setOnAction(event -> files.confirmDiscard(files::chooseAndOpen));
    var own = new MenuItem("My own inputrc");
    own.setOnAction(event -> files.confirmDiscard(files::openOwn));
    var menu = new MenuButton("Open", null, any, own);
    menu.setMinWidth(USE_PREF_SIZE);
    return menu;
  }

  public InputrcFiles files() {
    return files;
  }

  public String text() {
    return files.text();
  }

  /** Scales the text's font. */
  public void setZoom(double factor) {
    area.setStyle(
        "-fx-font-size: " + Math.round(FONT_SIZE * Math.max(0.4, Math.min(6, factor))) + "px;");
  }

  private void learn(Editor editor) {
    vocabulary = new Vocabulary(Map.copyOf(editor.commands()), editor.keymaps().names());
    environment = editor.environment();
  }

  private void apply() {
    String text = files.text();
    String source = files.name();
    name.setText(source + (files.isModified() ? " •" : ""));
    name.setTooltip(new Tooltip(files.place()));
    format.setText(files.format());
    worker.execute(
        () ->
            readline.edit(
                editor -> {
                  learn(editor);
                  List<Diagnostic> found = trial.apply(editor, text, source);
                  Platform.runLater(() -> show(text, source, found));
                }));
  }

  private void show(String text, String source, List<Diagnostic> found) {
    if (!text.equals(files.text())) {
      return;
    }
    area.setStyleSpans(
        0,
        Highlighting.of(
            text, found.stream().filter(problem -> problem.file().equals(source)).toList()));
    problems
        .getChildren()
        .setAll(found.stream().limit(MAX_PROBLEMS).map(problem -> row(problem, source)).toList());
    if (found.isEmpty()) {
      problems
          .getChildren()
          .add(Nodes.paragraph("✓ Applied to the console. Ctrl+Space lists names.", "applied"));
    } else if (found.size() > MAX_PROBLEMS) {
      problems
          .getChildren()
          .add(Nodes.label("and " + (found.size() - MAX_PROBLEMS) + " more", "muted", "small"));
    }
  }

  private Node row(Diagnostic problem, String source) {
    if (!problem.file().equals(source) || problem.line() < 1) {
      return Nodes.paragraph(problem.toString(), "problem-row");
    }
    Label row = Nodes.paragraph("Line " + problem.line() + ": " + problem.message(), "problem-row");
    row.setOnMouseClicked(
        click -> {
          int line = Math.min(problem.line(), area.getParagraphs().size()) - 1;
          area.moveTo(line, Math.min(problem.start(), area.getParagraphLength(line)));
          area.requestFollowCaret();
          area.requestFocus();
          click.consume();
        });
    return row;
  }
}
