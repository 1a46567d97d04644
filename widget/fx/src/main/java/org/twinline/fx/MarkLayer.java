package org.twinline.fx;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.util.Duration;
import org.twinline.console.view.Box;
import org.twinline.console.view.MarkShape;

/** Shows the marks' icons and ticks over the picture and the scroll bar. */
final class MarkLayer extends Group {
  private final Tooltip tooltip = new Tooltip();

  MarkLayer() {
    setManaged(false);
    tooltip.setShowDelay(Duration.millis(300));
    // A popup takes the style of the scene's root, which may be the console with its own font.
    tooltip.setStyle("-fx-font: " + Font.getDefault().getSize() + "px System");
  }

  void show(List<MarkShape> shapes) {
    getChildren().setAll(shapes.stream().map(this::node).toList());
  }

  private Node node(MarkShape shape) {
    var icon = new Polygon();
    icon.getPoints().setAll(shape.outline());
    icon.setFill(ConsoleStyles.opaque(shape.argb()));
    Box box = shape.area();
    var area = new Rectangle(box.x(), box.y(), box.width(), box.height());
    area.setFill(Color.TRANSPARENT);
    var mark = new Group(icon, area);
    mark.getStyleClass().add("console-mark");
    if (!shape.tooltip().isEmpty()) {
      mark.setAccessibleText(shape.tooltip());
      mark.setOnMouseEntered(event -> tooltip.setText(shape.tooltip()));
      Tooltip.install(mark, tooltip);
    }
    Runnable click = shape.click();
    if (click != null) {
      mark.setCursor(Cursor.HAND);
      // Output may replace this node before the button comes up.
      mark.setOnMousePressed(
          event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
              click.run();
            }
          });
    }
    return mark;
  }
}
