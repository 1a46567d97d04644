package org.twinline.inspector.lesson;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.twinline.console.Console;
import org.twinline.inspector.keys.KeystrokeReader;
import org.twinline.inspector.look.BackgroundExecutor;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.history.History;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.readline.trace.TraceListener;

/** Runs attempts at lessons in a console, one at a time, each with an editor of its own. */
public final class Attempts {
  /**
   * How an attempt stands.
   *
   * @param keystrokes the keys so far, or those that it took to reach the goal
   * @param ended whether the read is over, as after Enter
   */
  record Progress(int keystrokes, boolean solved, boolean ended) {}

  private final Console console;
  private final TraceListener log;
  private final Runnable clearLog;
  private final ExecutorService worker = BackgroundExecutor.named("twinline-lesson");
  private Future<?> running = CompletableFuture.completedFuture(null);

  /** Takes the console, who hears each attempt's keys, and what to do before each. */
  public Attempts(Console console, TraceListener log, Runnable clearLog) {
    this.console = console;
    this.log = log;
    this.clearLog = clearLog;
  }

  /**
   * Ends any attempt and starts another. Its progress comes on the editing thread, from the prompt
   * on, and so does anything that ends it by being thrown.
   */
  void start(Lesson lesson, Consumer<Progress> listener, Consumer<Throwable> onFailure) {
    running.cancel(true);
    running =
        worker.submit(
            () -> {
              try {
                run(lesson, listener);
              } catch (Throwable failure) {
                onFailure.accept(failure);
              }
            });
  }

  private void run(Lesson lesson, Consumer<Progress> listener) {
    clearLog.run();
    var history = new History();
    lesson.history().forEach(history::add);
    // Not closed, since that would close the console.
    Readline readline =
        Readline.builder(console.terminal()).withoutInputrc().history(history).open();
    readline.editor().settings().set(Setting.EDITING_MODE, lesson.mode());
    var referee = new Referee(lesson.goal(), listener);
    readline.addTraceListener(log);
    readline.addTraceListener(referee);
    // Through the reader, so that the log's copy of the screen is cleared too.
    readline.printAnsi("\033[H\033[2J\033[3J");
    ReadResult result =
        readline.read(
            ReadRequest.prompt("$ ")
                .initialText(lesson.start())
                .onStartup(editor -> prepare(editor, lesson)));
    if (!(result instanceof ReadResult.Cancelled) && !console.isClosed()) {
      listener.accept(new Progress(referee.keystrokes, referee.solved, true));
    }
  }

  private static void prepare(Editor editor, Lesson lesson) {
    if (lesson.mode() == EditingMode.VI) {
      editor.run("vi-movement-mode", 1);
    }
    editor.setPoint(lesson.cursor());
    editor.clearUndo();
  }

  /** Counts keystrokes until the line is the goal. */
  private static final class Referee implements TraceListener {
    private final String goal;
    private final Consumer<Progress> listener;
    private final KeystrokeReader reader = new KeystrokeReader();
    private int keystrokes;
    private boolean solved;

    Referee(String goal, Consumer<Progress> listener) {
      this.goal = goal;
      this.listener = listener;
    }

    @Override
    public void onEvent(TraceEvent event) {
      int keys = reader.read(event).size();
      if (solved || event.kind() == TraceEvent.Kind.OUTPUT) {
        return;
      }
      boolean pending = event.kind() == TraceEvent.Kind.PREFIX;
      keystrokes += pending ? 0 : keys;
      solved = event.state().line().equals(goal);
      listener.accept(new Progress(keystrokes + (pending ? keys : 0), solved, false));
    }
  }
}
