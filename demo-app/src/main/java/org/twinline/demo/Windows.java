package org.twinline.demo;

import java.io.IOException;
import java.util.function.Consumer;
import org.twinline.console.Console;
import org.twinline.demo.child.Child;
import org.twinline.demo.window.FxWindows;
import org.twinline.demo.window.SwingWindows;
import org.twinline.readline.terminal.Terminal;

/** One toolkit's windows, as the command line uses them. */
public interface Windows {
  /**
   * Runs an application in a window, and returns when it has. Closing the window ends the
   * application's input.
   */
  default void repl(String name, Consumer<Terminal> application) throws InterruptedException {
    console(name, console -> application.accept(console.terminal()));
  }

  /** Like {@link #repl}, for an application that needs the whole console. */
  void console(String name, Consumer<Console> application) throws InterruptedException;

  /** Runs a child in a window, and returns its exit status. */
  int run(Child child) throws IOException, InterruptedException;

  /** Sets whether the windows that open from now on show completions in a pop-up. */
  void setCompletionPopup(boolean on);

  /** Loads a toolkit. Until this is called, none is loaded. */
  static Windows of(Toolkit toolkit) {
    return switch (toolkit) {
      case FX -> FxWindows.start();
      case SWING -> SwingWindows.start();
    };
  }

  /** What draws a window. */
  enum Toolkit {
    FX,
    SWING
  }
}
