package org.twinline.inspector.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.inspector.keys.KeystrokeReader;
import org.twinline.inspector.keys.SplitKeyJoiner;
import org.twinline.inspector.lesson.Attempts.Progress;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.readline.trace.TraceListener;

/** Collects an attempt's keystrokes until the line is the goal. */
final class Referee implements TraceListener {
  private final @Nullable String goal;
  private final Consumer<Progress> listener;
  private final SplitKeyJoiner joiner = new SplitKeyJoiner();
  private final KeystrokeReader reader = new KeystrokeReader();
  private final List<Keystroke> keys = new ArrayList<>();
  private Progress latest = new Progress(List.of(), "", 0, false, false);
  private Progress beforeLastKey = latest;

  /** With no goal, the keys are collected until the read ends. */
  Referee(@Nullable String goal, Consumer<Progress> listener) {
    this.goal = goal;
    this.listener = listener;
  }

  @Override
  public void onEvent(TraceEvent piece) {
    TraceEvent event = joiner.join(piece);
    List<Keystroke> pressed = reader.read(event);
    if (latest.solved() || event.kind() == TraceEvent.Kind.OUTPUT) {
      return;
    }
    List<Keystroke> all = Stream.concat(keys.stream(), pressed.stream()).toList();
    if (event.kind() != TraceEvent.Kind.PREFIX) {
      keys.addAll(pressed);
    }
    String line = event.state().line();
    beforeLastKey = latest;
    latest = new Progress(all, line, event.state().point(), line.equals(goal), false);
    listener.accept(latest);
  }

  void end() {
    Progress last = latest.solved() ? latest : beforeLastKey;
    listener.accept(new Progress(last.keys(), last.line(), last.point(), last.solved(), true));
  }
}
