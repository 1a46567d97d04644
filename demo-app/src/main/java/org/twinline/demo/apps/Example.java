package org.twinline.demo.apps;

import java.util.Locale;
import org.twinline.demo.apps.files.FileManager;
import org.twinline.readline.Readline;
import org.twinline.repl.JavaRepl;

/** The example applications. Each takes an open reader, so it runs on any terminal. */
public enum Example {
  JAVA,
  ECHO,
  FILES;

  /** Returns the name that {@code --app} takes, and that {@code $if} tests in an inputrc. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Runs until the input ends. */
  public void run(Readline readline) {
    switch (this) {
      case JAVA -> JavaRepl.on(readline).inSecondJvm().run();
      case ECHO -> Echo.run(readline);
      case FILES -> FileManager.run(readline);
    }
  }
}
