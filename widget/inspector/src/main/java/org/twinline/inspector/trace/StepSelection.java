package org.twinline.inspector.trace;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Which step of a log is on show. A new key returns it to the present. */
public final class StepSelection {
  private TraceSnapshot present = TraceSnapshot.live(List.of(), TraceSnapshot.BLANK);
  private final ReadOnlyObjectWrapper<TraceSnapshot> moment = new ReadOnlyObjectWrapper<>(present);

  public ReadOnlyObjectProperty<TraceSnapshot> moment() {
    return moment.getReadOnlyProperty();
  }

  public void update(TraceSnapshot now) {
    boolean sameKeys = Objects.equals(now.step(), present.step());
    present = now;
    if (!sameKeys || !moment.get().past()) {
      moment.set(now);
    }
  }

  /** Selects a step, or with null the present. */
  public void select(@Nullable Step step) {
    moment.set(
        step == null
            ? present
            : new TraceSnapshot(present.steps(), step, step.event().state(), true));
  }

  /** Selects a neighbouring step. Beyond the last is the present. */
  public void move(int distance) {
    List<Step> steps = present.steps();
    Step shown = moment.get().step();
    if (shown != null) {
      int index = Math.max(0, (int) (shown.number() - steps.get(0).number()) + distance);
      select(index < steps.size() ? steps.get(index) : null);
    }
  }
}
