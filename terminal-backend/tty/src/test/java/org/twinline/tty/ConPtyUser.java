package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.TerminalSize;

/** A person at a pseudoconsole. It redraws as it likes, so only the screen can be compared. */
final class ConPtyUser implements AutoCloseable {
  final PtyProcess child;
  private final Emulator screen = new Emulator(200, 100);

  ConPtyUser(PtyProcess.Builder builder) throws IOException {
    child = builder.size(new TerminalSize(screen.columns(), screen.rows())).start();
  }

  ConPtyUser type(String keys) throws IOException {
    child.getOutputStream().write(keys.getBytes(UTF_8));
    return this;
  }

  /** Reads until the screen shows the text, and returns the screen. */
  String await(String text) {
    try {
      while (!text().contains(text)) {
        if (!readMore()) {
          throw new IOException("the output ended");
        }
      }
      return text();
    } catch (IOException problem) {
      throw new AssertionError("No \"" + text + "\" in:\n" + text(), problem);
    }
  }

  /** Reads to the end, and returns the screen. */
  String rest() throws IOException {
    boolean more = true;
    while (more) {
      more = readMore();
    }
    return text();
  }

  private boolean readMore() throws IOException {
    byte[] bytes = new byte[4096];
    int count = child.getInputStream().read(bytes);
    screen.write(bytes, 0, Math.max(0, count));
    return count >= 0;
  }

  private String text() {
    return IntStream.range(0, screen.rows())
        .mapToObj(screen::rowText)
        .collect(Collectors.joining("\n"))
        .strip();
  }

  @Override
  public void close() {
    child.close();
  }
}
