package org.twinline.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.twinline.console.Console;
import org.twinline.fx.ConsoleView;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.readline.keymap.KeySequence;

/** A window with a console, its reader and log, and the controls under test. */
final class InspectorFixture implements AutoCloseable {
  final FxRobot robot = new FxRobot();
  final Console console = new Console();
  final TraceLog log = new TraceLog();
  final Readline readline;
  final ConsoleView view;
  private Scene scene;

  InspectorFixture(Path home) throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    view = call(() -> new ConsoleView(console));
    readline =
        Readline.builder(console.terminal())
            .environment(new Environment(Map.of(), home, home))
            .withoutInputrc()
            .open();
    readline.addTraceListener(log);
  }

  /** Shows a node beside the console and its timeline, and waits for the first prompt. */
  <T extends Region> T show(Supplier<T> control) throws TimeoutException {
    T made = call(control::get);
    showOnly(
        () -> {
          var left =
              new BorderPane(
                  new StackPane(view, new ScreenView(log, view)),
                  null,
                  null,
                  new TimelineView(log),
                  null);
          left.setPrefWidth(400);
          return new BorderPane(made, null, null, null, left);
        });
    readline.onLine("> ", line -> {});
    expect(() -> console.emulator().rowText(0), ">");
    return made;
  }

  void showOnly(Supplier<Parent> root) throws TimeoutException {
    FxToolkit.setupStage(
        stage -> {
          scene = new Scene(root.get(), 1270, 780);
          stage.setScene(scene);
          stage.setX(0);
          stage.setY(0);
          stage.show();
          view.requestFocus();
        });
  }

  /** Types keys in inputrc notation at the console. */
  void type(String keys) {
    console.type(KeySequence.parse(keys).toBytes());
  }

  /** Waits until the visible nodes that a selector finds have these texts. */
  void shows(String selector, String... texts) {
    expect(() -> texts(selector), List.of(texts));
  }

  void showsPart(String selector, String part) {
    await(() -> assertThat(String.join("\n", texts(selector))).contains(part));
  }

  void expect(Supplier<Object> actual, Object expected) {
    await(() -> assertThat(actual.get()).isEqualTo(expected));
  }

  /** Waits until a check, which runs on the JavaFX thread, passes. */
  void await(Runnable check) {
    var last = new AtomicReference<AssertionError>();
    try {
      WaitForAsyncUtils.waitFor(
          30,
          TimeUnit.SECONDS,
          () ->
              call(
                  () -> {
                    try {
                      scene.getRoot().applyCss();
                      scene.getRoot().layout();
                      check.run();
                      return true;
                    } catch (AssertionError e) {
                      last.set(e);
                      return false;
                    }
                  }));
    } catch (TimeoutException e) {
      throw new AssertionError("It never came true: " + last.get(), e);
    }
  }

  List<String> texts(String selector) {
    return nodes(selector).stream().map(InspectorFixture::text).toList();
  }

  /** Returns the visible nodes that a selector finds, in the scene's order. */
  List<Node> nodes(String selector) {
    // A lookup ignores pseudo-classes.
    String[] parts = selector.split(":", -1);
    Set<Node> found = scene.getRoot().lookupAll(parts[0]);
    return visible(scene.getRoot())
        .filter(found::contains)
        .filter(
            node ->
                parts.length == 1
                    || node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(parts[1])))
        .toList();
  }

  Node node(String selector, String text) {
    await(() -> assertThat(texts(selector)).contains(text));
    return call(() -> nodes(selector).get(texts(selector).indexOf(text)));
  }

  /** Presses the button with this text. */
  void press(String text) {
    Node button =
        node(
            call(() -> texts(".toggle-button")).contains(text) ? ".toggle-button" : ".button",
            text);
    run(((ButtonBase) button)::fire);
  }

  void key(Node target, KeyCode code, boolean control) {
    run(
        () ->
            target.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, control, false, false)));
  }

  void write(Node target, String text) {
    text.chars()
        .forEach(
            c ->
                run(
                    () ->
                        target.fireEvent(
                            new KeyEvent(
                                KeyEvent.KEY_TYPED,
                                Character.toString(c),
                                "",
                                KeyCode.UNDEFINED,
                                false,
                                false,
                                false,
                                false))));
  }

  private static Stream<Node> visible(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    Stream<Node> below =
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(InspectorFixture::visible)
            : Stream.empty();
    return Stream.concat(Stream.of(node), below);
  }

  private static String text(Node node) {
    return visible(node)
        .filter(Text.class::isInstance)
        .map(part -> ((Text) part).getText())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  static void run(Runnable action) {
    call(Executors.callable(action));
  }

  static <T> T call(Callable<T> action) {
    return WaitForAsyncUtils.waitForAsyncFx(60_000, action);
  }

  @Override
  public void close() {
    console.close();
    try {
      WaitForAsyncUtils.checkException();
    } catch (Throwable failure) {
      throw new AssertionError("A thread threw", failure);
    }
  }
}
