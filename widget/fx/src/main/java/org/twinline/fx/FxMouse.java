package org.twinline.fx;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.twinline.console.keys.Held;
import org.twinline.console.view.MenuEntry;
import org.twinline.console.view.Mouse;
import org.twinline.emulator.MouseInput.Button;

/** Hands mouse events to the presenter, and shows the context menu. */
final class FxMouse {
  /** A device with steps this large is a wheel. With smaller ones the text follows the finger. */
  private static final int WHEEL_PIXELS = 20;

  private final ConsoleViewSkin skin;
  private final ConsoleView view;
  private final Mouse mouse;
  private @Nullable ContextMenu menu;

  FxMouse(ConsoleViewSkin skin, ConsoleView view, Node picture) {
    this.skin = skin;
    this.view = view;
    mouse = view.presenter.mouse();
    picture.addEventHandler(MouseEvent.ANY, this::handle);
    picture.setOnScroll(this::scroll);
    picture.setOnContextMenuRequested(
        event -> {
          if (!mouse.allowsMenu()) {
            event.consume();
          }
        });
  }

  private void handle(MouseEvent event) {
    Point2D at = skin.toPixels(event.getX(), event.getY());
    var held =
        new Held(event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown());
    var type = event.getEventType();
    Button button =
        switch (event.getButton()) {
          case PRIMARY -> Button.LEFT;
          case MIDDLE -> Button.MIDDLE;
          case SECONDARY -> Button.RIGHT;
          default -> Button.NONE;
        };
    if (type.equals(MouseEvent.MOUSE_MOVED) || type.equals(MouseEvent.MOUSE_DRAGGED)) {
      mouse.moved(at.getX(), at.getY(), held);
    } else if (type.equals(MouseEvent.MOUSE_EXITED)) {
      mouse.exited();
    } else if (type.equals(MouseEvent.MOUSE_PRESSED) && button != Button.NONE) {
      hideMenu();
      view.requestFocus();
      mouse.pressed(at.getX(), at.getY(), button, event.getClickCount(), held);
    } else if (type.equals(MouseEvent.MOUSE_RELEASED) && button != Button.NONE) {
      mouse.released(at.getX(), at.getY(), button, held);
    }
  }

  private void scroll(ScrollEvent event) {
    // With Shift down, some systems report the wheel as horizontal.
    boolean sideways = event.isShiftDown() && event.getDeltaY() == 0;
    double delta = sideways ? event.getDeltaX() : event.getDeltaY();
    double perNotch = sideways ? event.getMultiplierX() : event.getMultiplierY();
    double lines =
        switch (sideways ? ScrollEvent.VerticalTextScrollUnits.NONE : event.getTextDeltaYUnits()) {
          case LINES -> event.getTextDeltaY();
          case PAGES -> event.getTextDeltaY() * view.getRows();
          case NONE ->
              perNotch >= WHEEL_PIXELS
                  ? delta / perNotch * Mouse.LINES_PER_NOTCH
                  : delta / skin.cellHeight();
        };
    Point2D at = skin.toPixels(event.getX(), event.getY());
    var held =
        new Held(event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown());
    mouse.scrolled(at.getX(), at.getY(), -lines, held);
    event.consume();
  }

  /** Shows the standard menu, unless the application has set its own. */
  void showMenu(ContextMenuEvent event) {
    if (view.getContextMenu() != null || view.getOnContextMenuRequested() != null) {
      return;
    }
    hideMenu();
    var shown = new ContextMenu();
    // A popup takes the style of the scene's root, which may be the console with its own font.
    shown.setStyle("-fx-font: " + Font.getDefault().getSize() + "px System");
    for (MenuEntry entry : MenuEntry.ALL) {
      if (entry.startsGroup()) {
        shown.getItems().add(new SeparatorMenuItem());
      }
      var item = new MenuItem(entry.label());
      item.setDisable(!view.presenter.isEnabled(entry.action()));
      item.setOnAction(chosen -> view.perform(entry.action()));
      shown.getItems().add(item);
    }
    shown.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
    menu = shown;
    event.consume();
  }

  void hideMenu() {
    if (menu != null) {
      menu.hide();
      menu = null;
    }
  }
}
