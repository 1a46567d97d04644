package org.twinline.fx;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.twinline.console.keys.Held;
import org.twinline.console.view.Mouse;
import org.twinline.emulator.MouseInput.Button;

/** Hands mouse events to the presenter. */
final class FxMouse {
  /** A device with steps this large is a wheel. With smaller ones the text follows the finger. */
  private static final int WHEEL_PIXELS = 20;

  private final ConsoleViewSkin skin;
  private final ConsoleView view;
  private final Mouse mouse;

  private FxMouse(ConsoleViewSkin skin, ConsoleView view) {
    this.skin = skin;
    this.view = view;
    mouse = view.presenter.mouse();
  }

  static void install(ConsoleViewSkin skin, ConsoleView view, Node picture) {
    var listener = new FxMouse(skin, view);
    picture.addEventHandler(MouseEvent.ANY, listener::handle);
    picture.setOnScroll(listener::scroll);
    picture.setOnContextMenuRequested(
        event -> {
          if (!listener.mouse.allowsMenu()) {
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
      skin.menu().hide();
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
}
