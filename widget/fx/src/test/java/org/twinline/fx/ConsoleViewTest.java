package org.twinline.fx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;
import static org.twinline.fx.FxWidget.call;
import static org.twinline.fx.FxWidget.run;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.stage.Popup;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.view.ViewOption;
import org.twinline.css.Theme;
import org.twinline.css.ThemeColor;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** The control among others, worked by TestFX's robot. */
class ConsoleViewTest extends ApplicationTest {
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private ConsoleView view;
  private Menu menu;
  private TextField neighbour;
  private TabPane tabs;
  private SplitPane split;

  @Override
  public void start(Stage stage) {
    view = new ConsoleView();
    view.setShortcuts(Shortcuts.PC);
    menu = new Menu("_File", null, new MenuItem("Quit"));
    neighbour = new TextField();
    tabs = new TabPane(new Tab("Console", view), new Tab("Other"));
    split = new SplitPane(tabs, neighbour);
    stage.setScene(new Scene(new BorderPane(split, new MenuBar(menu), null, null, null), 800, 400));
    stage.show();
    view.requestFocus();
  }

  @AfterEach
  void closeConsole() {
    view.console().close();
  }

  private void print(String output, String expected) {
    view.console().feed(output);
    eventually(() -> assertThat(text()).contains(expected));
  }

  private String text() {
    return call(() -> (String) view.queryAccessibleAttribute(AccessibleAttribute.TEXT));
  }

  private Point2D at(int offset) {
    Bounds cell =
        call(
            () ->
                (Bounds[])
                    view.queryAccessibleAttribute(
                        AccessibleAttribute.BOUNDS_FOR_RANGE, offset, offset))[0];
    return new Point2D(cell.getMinX() + 1, cell.getCenterY());
  }

  private void awaitSent(String expected) {
    eventually(
        () -> {
          if (view.terminal().read(100, 0) instanceof TerminalInput.Bytes bytes) {
            sent.writeBytes(bytes.bytes());
          }
          assertThat(sent.toString(UTF_8)).isEqualTo(expected);
        });
  }

  private int pixel(int x, int y) {
    return call(() -> view.snapshot(null, null)).getPixelReader().getArgb(x, y);
  }

  @Test
  void aViewThatIsTheWholeSceneHasTheFocusWithoutAClick() {
    interact(
        () -> {
          var alone = new ConsoleView();
          var scene = new Scene(alone);
          alone.applyCss();
          assertThat(scene.getFocusOwner()).isSameAs(alone);
          alone.console().close();
        });
  }

