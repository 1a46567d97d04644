package org.twinline.inspector.cards;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.trace.Step;
import org.twinline.inspector.trace.StepSelection;
import org.twinline.inspector.trace.TraceSnapshot;
import org.twinline.readline.trace.TraceEvent;

/** The timeline: a button for each key, and others to step through them. */
public final class KeyStrip extends VBox {
  private final StepSelection selection;
  private final HBox keys = Nodes.row("timeline-keys");
  private final ScrollPane scroller = new ScrollPane(keys);
  private final Label status = Nodes.styled(new Label(), "muted", "small", "timeline-status");
  private final Button earlier;
  private final Button later;
  private final Button present;
  private final Button clear;
  private List<Step> shown = List.of();
  private @Nullable Node current;

  /** Takes the log's selection, and the action that empties the log. */
  public KeyStrip(StepSelection selection, Runnable clearLog) {
    this.selection = selection;
    earlier = Nodes.arrow("previous", "The key before", () -> selection.move(-1));
    later = Nodes.arrow("next", "The key after", () -> selection.move(1));
    present = Nodes.button("Back to now", () -> selection.select(null), "link");
    clear = Nodes.button("Clear", clearLog, "quiet");
    scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroller.setFitToHeight(true);
    scroller.getStyleClass().add("timeline-scroller");
    scroller.setOnScroll(wheel -> scrollBy(-wheel.getDeltaY()));
    keys.setOnScroll(wheel -> scrollBy(-wheel.getDeltaY()));
    keys.widthProperty().subscribe(this::reveal);
    scroller.viewportBoundsProperty().map(Bounds::getWidth).subscribe((before, now) -> reveal());
    HBox heading = Nodes.heading("Timeline", present, earlier, later, clear);
    heading.getChildren().add(1, status);
    getStyleClass().addAll("card", "timeline");
    getChildren().setAll(heading, scroller);
    selection.moment().subscribe(this::show);
  }

  private void show(TraceSnapshot moment) {
    showSteps(moment.steps());
    Step step = moment.step();
    if (current != null) {
      Nodes.mark(current, "current", false);
    }
    current =
        step == null ? null : keys.getChildren().get((int) (step.number() - shown.get(0).number()));
    if (current != null) {
      Nodes.mark(current, "current", true);
    }
    Nodes.mark(this, "past", moment.past());
    if (step == null) {
      status.setText("Your keys will line up here.");
    } else {
      status.setText(
          moment.past()
              ? "Key " + step.number() + " of " + shown.get(shown.size() - 1).number()
              : "Click a key to go back to it.");
    }
    Nodes.show(present, moment.past());
    earlier.setDisable(step == null);
    later.setDisable(!moment.past());
    clear.setDisable(step == null);
    reveal();
  }

  /** Keeps the buttons of the steps that stay, since a key usually adds only one. */
  private void showSteps(List<Step> steps) {
    int dropped = steps.isEmpty() ? -1 : shown.indexOf(steps.get(0));
    int kept = 0;
    while (dropped >= 0
        && dropped + kept < shown.size()
        && kept < steps.size()
        && shown.get(dropped + kept).equals(steps.get(kept))) {
      kept++;
    }
    keys.getChildren().remove(0, Math.max(0, dropped));
    keys.getChildren().remove(kept, keys.getChildren().size());
    keys.getChildren()
        .addAll(steps.subList(kept, steps.size()).stream().map(this::button).toList());
    shown = steps;
  }

  private Node button(Step step) {
    boolean plain =
        step.event().command().equals("self-insert")
            || step.event().kind() == TraceEvent.Kind.INPUT;
    Button button =
        Nodes.button(plain ? " " : step.title(), () -> selection.select(step), "timeline-key");
    button.setGraphic(Nodes.caps(step.keys()));
    button.setFocusTraversable(false);
    button.setAccessibleText(step.keys() + " " + step.title());
    return button;
  }

  private void scrollBy(double pixels) {
    double range = keys.getWidth() - scroller.getViewportBounds().getWidth();
    if (range > 0) {
      scroller.setHvalue(Math.max(0, Math.min(1, scroller.getHvalue() + pixels / range)));
    }
  }

  private void reveal() {
    if (current == null || !selection.moment().get().past()) {
      scroller.setHvalue(1);
      return;
    }
    double width = scroller.getViewportBounds().getWidth();
    double left = scroller.getHvalue() * Math.max(0, keys.getWidth() - width);
    Bounds bounds = current.getBoundsInParent();
    scrollBy(Math.min(0, bounds.getMinX() - left) + Math.max(0, bounds.getMaxX() - left - width));
  }
}
