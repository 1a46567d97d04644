package org.twinline.demo.apps;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.demo.Failure;
import org.twinline.readline.Readline;

/** Problems that do not end an application. They wait until there is a prompt to go above. */
final class Notices {
  private final boolean interactive;
  private final Consumer<String> errors;
  private final Queue<String> waiting = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Readline readline;

  Notices(boolean interactive, Consumer<String> errors) {
    this.interactive = interactive;
    this.errors = errors;
  }

  void post(String notice) {
    if (interactive) {
      waiting.add(Failure.oneLine(notice));
      show();
    } else {
      errors.accept(Failure.oneLine(notice));
    }
  }

  void showOn(Readline readline) {
    this.readline = readline;
    show();
  }

  private void show() {
    Readline reader = readline;
    for (String notice; reader != null && (notice = waiting.poll()) != null; ) {
      reader.println(notice);
    }
  }
}
