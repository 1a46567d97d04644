package org.twinline.jediterm;

import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.twinline.readline.TextStyle;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

/** One run of an application behind a widget. */
final class Session {
  private final KeyStream keys = new KeyStream();
  private final ScreenText screen = new ScreenText();
  private final StreamTerminal terminal =
      StreamTerminal.openLocal(keys, screen, "xterm-256color", TerminalSize.DEFAULT);
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int status = 1;

  void start(Consumer<Terminal> application) {
    var thread = new Thread(() -> run(application), "twinline-jediterm");
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Consumer<Terminal> application) {
    try (terminal) {
      application.accept(terminal);
      status = 0;
    } catch (Throwable failure) {
      String report = TextStyle.PLAIN.apply("\nThe application failed: " + failure + "\n");
      screen.append(report.replace("\n", "\r\n"));
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    } finally {
      screen.end();
      finished.countDown();
    }
  }

  ScreenText screen() {
    return screen;
  }

  void type(byte[] bytes) {
    keys.add(bytes);
  }

  void resize(TerminalSize size) {
    terminal.resize(size);
  }

  int waitFor() throws InterruptedException {
    finished.await();
    return status;
  }

  void hangUp() {
    terminal.close();
    screen.discard();
  }
}
