package org.twinline.inspector;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import org.twinline.inspector.trace.StepRecorder;
import org.twinline.inspector.trace.StepSelection;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.readline.trace.TraceListener;

/**
 * Remembers an editor's last 300 keys, each with the state and the screen that it left, and which
 * of them is selected. The views that share a log show the same moment.
 *
 * <pre>{@code
 * var log = new TraceLog();
 * readline.addTraceListener(log);
 * var pane = new BorderPane(console, null, new InspectorView(log), new TimelineView(log), null);
 * }</pre>
 *
 * <p>Events may come on any thread. The editor never waits for the JavaFX thread.
 */
public final class TraceLog implements TraceListener {
  final StepSelection selection = new StepSelection();
  private final StepRecorder recorder = new StepRecorder();
  private final AtomicBoolean publishing = new AtomicBoolean();

  /** Creates an empty log. Add it before the first read, so that it sees the whole screen. */
  public TraceLog() {}

  @Override
  public void onEvent(TraceEvent event) {
    recorder.record(event);
    publish();
  }

  /** Forgets the keys so far. Any thread may call this. */
  public void clear() {
    recorder.clear();
    publish();
  }

  private void publish() {
    if (!publishing.getAndSet(true)) {
      Platform.runLater(
          () -> {
            publishing.set(false);
            selection.update(recorder.snapshot());
          });
    }
  }
}
