package org.twinline.bench.widget;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/**
 * Prints to a text control as a careful program would: lines wait in a queue, go in with one call
 * for each frame, and push the oldest out. Gives the lines a second, and the longest UI stall.
 */
public final class PeerPrintProbe {
  /** As many as a console keeps. More in one batch would never be seen. */
  private static final int KEPT_LINES = 10_000;

  private static final long PRINTING_NANOS = 4_000_000_000L;

  private PeerPrintProbe() {}

  /** Takes the name of the control, and a workload, which is printed without its colours. */
  public static void main(String[] arguments) {
    Probes.exitOnFailure();
    TextControl control = TextControl.open(arguments[0]);
    BlockingQueue<String> waiting = new ArrayBlockingQueue<>(KEPT_LINES);
    Deque<String> kept = new ArrayDeque<>();
    var heartbeat = new Heartbeat(control.uiThread());
    long start = System.nanoTime();
    Probes.startDaemon(() -> print(Workload.valueOf(arguments[1]), waiting));
    long count = 0;
    while (System.nanoTime() - start < PRINTING_NANOS) {
      long frame = System.nanoTime();
      count += Probes.call(control.uiThread(), () -> appendBatch(control, waiting, kept));
      Probes.pause((long) (Workload.FRAME_MILLIS - (System.nanoTime() - frame) / 1e6));
    }
    double rate = count * 1e9 / (System.nanoTime() - start);
    double stall = heartbeat.stop();
    WrongResult.check(
        "the text", String.join("", kept), Probes.call(control.uiThread(), control.text()));
    Probes.exitWith(rate, stall);
  }

  private static void print(Workload workload, BlockingQueue<String> waiting) {
    List<String> lines = workload.lines().stream().map(Workload::plain).toList();
    try {
      for (int i = 0; ; i = (i + 1) % lines.size()) {
        waiting.put(lines.get(i).concat("\n"));
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static int appendBatch(
      TextControl control, BlockingQueue<String> waiting, Deque<String> kept) {
    List<String> batch = new ArrayList<>();
    waiting.drainTo(batch, KEPT_LINES);
    kept.addAll(batch);
    int dropped = 0;
    while (kept.size() > KEPT_LINES) {
      dropped += kept.remove().length();
    }
    control.append().accept(String.join("", batch), dropped);
    return batch.size();
  }
}
