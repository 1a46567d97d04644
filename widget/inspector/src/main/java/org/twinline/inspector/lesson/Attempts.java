package org.twinline.inspector.lesson;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.twinline.console.Console;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.inspector.look.BackgroundExecutor;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.history.History;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.trace.TraceListener;

/** Runs attempts at lessons in a console, one at a time, each with an editor of its own. */
public final class Attempts {
  /**
   * How an attempt stands.
   *
   * @param keys the keys so far, or those that it took to reach the goal
   * @param ended whether the read is over, as after Enter; that key is not among the others
   */
  record Progress(List<Keystroke> keys, String line, int point, boolean solved, boolean ended) {}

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
    submit(lesson, new Referee(lesson.goal(), listener), onFailure);
  }

  /** Like {@link #start}, for a lesson whose goal is yet to be found. */
  void record(Lesson draft, Consumer<Progress> listener, Consumer<Throwable> onFailure) {
    submit(draft, new Referee(null, listener), onFailure);
  }

  private void submit(Lesson lesson, Referee referee, Consumer<Throwable> onFailure) {
    running.cancel(true);
    running =
        worker.submit(
            () -> {
              try {
                run(lesson, referee);
              } catch (Throwable failure) {
                onFailure.accept(failure);
              }
            });
  }

  private void run(Lesson lesson, Referee referee) {
    clearLog.run();
    var history = new History();
    lesson.history().forEach(history::add);
    // Not closed, since that would close the console.
    Readline readline =
        Readline.builder(console.terminal()).withoutInputrc().history(history).open();
    configure(readline.editor(), lesson);
    readline.addTraceListener(log);
    readline.addTraceListener(referee);
    // Through the reader, so that the log's copy of the screen is cleared too.
    readline.printAnsi("\033[H\033[2J\033[3J");
    ReadRequest request =
        ReadRequest.prompt("$ ")
            .initialText(lesson.extras().undoTo().orElse(lesson.start()))
            .onStartup(editor -> prepare(editor, lesson));
    ReadResult result =
        readline.read(
            lesson.isMultiLine()
                ? request.validator(text -> true).continuationPrompt("  ")
                : request);
    if (!(result instanceof ReadResult.Cancelled) && !console.isClosed()) {
      referee.end();
    }
  }

  private static void configure(Editor editor, Lesson lesson) {
    editor.settings().set(Setting.EDITING_MODE, lesson.mode());
    editor.settings().set(Setting.DESKTOP_KEYS, lesson.extras().desktopKeys());
    editor.settings().set(Setting.EDIT_BY_ROW, lesson.isMultiLine());
    if (!lesson.extras().words().isEmpty()) {
      editor.setCompleter(Completer.words(lesson.extras().words()));
    }
  }

  private static void prepare(Editor editor, Lesson lesson) {
    if (lesson.mode() == EditingMode.VI) {
      editor.run("vi-movement-mode", 1);
    }
    editor.clearUndo();
    if (lesson.extras().undoTo().isPresent()) {
      editor.replace(0, editor.line().length(), lesson.start());
    }
    editor.setPoint(lesson.cursor());
  }
}
