package org.twinline.demo.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.MapChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.twinline.css.Theme;
import org.twinline.inspector.LessonView;
import org.twinline.inspector.ThemedPanel;
import org.twinline.readline.Environment;

/** Arranges the inspector's controls in tabs. A tab starts its program when it is first opened. */
final class Studio {
  private final ToolbarChoices choices = new ToolbarChoices();
  private final Environment environment;
  private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.KEY_LAB);
  private final Map<Tab, TabContent> pages = new EnumMap<>(Tab.class);
  private final StackPane stage = new StackPane();
  private final ThemedPanel root;
  private final KeyLab lab;
  private final StudioMemory memory;
  private @Nullable LessonView lessons;

  Studio(Optional<Theme> theme, Environment environment) {
    this.environment = environment;
    var layout = new BorderPane(stage);
    memory =
        new StudioMemory(
            StudioMemory.locate(System.getProperty("os.name"), environment),
            problem -> Platform.runLater(() -> showProblem(layout, problem)));
    choices.remember(memory, theme);
    lab = new KeyLab(choices, environment);
    stage.getStyleClass().add("page");
    stage.setMinSize(0, 0);
    layout.setTop(new Toolbar(choices, tab));
    layout
        .getStylesheets()
        .add(Objects.requireNonNull(Studio.class.getResource("studio.css")).toExternalForm());
    root = choices.themed(new ThemedPanel(layout));
    root.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> Platform.runLater(this::returnKeys));
    root.addEventFilter(MenuButton.ON_HIDDEN, hidden -> Platform.runLater(this::returnKeys));
    tab.subscribe(this::show);
  }

  private static void showProblem(BorderPane layout, String problem) {
    var text = new Label(problem);
    text.setWrapText(true);
    var close = new Button("Close");
    close.setMinWidth(Region.USE_PREF_SIZE);
    close.setOnAction(event -> layout.setBottom(null));
    var bar = new HBox(text, close);
    bar.getStyleClass().addAll("row", "problem-bar");
    layout.setBottom(bar);
  }

  StudioMemory memory() {
    return memory;
  }

  Parent root() {
    return root;
  }

  /** Adds a file's lessons, and turns to them. */
  void addLessons(Path file) throws IOException {
    tab.set(Tab.LESSONS);
    Objects.requireNonNull(lessons).addLessons(file);
  }

  /** Runs an action once the inputrc editor has nothing to lose. */
  void confirmClose(Runnable then) {
    if (lab.inputrc.isModified()) {
      tab.set(Tab.INPUTRC);
    }
    lab.inputrc.confirmDiscard(then);
  }

  void close() {
    pages.values().forEach(TabContent::close);
  }

  void focusConsole() {
    Objects.requireNonNull(pages.get(tab.get())).console().requestFocus();
  }

  /** After a click on a button, the next key is meant for the console. */
  private void returnKeys() {
    Node owner = root.getScene().getFocusOwner();
    boolean takesText = owner != null && owner.getOnInputMethodTextChanged() != null;
    if (!takesText
        && !(owner instanceof TextInputControl)
        && !(owner instanceof MenuButton menu && menu.isShowing())) {
      focusConsole();
    }
  }

  private void show(Tab shown) {
    TabContent page =
        switch (shown) {
          case KEY_LAB -> lab.withKeyboard();
          case INPUTRC -> lab.withInputrc();
          case LESSONS -> pages.computeIfAbsent(shown, absent -> lessonsPage());
          case JAVA -> pages.computeIfAbsent(shown, absent -> JavaTab.open(choices, environment));
          case SHELL -> pages.computeIfAbsent(shown, absent -> new ShellPage(choices, environment));
        };
    pages.put(shown, page);
    stage.getChildren().setAll(List.of(page.node()));
    // The console joins the scene only when the split panes around it get their skins.
    stage.applyCss();
    focusConsole();
  }

  private TabContent lessonsPage() {
    var inspected = new InspectedConsole(choices);
    lessons =
        inspected.wrapIn(
            area -> choices.themed(new LessonView(inspected.console(), inspected.log, area)));
    lessons.modeProperty().bindBidirectional(choices.mode);
    lessons.getBestScores().putAll(memory.bestScores());
    MapChangeListener<String, Integer> saver =
        change -> memory.saveScore(change.getKey(), change.getValueAdded());
    lessons.getBestScores().addListener(saver);

    return inspected;
  }
}
