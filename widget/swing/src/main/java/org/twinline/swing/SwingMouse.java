package org.twinline.swing;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import org.twinline.console.view.Mouse;
import org.twinline.console.view.Presenter;
import org.twinline.emulator.MouseInput.Button;

/** Hands mouse events to the presenter, and shows the context menu. */
final class SwingMouse extends MouseAdapter {
  private final JConsoleView view;
  private final Mouse mouse;

  private SwingMouse(JConsoleView view, Mouse mouse) {
    this.view = view;
    this.mouse = mouse;
  }

  static void install(JConsoleView view, Presenter presenter) {
    var listener = new SwingMouse(view, presenter.mouse());
    view.addMouseListener(listener);
    view.addMouseMotionListener(listener);
    view.addMouseWheelListener(listener);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    if (view.isEnabled() && button(event) != Button.NONE) {
      view.requestFocusInWindow();
      mouse.pressed(
          x(event), y(event), button(event), event.getClickCount(), SwingKeys.held(event));
      offerMenu(event);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (view.isEnabled() && button(event) != Button.NONE) {
      mouse.released(x(event), y(event), button(event), SwingKeys.held(event));
      offerMenu(event);
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    mouse.moved(x(event), y(event), SwingKeys.held(event));
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    mouseMoved(event);
  }

  @Override
  public void mouseExited(MouseEvent event) {
    mouse.exited();
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    boolean byPage = event.getScrollType() == MouseWheelEvent.WHEEL_BLOCK_SCROLL;
    double lines =
        event.getPreciseWheelRotation() * (byPage ? view.getRows() : event.getScrollAmount());
    mouse.scrolled(x(event), y(event), lines, SwingKeys.held(event));
    event.consume();
  }

  private double x(MouseEvent event) {
    return view.skin.pixelX(event.getX());
  }

  private double y(MouseEvent event) {
    return view.skin.pixelY(event.getY());
  }

  private static Button button(MouseEvent event) {
    return switch (event.getButton()) {
      case MouseEvent.BUTTON1 -> event.isPopupTrigger() ? Button.RIGHT : Button.LEFT;
      case MouseEvent.BUTTON2 -> Button.MIDDLE;
      case MouseEvent.BUTTON3 -> Button.RIGHT;
      default -> Button.NONE;
    };
  }

  /** Swing itself shows a menu that the application has set. */
  private void offerMenu(MouseEvent event) {
    if (event.isPopupTrigger() && mouse.allowsMenu() && view.getComponentPopupMenu() == null) {
      SwingMenu.of(view).show(view, event.getX(), event.getY());
    }
  }
}
