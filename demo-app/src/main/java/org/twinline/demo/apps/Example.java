package org.twinline.demo.apps;

import java.util.Locale;
import org.twinline.readline.Readline;

/** The example applications. Each takes an open reader, so it runs on any terminal. */
public enum Example {
  ECHO;

  /** Returns the name that {@code --app} takes, and that {@code $if} tests in an inputrc. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Runs until the input ends. */
  public void run(Readline readline) {
    switch (this) {
      case ECHO -> Echo.run(readline);
    }
  }
}
