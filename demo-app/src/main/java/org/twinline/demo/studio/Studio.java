package org.twinline.demo.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.twinline.css.Theme;
import org.twinline.demo.apps.Example;
import org.twinline.inspector.LessonView;
import org.twinline.inspector.ThemedPanel;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;

/** Arranges the inspector's controls in tabs. A tab starts its program when it is first opened. */
final class Studio {
  private final ToolbarChoices choices = new ToolbarChoices();
  private final Environment environment;
  private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.KEY_LAB);
  private final Map<Tab, TabContent> pages = new EnumMap<>(Tab.class);
  private final StackPane stage = new StackPane();
  private final ThemedPanel root;
  private final KeyLab lab;
  private @Nullable LessonView lessons;

  Studio(Theme theme, Environment environment) {
    this.environment = environment;
    choices.theme.set(theme);
    lab = new KeyLab(choices, environment);
    stage.getStyleClass().add("page");
    stage.setMinSize(0, 0);
    var layout = new BorderPane(stage, new Toolbar(choices, tab), null, null, null);
    layout
        .getStylesheets()
        .add(Objects.requireNonNull(Studio.class.getResource("studio.css")).toExternalForm());
    root = choices.themed(new ThemedPanel(layout));
    root.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> Platform.runLater(this::returnKeys));
    root.addEventFilter(MenuButton.ON_HIDDEN, hidden -> Platform.runLater(this::returnKeys));
    tab.subscribe(this::show);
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
          case JAVA -> pages.computeIfAbsent(shown, absent -> javaPage());
          case SHELL -> pages.computeIfAbsent(shown, absent -> new ShellPage(choices, environment));
        };
    pages.put(shown, page);
    stage.getChildren().setAll(List.of(page.node()));
    // The console joins the scene only when the split panes around it get their skins.
    stage.applyCss();
    focusConsole();
  }

  private TabContent lessonsPage() {
    var bench = new InspectedConsole(choices);
    lessons =
        bench.wrapIn(area -> choices.themed(new LessonView(bench.console(), bench.log, area)));
    lessons.modeProperty().bindBidirectional(choices.mode);

    return bench;
  }

  private TabContent javaPage() {
    var bench = new InspectedConsole(choices);
    Example example = Example.JAVA;
    var opened = new AtomicReference<Readline>();
    Readline readline =
        Readline.builder(bench.console().terminal())
            .application(example.title())
            .environment(environment)
            .onDiagnostic(
                problem -> Objects.requireNonNull(opened.get()).println(problem.toString()))
            .open();
    opened.set(readline);
    readline.addTraceListener(bench.log);
    choices.shareMode(readline);
    bench.keepRunning("twinline-java", () -> example.run(readline));
    return bench;
  }
}
