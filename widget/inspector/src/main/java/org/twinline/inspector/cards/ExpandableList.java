package org.twinline.inspector.cards;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.twinline.inspector.look.Nodes;

/** A list that shows its first few rows, and the rest on request. */
final class ExpandableList extends VBox {
  /** No more rows than this are ever made. */
  static final int MAX = 100;

  private final int few;
  private final String whenEmpty;
  private List<Supplier<Node>> rows = List.of();
  private int mustShow;
  private boolean expanded;

  ExpandableList(int few, String whenEmpty) {
    this.few = few;
    this.whenEmpty = whenEmpty;
    getStyleClass().add("rows");
  }

  /** Shows rows, among them the one at {@code mustShow}. Those beyond {@link #MAX} are counted. */
  void show(List<Supplier<Node>> newRows, int mustShow) {
    rows = newRows;
    this.mustShow = mustShow;
    fill();
  }

  private void fill() {
    getChildren().clear();
    int usual = Math.max(rows.size() == few + 1 ? few + 1 : few, mustShow + 1);
    int shown = Math.min(rows.size(), expanded ? MAX : usual);
    rows.subList(0, shown).forEach(row -> getChildren().add(row.get()));
    if (rows.isEmpty()) {
      getChildren().add(Nodes.paragraph(whenEmpty, "empty"));
    } else if (rows.size() > usual) {
      String more = rows.size() > MAX ? "Show more" : "Show all " + rows.size();
      String fewer = rows.size() > MAX ? "Only " + MAX + " fit. Show fewer" : "Show fewer";
      getChildren().add(Nodes.button(expanded ? fewer : more, this::toggle, "link"));
    }
  }

  private void toggle() {
    expanded = !expanded;
    fill();
  }
}
