package org.twinline.console.run;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Run;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.streams.EditedInput;
import org.twinline.console.streams.InputEditor;
import org.twinline.console.streams.ProcessPump;
import org.twinline.console.streams.StreamPrinter;

/** Starts a console's runs, one at a time. */
public final class Runs {
  private final ConsoleDevice device;
  private final InputEditor editor;
  private final StreamPrinter printer;
  private @Nullable ConsoleRun latest;

  public Runs(ConsoleDevice device, InputEditor editor, StreamPrinter printer) {
    this.device = device;
    this.editor = editor;
    this.printer = printer;
  }

  public Run start(Run.Task task) {
    return begin(onChange -> new TaskProgram(task, editor.openForTask(onChange)));
  }

  public Run start(Process process) {
    return begin(
        onChange -> {
          EditedInput input = editor.openForProcess(onChange);
          return new ProcessProgram(
              process, new ProcessPump(device, printer, process, input), input);
        });
  }

  private synchronized Run begin(Function<Runnable, Program> program) {
    if (device.isClosed()) {
      throw new IllegalStateException("The console is closed");
    } else if (latest != null && latest.state() != Run.State.ENDED) {
      throw new IllegalStateException(
          "Another run has not ended on this console: wait for it, or close it first");
    }
    editor.discardKeys();
    editor.awaitEnding();
    device.setReadOnly(false);
    var run = new ConsoleRun(device, editor, printer, program);
    latest = run;
    run.start();
    return run;
  }
}
