package org.twinline.inspector.lesson;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;

/** The titles of one mode's lessons, each with the best result so far. */
final class LessonList extends VBox {
  private final VBox entries = Nodes.column("lesson-entries");
  private final Label tally = Nodes.label("", "muted", "small");
  private final ScrollPane scroller = Nodes.scroller(entries);
  private final Consumer<Lesson> choose;

  LessonList(Consumer<Lesson> choose) {
    this.choose = choose;
    getStyleClass().addAll("card", "lesson-list");
    getChildren().setAll(Nodes.heading("Lessons", tally), Nodes.grow(scroller));
  }

  void show(List<Lesson> lessons, Lesson current, Map<String, Integer> best) {
    entries.getChildren().clear();
    for (Lesson lesson : lessons) {
      Integer keystrokes = best.get(lesson.id());
      Label badge =
          Nodes.label(keystrokes == null ? "" + (entries.getChildren().size() + 1) : "✓", "badge");
      Nodes.mark(badge, "solved", keystrokes != null);
      Nodes.mark(badge, "par", keystrokes != null && keystrokes <= lesson.par());
      Button entry = Nodes.button(lesson.title(), () -> choose.accept(lesson), "lesson-entry");
      entry.setGraphic(badge);
      if (keystrokes != null) {
        entry.setTooltip(new Tooltip("Your best: " + LabelText.count(keystrokes, "key")));
      }
      entry.setMinWidth(0);
      entry.setMaxWidth(Double.MAX_VALUE);
      Nodes.mark(entry, "current", lesson.equals(current));
      entries.getChildren().add(entry);
    }
    tally.setText(
        lessons.stream().map(Lesson::id).filter(best::containsKey).count()
            + " of "
            + lessons.size()
            + " solved");
    // Scrolled in proportion, the list always has the current entry in view.
    scroller.setVvalue(lessons.indexOf(current) / Math.max(1.0, lessons.size() - 1));
  }
}
