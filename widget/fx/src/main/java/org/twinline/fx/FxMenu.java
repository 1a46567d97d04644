package org.twinline.fx;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.HostSystem;
import org.twinline.console.view.MenuEntry;

/** The standard context menu, with the application's items. */
final class FxMenu {
  private final ConsoleView view;
  private final EventHandler<ContextMenuEvent> requests = this::show;
  private final EventHandler<ContextMenuEvent> duplicates = this::dropDuplicate;
  private @Nullable ContextMenu shown;
  private boolean requesting;

  FxMenu(ConsoleView view) {
    this.view = view;
  }

  void install() {
    view.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, duplicates);
    view.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, requests);
  }

  void dispose() {
    hide();
    view.removeEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, duplicates);
    view.removeEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, requests);
  }

  /**
   * Asks for a menu at a point of the screen, as the keyboard does, so that the application's own
   * opens too.
   */
  void request(double screenX, double screenY) {
    Point2D at =
        view.localToScene(
            Objects.requireNonNullElse(view.screenToLocal(screenX, screenY), Point2D.ZERO));
    requesting = true;
    try {
      view.fireEvent(
          new ContextMenuEvent(
              ContextMenuEvent.CONTEXT_MENU_REQUESTED,
              at.getX(),
              at.getY(),
              screenX,
              screenY,
              true,
              null));
    } finally {
      requesting = false;
    }
  }

  /** Windows sends a request of its own for Shift+F10 and the Menu key, after the shortcut's. */
  private void dropDuplicate(ContextMenuEvent event) {
    if (event.isKeyboardTrigger()
        && !requesting
        && HostSystem.current() == HostSystem.WINDOWS
        && view.equals(event.getTarget())) {
      event.consume();
    }
  }

  /** Shows the standard menu, unless the application has set its own. */
  private void show(ContextMenuEvent event) {
    if (view.getContextMenu() != null || view.getOnContextMenuRequested() != null) {
      return;
    }
    hide();
    var menu = new ContextMenu();
    // A popup takes the style of the scene's root, which may be the console with its own font.
    menu.setStyle("-fx-font: " + Font.getDefault().getSize() + "px System");
    menu.getItems().addAll(view.getMenuItems());
    for (List<MenuEntry> group : view.presenter.menu()) {
      if (!menu.getItems().isEmpty()) {
        menu.getItems().add(new SeparatorMenuItem());
      }
      group.forEach(entry -> menu.getItems().add(item(entry)));
    }
    menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
    // JavaFX focuses the first item only at the next pulse, and a quick key would miss the menu.
    menu.getSkin().getNode().lookupAll(".menu-item").stream()
        .filter(item -> !item.isDisabled())
        .min(
            Comparator.comparingInt(
                item -> item.getParent().getChildrenUnmodifiable().indexOf(item)))
        .ifPresent(Node::requestFocus);
    shown = menu;
    event.consume();
  }

  private MenuItem item(MenuEntry entry) {
    MenuItem item = new MenuItem();
    Boolean checked = entry.checked();
    if (checked != null) {
      var check = new CheckMenuItem();
      check.setSelected(checked);
      item = check;
    }
    item.setText(entry.label());
    item.setDisable(!entry.enabled());
    item.setOnAction(chosen -> view.perform(entry.action()));
    Chord shortcut = entry.shortcut();
    if (shortcut != null) {
      item.setAccelerator(combination(shortcut));
    }
    return item;
  }

  static KeyCombination combination(Chord chord) {
    KeyCode key =
        Arrays.stream(KeyCode.values())
            .filter(each -> each.getCode() == chord.code())
            .findFirst()
            .orElseThrow();
    Held held = chord.held();
    return new KeyCodeCombination(
        key,
        state(held.shift()),
        state(held.control()),
        state(held.alt()),
        state(held.command()),
        state(false));
  }

  private static KeyCombination.ModifierValue state(boolean down) {
    return down ? KeyCombination.ModifierValue.DOWN : KeyCombination.ModifierValue.UP;
  }

  boolean isShowing() {
    return shown != null && shown.isShowing();
  }

  void hide() {
    if (shown != null) {
      shown.hide();
      // An item can be in only one menu.
      shown.getItems().clear();
      shown = null;
    }
  }
}
