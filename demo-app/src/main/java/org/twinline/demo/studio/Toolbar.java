package org.twinline.demo.studio;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.twinline.css.Theme;
import org.twinline.readline.settings.EditingMode;

/** The tabs, the mode switch, the zoom and the theme menu. */
final class Toolbar extends HBox {
  private static final double WIDTH_FOR_NAME = 900;
  private static final int MIN_ZOOM_TENTHS = 4;
  private static final int MAX_ZOOM_TENTHS = 60;

  Toolbar(ToolbarChoices choices, ObjectProperty<Tab> tab) {
    var name = new Label("Twinline");
    name.getStyleClass().add("wordmark");
    name.visibleProperty().bind(widthProperty().greaterThanOrEqualTo(WIDTH_FOR_NAME));
    name.managedProperty().bind(name.visibleProperty());
    HBox tabs = group("tabs");
    for (Tab each : Tab.values()) {
      tabs.getChildren().add(choice(each.title, each.purpose, tab, each));
    }
    HBox modes =
        group(
            "segments",
            choice("emacs", "Edit with Ctrl and Alt keys", choices.mode, EditingMode.EMACS),
            choice(
                "vi", "Edit with an insert mode and a command mode", choices.mode, EditingMode.VI));
    modes.disableProperty().bind(tab.isEqualTo(Tab.SHELL));
    var gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    getStyleClass().addAll("row", "studio-toolbar");
    getChildren().setAll(name, tabs, gap, modes, zoom(choices.zoom), themes(choices.theme));
  }

  private static HBox group(String styleClass, Node... children) {
    var group = new HBox(children);
    group.getStyleClass().addAll("row", styleClass);
    group.setMinWidth(USE_PREF_SIZE);
    return group;
  }

  private static <T> Node choice(String text, String purpose, ObjectProperty<T> property, T value) {
    var button = new ToggleButton(text);
    button.setTooltip(new Tooltip(purpose));
    property.subscribe(now -> button.setSelected(value.equals(now)));
    button.setOnAction(
        event -> {
          button.setSelected(true);
          property.set(value);
        });
    return button;
  }

  private static Node zoom(DoubleProperty zoom) {
    Button reset = zoomButton("", "The usual font size", () -> zoom.set(1));
    reset.textProperty().bind(zoom.map(factor -> Math.round(factor.doubleValue() * 100) + "%"));
    return group(
        "zoom",
        zoomButton("A−", "A smaller font", () -> step(zoom, -1)),
        reset,
        zoomButton("A+", "A larger font", () -> step(zoom, 1)));
  }

  private static void step(DoubleProperty zoom, int tenths) {
    zoom.set(
        Math.max(MIN_ZOOM_TENTHS, Math.min(MAX_ZOOM_TENTHS, Math.round(zoom.get() * 10) + tenths))
            / 10.0);
  }

  private static Button zoomButton(String text, String purpose, Runnable action) {
    var button = new Button(text);
    button.getStyleClass().add("quiet");
    button.setTooltip(new Tooltip(purpose));
    button.setOnAction(event -> action.run());
    return button;
  }

  private static Node themes(ObjectProperty<Theme> theme) {
    var menu = new MenuButton("Theme");
    menu.setMinWidth(USE_PREF_SIZE);
    var group = new ToggleGroup();
    for (Theme each : Theme.builtIn()) {
      String words = each.name().replace('-', ' ');
      var item = new RadioMenuItem(Character.toUpperCase(words.charAt(0)) + words.substring(1));
      item.setToggleGroup(group);
      item.setOnAction(event -> theme.set(each));
      theme.subscribe(now -> item.setSelected(each.equals(now)));
      menu.getItems().add(item);
    }
    return menu;
  }
}
