package org.twinline.examples.idefx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.twinline.console.LinkOpener;
import org.twinline.console.Run;
import org.twinline.console.StackTraces;
import org.twinline.css.Theme;
import org.twinline.fx.ConsoleView;

/** Edits one Java file, and runs it in a console. */
public final class FxIde extends Application {
  private static final String SAMPLE =
"""
class Share {
  public static void main(String[] arguments) {
    System.out.print("How many people share 12 cakes? ");
    System.out.println("Each gets " + 12 / new java.util.Scanner(System.in).nextInt());
  }
}
""";

  private final TextArea editor = new TextArea();
  private final ConsoleView view = new ConsoleView();
  private final Stage window = new Stage();
  private Path file = Path.of("");
  private @Nullable Run run;

  public static void main(String[] arguments) {
    launch(arguments);
  }

  @Override
  public void start(Stage unused) throws IOException {
    List<String> names = getParameters().getRaw();
    file = names.isEmpty() ? sampleFile() : Path.of(names.get(0));
    editor.setText(Files.exists(file) ? Files.readString(file) : SAMPLE);
    editor.setStyle("-fx-font-family: monospace");

    view.reserveKeys("Ctrl+S"); // Otherwise it searches the history.
    view.getMenuItems().add(item("Run Again", "F5", this::runFile));
    view.marks().markFailures();
    view.console().setOnLink(LinkOpener.browser());
    StackTraces.linkJava(view.console(), this::goTo);

    MenuItem save = item("Save", "Shortcut+S", this::save);
    MenuItem start = item("Run", "F5", this::runFile);
    MenuItem stop = item("Stop", "Shift+F5", () -> Optional.ofNullable(run).ifPresent(Run::stop));
    MenuItem theme = item("Switch Theme", "Shortcut+Comma", this::switchTheme);
    var menus =
        new MenuBar(
            new Menu("_File", null, save),
            new Menu("_Run", null, start, stop),
            new Menu("_View", null, theme));
    var split = new SplitPane(editor, view);
    split.setOrientation(Orientation.VERTICAL);
    window.setScene(new Scene(new BorderPane(split, menus, null, null, null), 800, 600));
    window.setMinWidth(720);
    window.setMinHeight(540);
    window.setOnHidden(event -> view.console().close());
    show("ready");
    window.show();
  }

  private static Path sampleFile() throws IOException {
    return Files.createTempDirectory("ide").resolve("Share.java");
  }

  private static MenuItem item(String label, String keys, Runnable action) {
    var item = new MenuItem(label);
    item.setAccelerator(KeyCombination.valueOf(keys));
    item.setOnAction(event -> action.run());
    return item;
  }

  private void show(String status) {
    window.setTitle("Twinline IDE: " + status);
  }

  private void switchTheme() {
    view.setTheme(view.getTheme().equals(Theme.DARK) ? Theme.LIGHT : Theme.DARK);
    show(view.getTheme() + " theme");
  }

  private boolean save() {
    try {
      Files.writeString(file, editor.getText());
      show("saved");
      return true;
    } catch (IOException problem) {
      show("cannot save: " + problem);
      return false;
    }
  }

  private void runFile() {
    if (!save()) {
      return;
    }
    Optional.ofNullable(run).ifPresent(Run::close);
    view.console().clear();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    try {
      Run started = view.console().run(new ProcessBuilder(java, file.toString()).start());
      run = started.readOnlyWhenEnded();
      started.onStateChange(state -> Platform.runLater(this::showRun));
      view.requestFocus();
    } catch (IOException problem) {
      show("cannot run: " + problem);
    }
  }

  private void showRun() {
    Run last = Objects.requireNonNull(run);
    String state = last.state() == Run.State.RUNNING ? "running" : "waiting for input";
    show(last.exitStatus().isPresent() ? "exit status " + last.exitStatus().getAsInt() : state);
  }

  private void goTo(StackTraces.Location place) {
    if (place.path().endsWith(file.getFileName().toString())) {
      Stream<String> above = editor.getText().lines().limit(Math.max(0, place.line() - 1));
      editor.positionCaret(above.mapToInt(line -> line.length() + 1).sum());
      editor.requestFocus();
      show("line " + place.line());
    }
  }
}
