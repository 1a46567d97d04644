package org.twinline.demo.window;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.twinline.console.Console;
import org.twinline.console.LinkOpener;
import org.twinline.demo.Failure;
import org.twinline.demo.Windows;
import org.twinline.demo.child.Child;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.TerminalType;
import org.twinline.tty.PtyProcess;

/** What {@code repl} and {@code run} do in a window, in either toolkit. */
public abstract class ConsoleWindows implements Windows {
  private volatile boolean completionPopup;

  ConsoleWindows() {}

  @Override
  public final void setCompletionPopup(boolean on) {
    completionPopup = on;
  }

  final boolean hasCompletionPopup() {
    return completionPopup;
  }

  /**
   * Shows a console in a new window. Closing the window closes the console.
   *
   * @return what takes the window away
   */
  abstract Runnable show(Console console, String name);

  /** Returns a window's title, given what the program has set. */
  static String title(String name, String programTitle) {
    return "Twinline: " + (programTitle.isEmpty() ? Failure.oneLine(name) : programTitle);
  }

  @Override
  public final void console(String name, Consumer<Console> application) {
    try (var console = new Console()) {
      console.setOnLink(LinkOpener.browser());
      Runnable hide = show(console, name);
      try {
        application.accept(console);
      } finally {
        hide.run();
      }
    }
  }

  @Override
  public final int run(Child child) throws IOException, InterruptedException {
    PtyProcess process;
    try (var console = new Console(TerminalType.XTERM_256COLOR, child.size())) {
      console.emulator().setPermissions(child.permissions());
      console.setOnLink(LinkOpener.browser());
      Runnable hide = show(console, child.command().get(0));
      // Programs size their pictures from the pixels of the pty, which the window has now measured.
      Emulator emulator = console.emulator();
      try (PtyProcess started = child.start(emulator.cellWidth(), emulator.cellHeight())) {
        process = started;
        console
            .attach(
                process.getInputStream(),
                process.getOutputStream(),
                size -> started.resize(size, emulator.cellWidth(), emulator.cellHeight()))
            .finished()
            .get();
        if (!console.isClosed()) {
          return process.waitFor();
        }
      } catch (ExecutionException problem) {
        throw new IOException("cannot read the command's output: " + problem.getMessage(), problem);
      } finally {
        hide.run();
      }
    }
    // The window was closed, and closing the pty has hung the child up.
    return process.waitFor();
  }
}
