package org.twinline.fx;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.twinline.console.view.Finder;

/** The field and buttons of a search, which float over the console's top right corner. */
final class FindBar extends HBox {
  private final ConsoleView view;
  private final Finder finder;
  private final TextField field = new TextField();
  private final Label status = new Label();

  FindBar(ConsoleView view) {
    this.view = view;
    finder = view.presenter.finder();
    getStyleClass().add("find-bar");
    setVisible(false);
    field.setPromptText("Find");
    field.setAccessibleText("Find in the console");
    field.textProperty().subscribe((before, now) -> finder.search(now));
    field.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    getChildren()
        .addAll(
            field,
            status,
            button("↑", "Older match", finder::older),
            button("↓", "Newer match", finder::newer),
            button("×", "Close the find bar", this::close));
  }

  private static Node button(String symbol, String description, Runnable action) {
    var button = new Button(symbol);
    button.setAccessibleText(description);
    button.setFocusTraversable(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  private void keyPressed(KeyEvent event) {
    switch (event.getCode()) {
      case ESCAPE -> close();
      case UP -> finder.older();
      case DOWN -> finder.newer();
      case ENTER -> {
        if (event.isShiftDown()) {
          finder.newer();
        } else {
          finder.older();
        }
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  /** Shows the bar. With no text, it searches for the last one again. */
  void open(String text) {
    setVisible(true);
    if (text.isEmpty() || text.equals(field.getText())) {
      finder.search(field.getText());
    } else {
      field.setText(text);
    }
    field.requestFocus();
    field.selectAll();
  }

  private void close() {
    view.presenter.closeFind();
    view.requestFocus();
    setVisible(false);
  }

  void setStatus(String text) {
    status.setText(text);
  }
}
