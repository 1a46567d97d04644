package org.twinline.fx;

import com.sun.javafx.event.EventUtil;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.image.PixelReader;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.contract.Widget;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;
import org.twinline.emulator.MouseInput;
import org.twinline.readline.terminal.TerminalSize;

/** A {@link ConsoleView} in TestFX's stage. Events are fired directly, for its robot is slow. */
final class FxWidget implements Widget {
  private final Map<String, Object> heard = new ConcurrentHashMap<>();
  private final Stage stage;
  private final Button other;
  private ConsoleView view;

  FxWidget(int columns, int rows) throws TimeoutException {
    stage = FxToolkit.registerPrimaryStage();
    other = call(Button::new);
    run(
        () -> {
          view = new ConsoleView();
          view.console().resize(new TerminalSize(columns, rows));
          view.setPrefColumnCount(columns);
          view.setPrefRowCount(rows);
          List.of(
                  view.titleProperty(),
                  view.columnsProperty(),
                  view.rowsProperty(),
                  view.selectedTextProperty())
              .forEach(
                  property ->
                      property.addListener(
                          (same, before, now) -> heard.put(property.getName(), now)));
          other.setLayoutY(590);
          stage.setScene(new Scene(new Pane(other, view), 800, 600));
          stage.show();
          stage.requestFocus();
          view.setManaged(false);
          view.autosize();
        });
  }

