package org.twinline.inspector.lesson;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;

/** A lesson's two lines, with the words that differ marked. */
final class TaskCard extends GridPane {
  TaskCard() {
    getStyleClass().add("task");
    var wide = new ColumnConstraints();
    wide.setHgrow(Priority.ALWAYS);
    getColumnConstraints().setAll(new ColumnConstraints(), wide);
    setMinHeight(USE_PREF_SIZE);
  }

  void show(Lesson lesson) {
    getChildren().clear();
    addRow(
        0,
        Nodes.label("Turn", "muted"),
        line(lesson.start(), lesson.goal(), "removed", "start-line"));
    addRow(
        1, Nodes.label("into", "muted"), line(lesson.goal(), lesson.start(), "added", "goal-line"));
  }

  private static Node line(String text, String other, String kind, String styleClass) {
    Set<String> shared = new HashSet<>(List.of(other.split("[ \n]", -1)));
    var flow = Nodes.styled(new TextFlow(), "task-line", styleClass);
    for (String word : text.split("(?<=[ \n])|(?=[ \n])", -1)) {
      boolean same = word.isBlank() || shared.contains(word);
      flow.getChildren()
          .add(
              Nodes.styled(
                  new Text(word.equals("\n") ? word : LabelText.visible(word, 500)),
                  "word",
                  same ? "kept" : kind));
    }
    if (text.isEmpty()) {
      flow.getChildren().setAll(Nodes.styled(new Text("an empty line"), "nothing"));
    }
    return flow;
  }
}
