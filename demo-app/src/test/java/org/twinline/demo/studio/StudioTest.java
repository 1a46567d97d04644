package org.twinline.demo.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.twinline.console.Console;
import org.twinline.css.Theme;
import org.twinline.emulator.Line;
import org.twinline.fx.ConsoleView;
import org.twinline.readline.Environment;

class StudioTest {
  @TempDir Path home;
  private Studio studio;
  private Pane window;

  @BeforeAll
  static void startWithNoDisplay() throws TimeoutException {
    Map.of("testfx.robot", "glass", "testfx.headless", "true", "prism.order", "sw")
        .forEach(System::setProperty);
    FxToolkit.registerPrimaryStage();
  }

  @BeforeEach
  void open() throws TimeoutException {
    FxToolkit.setupStage(
        stage -> {
          studio =
              new Studio(
                  Optional.empty(),
                  new Environment(Map.of("SHELL", "/bin/sh", "INPUTRC", "none"), home, home));
          window = new Pane(studio.root());
          studio.root().setManaged(false);
          studio.root().resize(1280, 800);
          stage.setScene(new Scene(window, 1280, 800));
          stage.show();
          studio.focusConsole();
        });
  }

  @AfterEach
  void close() throws Throwable {
    call(Executors.callable(studio::close));
    studio.memory().flush();
    WaitForAsyncUtils.checkException();
  }

  @Test
  void theLabTakesKeysAtOnceAndAgainAfterAClick() throws Exception {
    awaitScreen("readme");
    var robot = new FxRobot();
    robot.push(KeyCode.HOME);
    awaitText(".command-name", "beginning-of-line");
    robot.clickOn(find(".toggle-button", "vi"));
    awaitText(".mode", "vi-insert");
    await(() -> window.getScene().getFocusOwner() instanceof ConsoleView);
    robot.push(KeyCode.END);
    awaitText(".command-name", "end-of-line");
  }

  @Test
  void theModeSwitchFollowsTheEditorAndLeadsTheLessons() throws Exception {
    awaitScreen("readme");
    console().type("\033\n");
    ToggleButton vi = (ToggleButton) find(".toggle-button", "vi");
    await(vi::isSelected);
    press("Lessons");
    awaitText(".lesson-title", "Insert at the start");
  }

  @Test
  void theThemeAndTheZoomReachEveryTab() throws Exception {
    MenuButton themes = (MenuButton) find(".menu-button", "Theme");
    call(Executors.callable(themes.getItems().get(1)::fire));
    press("A+");
    press("Lessons");
    assertThat(view().getTheme()).isEqualTo(Theme.LIGHT);
    assertThat(view().getZoom()).isEqualTo(1.1);
    await(
        () ->
            ((Color) ((Label) window.lookup(".lesson-title")).getTextFill()).getBrightness() < 0.3);
  }

  @Test
  void theThemeAndTheScoresAreThereNextTime() throws Throwable {
    MenuButton themes = (MenuButton) find(".menu-button", "Theme");
    call(Executors.callable(themes.getItems().get(1)::fire));
    press("Lessons");
    awaitScreen("apt install");
    console().type("\001sudo ");
    awaitText(".badge:solved", "✓");
    close();
    open();
    press("Lessons");
    awaitText(".badge:solved", "✓");
    assertThat(view().getTheme()).isEqualTo(Theme.LIGHT);
  }

  @Test
  void theConsoleKeepsItsRowsAndTheCaptionsComeBack() throws Exception {
    BooleanSupplier captions = () -> window.lookup(".board-key .caption").isVisible();
    await(captions);
    call(Executors.callable(() -> studio.root().resize(780, 510)));
    await(() -> !captions.getAsBoolean() && view().console().size().columns() < 70);
    assertThat(console().size().rows()).isGreaterThanOrEqualTo(5);
    call(Executors.callable(() -> studio.root().resize(1280, 800)));
    await(captions);
  }

  @Test
  void theJavaTabEvaluates() throws Exception {
    press("Java");
    await(() -> texts(".line-cell .glyph").size() == 1 && screen(view().console()).contains(">"));
    console().type("6 * 7\r");
    awaitScreen("42");
    awaitText(".command-name", "accept-line");
  }

  @Test
  void theShellRunsAndCanBeStartedAgain() throws Exception {
    press("Shell");
    console().type("echo $((6 * 7)); exit 3\r");
    awaitScreen("42");
    awaitText(".shell-status", "/bin/sh has ended with status 3.");
    press("Start it again");
    console().type("echo $((7 * 8))\r");
    awaitScreen("56");
  }

