package org.twinline.demo;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.twinline.demo.child.Child;
import org.twinline.readline.terminal.Terminal;

/** One toolkit's windows, as the command line uses them. */
public interface Windows {
  /**
   * Runs an application in a window, and returns when it has. Closing the window ends the
   * application's input.
   */
  void repl(String name, Consumer<Terminal> application) throws InterruptedException;

  /** Runs a child in a window, and returns its exit status. */
  int run(Child child) throws IOException, InterruptedException;

  /** Loads a toolkit. Until this is called, none is loaded. */
  static Windows of(Toolkit toolkit) {
    Map<Toolkit, Supplier<Windows>> toolkits = Map.of();
    Supplier<Windows> windows = toolkits.get(toolkit);
    if (windows == null) {
      throw new Failure("this build has no " + toolkit.name().toLowerCase(Locale.ROOT) + " window");
    }
    return windows.get();
  }

  /** What draws a window. */
  enum Toolkit {
    FX,
    SWING
  }
}