  static <T> T call(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, Platform::runLater).join();
  }

  static void run(Runnable task) {
    CompletableFuture.runAsync(task, Platform::runLater).join();
  }

  @Override
  public Console console() {
    return view.console();
  }

  @Override
  public Facts facts() {
    return call(
        () ->
            new Facts(
                view.getTitle(),
                view.getColumns(),
                view.getRows(),
                view.getSelectedText(),
                (String) view.queryAccessibleAttribute(AccessibleAttribute.TEXT),
                (Integer) view.queryAccessibleAttribute(AccessibleAttribute.CARET_OFFSET)));
  }

  @Override
  public Map<String, Object> heard() {
    return call(() -> Map.copyOf(heard));
  }

  @Override
  public int[] cellSize() {
    return call(
        () ->
            new int[] {
              (int) view.prefWidth(-1) / view.getPrefColumnCount(),
              (int) view.prefHeight(-1) / view.getPrefRowCount()
            });
  }

  @Override
  public void resizeBy(int width, int height) {
    run(() -> view.resize(view.getWidth() + width, view.getHeight() + height));
  }

  private static KeyEvent key(EventType<KeyEvent> type, int code, String text, Held held) {
    KeyCode key =
        Arrays.stream(KeyCode.values()).filter(each -> each.getCode() == code).findFirst().get();
    return new KeyEvent(
        type, text, "", key, held.shift(), held.control(), held.alt(), held.command());
  }

  /** Returns whether the event was consumed on its way. */
  private static boolean fire(Node target, Event event) {

    return EventUtil.fireEvent(target, event) == null;
  }

  @Override
  public boolean press(int code, Held held) {
    return call(() -> fire(view, key(KeyEvent.KEY_PRESSED, code, "", held)));
  }

  @Override
  public void typed(String text, Held held) {
    if (!text.isEmpty()) {
      run(() -> fire(view, key(KeyEvent.KEY_TYPED, 0, text, held)));
    }
  }

  @Override
  public void release(int code, Held held) {
    run(() -> fire(view, key(KeyEvent.KEY_RELEASED, code, "", held)));
  }

  @Override
  public void inputMethod(String committed, String composing) {
    var runs = List.of(new InputMethodTextRun(composing, InputMethodHighlight.UNSELECTED_RAW));
    run(
        () ->
            fire(
                view,
                new InputMethodEvent(
                    InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, 0)));
  }

  @Override
  public void mouse(
      Gesture gesture, int x, int y, MouseInput.Button button, int clicks, Held held) {
    MouseEvent event = mouseEvent(gesture, x, y, button, clicks, held);
    run(() -> fire(view.lookup("SurfaceView"), event));
  }

  private static MouseEvent mouseEvent(
      Gesture gesture, int x, int y, MouseInput.Button button, int clicks, Held held) {
    EventType<MouseEvent> type =
        switch (gesture) {
          case PRESS -> MouseEvent.MOUSE_PRESSED;
          case DRAG -> MouseEvent.MOUSE_DRAGGED;
          case RELEASE -> MouseEvent.MOUSE_RELEASED;
          case MOVE -> MouseEvent.MOUSE_MOVED;
        };
    MouseButton which =
        switch (button) {
          case LEFT -> MouseButton.PRIMARY;
          case MIDDLE -> MouseButton.MIDDLE;
          case RIGHT -> MouseButton.SECONDARY;
          default -> MouseButton.NONE;
        };
    return new MouseEvent(
        type,
        x,
        y,
        x,
        y,
        which,
        clicks,
        held.shift(),
        held.control(),
        held.alt(),
        held.command(),
        false,
        false,
        false,
        false,
        false,
        false,
        null);
  }

  @Override
  public void wheel(double notches, Held held) {
    double delta = -40 * notches;
    var event =
        new ScrollEvent(
            ScrollEvent.SCROLL,
            20,
            20,
            20,
            20,
            held.shift(),
            held.control(),
            held.alt(),
            held.command(),
            false,
            false,
            0,
            delta,
            0,
            delta,
            40,
            40,
            ScrollEvent.HorizontalTextScrollUnits.NONE,
            0,
            ScrollEvent.VerticalTextScrollUnits.NONE,
            0,
            0,
            null);
    run(() -> fire(view.lookup("SurfaceView"), event));
  }

  @Override
  public void dragScrollBarTo(int line) {
    run(() -> ((ScrollBar) view.lookup(".scroll-bar")).setValue(line));
  }

  @Override
  public void focus(boolean focused) {
    run(focused ? view::requestFocus : other::requestFocus);
  }

  @Override
  public void perform(ConsoleAction action) {
    run(() -> view.perform(action));
  }

  @Override
  public void find(String text) {
    run(() -> view.find(text));
  }

  @Override
  public void pressInFindBar(int code, Held held) {
    run(() -> fire(view.getScene().getFocusOwner(), key(KeyEvent.KEY_PRESSED, code, "", held)));
  }

  @Override
  public String findStatus() {
    return call(
        () ->
            view.lookup(".find-bar").isVisible()
                ? ((Label) view.lookup(".find-bar > .label")).getText()
                : null);
  }

  @Override
  public String clipboard() {
    return call(() -> Clipboard.getSystemClipboard().getString());
  }

  @Override
  public void setClipboard(String text) {
    run(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
  }

  @Override
  public void setEditable(boolean editable) {
    run(() -> view.setEditable(editable));
  }

  @Override
  public void setShortcuts(Shortcuts shortcuts) {
    run(() -> view.setShortcuts(shortcuts));
  }

  @Override
  public void setTheme(String name) {
    run(
        () ->
            view.setTheme(
                Theme.builtIn().stream().filter(t -> t.name().equals(name)).findAny().get()));
  }

  @Override
  public int themeColor(String name) {
    return view.getTheme().argb(ThemeColor.valueOf(name)) & 0xffffff;
  }

  @Override
  public Pixels pixels() {
    PixelReader reader = call(() -> view.getScene().snapshot(null)).getPixelReader();
    return (x, y) -> reader.getArgb(x, y) & 0xffffff;
  }

  @Override
  public Object remove() {
    ConsoleView removed = view;
    run(() -> ((Pane) other.getParent()).getChildren().remove(view));
    view = null;
    return removed;
  }

  @Override
  public void addAccelerator(Chord chord, Runnable action) {
    run(() -> view.getScene().getAccelerators().put(FxMenu.combination(chord), action));
  }

  @Override
  public void consumePresses(int code) {
    run(
        () ->
            view.getScene()
                .addEventFilter(
                    KeyEvent.KEY_PRESSED,
                    event -> {
                      if (event.getCode().getCode() == code) {
                        event.consume();
                      }
                    }));
  }

  @Override
  public Object invoke(String method, Object... arguments) {
    return call(() -> Widget.reflect(view, method, arguments));
  }

  @Override
  public int[] cellBounds(CellPosition cell) {
    return call(() -> view.cellBounds(cell))
        .map(
            box ->
                new int[] {
                  (int) box.getMinX(),
                  (int) box.getMinY(),
                  (int) box.getWidth(),
                  (int) box.getHeight()
                })
        .orElse(null);
  }

  @Override
  public List<String> menuWithItem(String label) {
    return call(
        () -> {
          view.getMenuItems().setAll(new MenuItem(label));
          view.perform(ConsoleAction.SHOW_MENU);
          ContextMenu menu = view.getMenuItems().get(0).getParentPopup();
          menu.hide();
          return menu.getItems().stream()
              .map(item -> item.getText() + "\t" + item.getAccelerator())
              .toList();
        });
  }

  @Override
  public String clipboardHtml() {
    return call(() -> Clipboard.getSystemClipboard().getHtml());
  }

  @Override
  public String clickMark(int index) {
    Node mark = call(() -> ((MarkLayer) view.lookup("MarkLayer")).getChildren().get(index));
    run(() -> fire(mark, mouseEvent(Gesture.PRESS, 0, 0, MouseInput.Button.LEFT, 1, Held.NONE)));
    return mark.getAccessibleText();
  }
}
