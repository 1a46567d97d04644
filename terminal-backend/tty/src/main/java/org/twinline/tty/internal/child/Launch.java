package org.twinline.tty.internal.child;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What to start, and where.
 *
 * @param directory the working folder, or the empty path for this process's own
 */
public record Launch(
    List<String> command, Map<String, String> environment, Path directory, WindowSize size) {
  /** Returns the working folder as an absolute path. */
  public Path folder() {
    return directory.toAbsolutePath();
  }

  /** Returns whether the child stays in this process's folder, which the JVM may misspell. */
  public boolean inheritsFolder() {
    return directory.toString().isEmpty();
  }

  /** Refuses what no system can start. */
  public void check() throws IOException {
    if (!inheritsFolder() && !Files.isDirectory(directory)) {
      throw failure("there is no folder " + folder());
    }
    if (Stream.of(command, environment.keySet(), environment.values())
        .anyMatch(texts -> texts.stream().anyMatch(text -> text.indexOf('\0') >= 0))) {
      throw failure("an argument or a variable holds a NUL character");
    }
  }

  /** Returns an exception that names the program and the reason. */
  public IOException failure(String reason) {
    return new IOException("cannot run " + command.get(0) + ": " + reason);
  }

  /** Returns an exception that names the program and the reason. */
  public IOException failure(String reason, Throwable cause) {
    IOException failure = failure(reason);
    failure.initCause(cause);
    return failure;
  }
}
