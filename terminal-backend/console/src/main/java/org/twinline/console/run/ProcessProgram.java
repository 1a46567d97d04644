package org.twinline.console.run;

import java.io.InputStream;
import java.util.function.IntConsumer;
import org.twinline.console.Run;
import org.twinline.console.streams.EditedInput;
import org.twinline.console.streams.ProcessPump;

/** A program in a process on pipes. */
record ProcessProgram(Process process, ProcessPump pump, EditedInput input) implements Program {
  @Override
  public InputStream in() {
    return InputStream.nullInputStream();
  }

  @Override
  public void start(Run run, IntConsumer onExit) {
    pump.run(
        () -> {
          if (process.isAlive()) {
            run.close(); // The console has closed.
          } else {
            onExit.accept(process.exitValue());
          }
        });
  }

  @Override
  public void askToStop() {
    pump.terminate();
  }

  @Override
  public void cutOff() {
    pump.cutOff();
  }

  @Override
  public void kill() {
    pump.cutOff();
    pump.kill();
  }
}
