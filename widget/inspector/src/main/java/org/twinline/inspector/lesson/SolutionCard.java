package org.twinline.inspector.lesson;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.inspector.look.Nodes;

/** The student's keys beside the lesson's own solution. */
final class SolutionCard extends GridPane {
  private static final int MAX_KEYS = 60;

  SolutionCard() {
    getStyleClass().addAll("task", "solutions");
    var wide = new ColumnConstraints();
    wide.setHgrow(Priority.ALWAYS);
    getColumnConstraints().setAll(new ColumnConstraints(), wide);
    setMinHeight(USE_PREF_SIZE);
  }

  void show(List<Keystroke> typed, List<Keystroke> solution) {
    getChildren().clear();
    String other = typed.size() < solution.size() ? "The lesson's" : "Shortest";
    addRow(0, Nodes.label("Yours, " + typed.size(), "muted"), caps(typed, "typed"));
    addRow(1, Nodes.label(other + ", " + solution.size(), "muted"), caps(solution, "shortest"));
  }

  private static Node caps(List<Keystroke> keys, String styleClass) {
    var flow = Nodes.styled(new FlowPane(6, 4), styleClass);
    keys.stream().limit(MAX_KEYS).forEach(key -> flow.getChildren().add(Nodes.caps(List.of(key))));
    if (keys.size() > MAX_KEYS) {
      flow.getChildren().add(Nodes.label("…", "muted"));
    }
    return flow;
  }
}
