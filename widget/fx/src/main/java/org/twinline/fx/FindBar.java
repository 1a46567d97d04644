package org.twinline.fx;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.twinline.console.view.FindControl;
import org.twinline.console.view.Finder;

/** The field and buttons of a search, which float over the console's top right corner. */
final class FindBar extends HBox {
  private final ConsoleView view;
  private final Finder finder;
  private final TextField field = new TextField();
  private final Label status = new Label();
  private final Map<FindControl, ToggleButton> switches = new EnumMap<>(FindControl.class);

  FindBar(ConsoleView view) {
    this.view = view;
    finder = view.presenter.finder();
    getStyleClass().add("find-bar");
    setVisible(false);
    field.setPromptText(FindControl.PROMPT);
    field.setAccessibleText(FindControl.FIELD_NAME);
    field.textProperty().subscribe((before, now) -> finder.search(now));
    field.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    getChildren().addAll(field, status);
    for (FindControl control : FindControl.values()) {
      ButtonBase button =
          control.option() == null
              ? new Button()
              : switches.computeIfAbsent(control, absent -> new ToggleButton());
      button.setText(control.symbol());
      button.setAccessibleText(control.description());
      button.setTooltip(new Tooltip(control.tooltip()));
      button.setFocusTraversable(false);
      button.setMinWidth(USE_PREF_SIZE);
      button.setOnAction(event -> activate(control));
      getChildren().add(button);
    }
  }

  private void keyPressed(KeyEvent event) {
    FindControl.forKey(FxKeys.chord(event))
        .ifPresent(
            control -> {
              activate(control);
              event.consume();
            });
  }

  private void activate(FindControl control) {
    finder.activate(control);
    showSwitches();
    if (control == FindControl.CLOSE) {
      view.requestFocus();
      setVisible(false);
    }
  }

  private void showSwitches() {
    switches.forEach((control, button) -> button.setSelected(finder.isOn(control)));
  }

  /** Shows the bar. With no text, it searches for the last one again. */
  void open(String text) {
    setVisible(true);
    showSwitches();
    if (text.isEmpty() || text.equals(field.getText())) {
      finder.search(field.getText());
    } else {
      field.setText(text);
    }
    field.requestFocus();
    field.selectAll();
  }

  void setStatus(String text) {
    status.setText(text);
  }
}