  @Test
  void selectCopyFromTheMenuAndPaste() {
    print("one two three", "three");
    assertThat(
            call(
                () ->
                    view.queryAccessibleAttribute(
                        AccessibleAttribute.OFFSET_AT_POINT, view.localToScreen(7, 9))))
        .isEqualTo(0);
    drag(at(4), MouseButton.PRIMARY).dropTo(at(7));
    eventually(() -> assertThat(call(view::getSelectedText)).isEqualTo("two"));
    // Monocle does not turn a right click into this event, as real window systems do.
    Point2D where = at(9);
    interact(
        () ->
            view.fireEvent(
                new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    0,
                    0,
                    where.getX(),
                    where.getY(),
                    false,
                    null)));
    clickOn("Copy");
    push(KeyCode.SHIFT, KeyCode.INSERT);
    awaitSent("two");
  }

  @Test
  void scrollAndFind() {
    print(
        "needle\r\n"
            + IntStream.range(0, 100).mapToObj(i -> i + "\r\n").collect(Collectors.joining())
            + "end",
        "end");
    push(KeyCode.SHIFT, KeyCode.PAGE_UP);
    eventually(() -> assertThat(text()).doesNotContain("end"));
    String page = text();
    moveTo(view).scroll(1, VerticalDirection.UP);
    eventually(() -> assertThat(text()).isNotEqualTo(page));
    push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.F);
    write("nee");
    eventually(() -> assertThat(text()).startsWith("needle"));
    push(KeyCode.ESCAPE).write("k");
    awaitSent("k");
  }

  @Test
  void altKeysBeatMnemonicsAndCtrlTabLeaves() {
    push(KeyCode.ALT, KeyCode.F).push(KeyCode.TAB);
    awaitSent("\033f\t");
    assertThat(call(menu::isShowing)).isFalse();
    push(KeyCode.CONTROL, KeyCode.TAB);
    eventually(() -> assertThat(call(() -> view.getScene().getFocusOwner())).isSameAs(neighbour));
    push(KeyCode.ALT, KeyCode.F);
    eventually(() -> assertThat(call(menu::isShowing)).isTrue());
    run(menu::hide);
  }

  @Test
  void itFollowsASplitPaneAndSurvivesAHiddenTab() {
    eventually(() -> assertThat(call(view::getColumns)).isBetween(30, 55));
    run(() -> split.setDividerPosition(0, 0.25));
    eventually(() -> assertThat(call(view::getColumns)).isBetween(10, 25));
    TerminalSize size = view.console().size();
    run(() -> tabs.getSelectionModel().select(1));
    print("\033[41m \033[m hidden", "hidden");
    assertThat(view.console().size()).isEqualTo(size);
    run(() -> tabs.getSelectionModel().select(0));
    eventually(() -> assertThat(pixel(8, 8)).isEqualTo(Theme.DARK.argb(ThemeColor.RED)));
  }

  @Test
  void cssSetsColoursFontAndPadding(@TempDir Path folder) throws Exception {
    Path css =
        Files.writeString(
            folder.resolve("mine.css"),
            ".console-view { -twinline-green: #010203; -twinline-background: #040506; -fx-font-size: 30px; -fx-padding: 20px; }");
    print("\033[42m \033[m.", ".");
    int before = call(view::getColumns);
    run(() -> view.getScene().getStylesheets().add(css.toUri().toString()));
    eventually(() -> assertThat(pixel(21, 21)).isEqualTo(0xff010203));
    assertThat(pixel(19, 19)).isEqualTo(0xff040506);
    assertThat(call(view::getFont).getSize()).isEqualTo(30);
    assertThat(call(view::getFont).getFamily()).isEqualTo("Monospaced");
    assertThat(call(view::getColumns)).isLessThan(before / 2);
    run(() -> view.setStyle("-twinline-green: yellow"));
    eventually(() -> assertThat(pixel(21, 21)).isEqualTo(0xffffff00));
  }

  @Test
  void aThemeThatLeavesThingsOutIsDarkForTheRest(@TempDir Path folder) throws Exception {
    Theme mine =
        Theme.load(
            Files.writeString(
                folder.resolve("mine.css"), ".console-view { -twinline-red: #010203 }"));
    print("\033[41m \033[m.", ".");
    run(() -> view.setTheme(Theme.LIGHT));
    eventually(() -> assertThat(pixel(1, 1)).isEqualTo(Theme.LIGHT.argb(ThemeColor.BACKGROUND)));
    run(() -> view.setTheme(mine));
    eventually(() -> assertThat(pixel(8, 8)).isEqualTo(0xff010203));
    assertThat(pixel(1, 1)).isEqualTo(mine.argb(ThemeColor.BACKGROUND));
  }

  @Test
  void aPopUpThatClosesOnAKeyKeepsThatKey() {
    var popup = call(Popup::new);
    interact(
        () -> {
          popup.getContent().add(new Label("Choose"));
          popup.addEventHandler(KeyEvent.KEY_PRESSED, event -> popup.hide());
        });
    for (KeyCode key : List.of(KeyCode.ENTER, KeyCode.X)) {
      interact(() -> popup.show(view.getScene().getWindow()));
      push(key);
      assertThat(call(popup::isShowing)).isFalse();
    }
    push(KeyCode.K);
    awaitSent("k");
  }

  @Test
  void aBoundPropertyWinsOverAShortcutAndIsStillLimited() {
    run(
        () -> {
          var source = new SimpleDoubleProperty(2);
          view.zoomProperty().bind(source);
          view.perform(ConsoleAction.ZOOM_IN);
          assertThat(view.presenter.options().get(ViewOption.ZOOM)).isEqualTo(2);
          source.set(100);
          assertThat(view.presenter.options().get(ViewOption.ZOOM)).isEqualTo(6);
        });
  }
}
