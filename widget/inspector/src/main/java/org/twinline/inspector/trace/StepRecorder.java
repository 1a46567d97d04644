package org.twinline.inspector.trace;

import java.util.ArrayList;
import java.util.List;
import org.twinline.emulator.Emulator;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.inspector.keys.KeystrokeReader;
import org.twinline.inspector.keys.SplitKeyJoiner;
import org.twinline.readline.trace.EditorState;
import org.twinline.readline.trace.TraceEvent;

/** Turns trace events into steps. It draws their output on an emulator of its own. Thread-safe. */
public final class StepRecorder {
  static final int MAX_STEPS = 300;

  /** Each step has its own copy of the line, so with a huge line fewer steps are kept. */
  static final long MAX_CHARS = 1 << 23;

  private final Emulator screen = Emulator.builder(80, 24).scrollback(0).build();
  private final SplitKeyJoiner joiner = new SplitKeyJoiner();
  private final KeystrokeReader keystrokes = new KeystrokeReader();
  private final List<Step> steps = new ArrayList<>();
  private EditorState state = TraceSnapshot.BLANK;
  private long count;
  private long chars;

  public synchronized void record(TraceEvent piece) {
    TraceEvent event = joiner.join(piece);
    int columns = Math.min(event.size().columns(), Emulator.MAX_SIZE);
    int rows = Math.min(event.size().rows(), Emulator.MAX_SIZE);
    if (columns != screen.columns() || rows != screen.rows()) {
      screen.resize(columns, rows);
    }
    screen.write(piece.output().replace("\n", "\r\n"));
    List<Keystroke> keys = keystrokes.read(event);
    EditorState before = state;
    if (event.kind() != TraceEvent.Kind.OUTPUT
        && !steps.isEmpty()
        && steps.get(steps.size() - 1).isPending()) {
      Step pending = steps.remove(steps.size() - 1);
      before = pending.before();
      chars -= pending.weight();
      count--;
    }
    if (!keys.isEmpty()) {
      add(new Step(++count, keys, event, before, screen.frame()));
    }
    state = event.state();
  }

  private void add(Step step) {
    steps.add(step);
    chars += step.weight();
    while (steps.size() > MAX_STEPS || (chars > MAX_CHARS && steps.size() > 1)) {
      chars -= steps.remove(0).weight();
    }
  }

  public synchronized void clear() {
    steps.clear();
    count = 0;
    chars = 0;
  }

  public synchronized TraceSnapshot snapshot() {
    return TraceSnapshot.live(steps, state);
  }
}