  @Test
  void closingAsksAboutAChangedInputrc() throws Exception {
    press("inputrc");
    await(() -> window.lookup(".code-area") != null);
    Node area = call(() -> window.lookup(".code-area"));
    call(
        Executors.callable(
            () ->
                area.fireEvent(
                    new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        "#",
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false))));
    press("Key lab");
    var closed = new AtomicBoolean();
    call(Executors.callable(() -> studio.confirmClose(() -> closed.set(true))));
    assertThat(closed).isFalse();
    press("Discard them");
    assertThat(closed).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1280, 800", "800, 560"})
  void nothingIsClipped(int width, int height) throws Exception {
    call(Executors.callable(() -> studio.root().resize(width, height)));
    awaitScreen("readme");
    console().type("\033b\033\177\033p");
    awaitText(".command-name", "non-incremental-reverse-search-history");
    for (String button :
        List.of(
            "Ctrl", "Ctrl-X", "+ Ctrl", "Alt", "+ Shift", "+ Ctrl", "inputrc", "Lessons", "Hint")) {
      press(button);
      try {
        await(() -> clipped(width, height).isEmpty());
      } catch (TimeoutException e) {
        throw new AssertionError(
            "Clipped after " + button + ": " + call(() -> clipped(width, height)), e);
      }
    }
  }

  /** Returns the labels that lost text or left the window. The user's own text may be shortened. */
  private List<String> clipped(int width, int height) {
    List<String> clipped = new ArrayList<>();
    for (Node node : visible(window).toList()) {
      if (node instanceof Labeled label
          && !label.getStyleClass().contains("mono")
          && label.getText() != null) {
        boolean shortened =
            label.getChildrenUnmodifiable().stream()
                .anyMatch(
                    part -> part instanceof Text drawn && !drawn.getText().equals(label.getText()));
        Bounds bounds = label.localToScene(label.getLayoutBounds());
        if (shortened
            || (!scrolls(label) && (bounds.getMaxX() > width || bounds.getMaxY() > height))) {
          clipped.add(label.getText());
        }
      }
    }
    return clipped;
  }

  private static boolean scrolls(Node node) {
    return node != null
        && (node instanceof ScrollPane
            || node.getStyleClass().contains("code-area")
            || scrolls(node.getParent()));
  }

  private static Stream<Node> visible(Node node) {
    Stream<Node> below =
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(StudioTest::visible)
            : Stream.empty();
    return node.isVisible() ? Stream.concat(Stream.of(node), below) : Stream.empty();
  }

  private ConsoleView view() {
    Supplier<ConsoleView> live =
        () -> (ConsoleView) window.lookup(".console-frame > .console-view");
    return Platform.isFxApplicationThread() ? live.get() : call(live::get);
  }

  private Console console() {
    return view().console();
  }

  private static String screen(Console console) {
    return console.emulator().frame().lines().stream()
        .map(Line::text)
        .collect(Collectors.joining("\n"));
  }

  private List<String> texts(String selector) {
    return window.lookupAll(selector).stream()
        .map(node -> node instanceof Labeled label ? label.getText() : ((Text) node).getText())
        .toList();
  }

  private Node find(String selector, String text) throws TimeoutException {
    awaitText(selector, text);
    return call(() -> List.copyOf(window.lookupAll(selector)).get(texts(selector).indexOf(text)));
  }

  private void press(String text) throws TimeoutException {
    Supplier<Optional<Node>> button =
        () ->
            visible(window)
                .filter(node -> node instanceof ButtonBase base && text.equals(base.getText()))
                .findFirst();
    await(() -> button.get().isPresent());
    call(Executors.callable(() -> ((ButtonBase) button.get().orElseThrow()).fire()));
  }

  private void awaitScreen(String text) throws TimeoutException {
    await(() -> screen(console()).contains(text));
  }

  private void awaitText(String selector, String text) throws TimeoutException {
    await(() -> texts(selector).contains(text));
  }

  private void await(BooleanSupplier condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(
        60,
        TimeUnit.SECONDS,
        () ->
            call(
                () -> {
                  window.applyCss();
                  studio.root().layout();
                  return condition.getAsBoolean();
                }));
  }

  private static <T> T call(Callable<T> action) {
    return WaitForAsyncUtils.waitForAsyncFx(60_000, action);
  }
}
