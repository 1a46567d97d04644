package org.twinline.fuzz;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Places that keep fuzzed file names away from real files. */
final class Scratch {
  private static @Nullable FileSystem empty;

  private Scratch() {}

  /** Returns a file in the working folder, which is the fuzzer's own. */
  static Path file(String name) {
    return Path.of("scratch-" + name).toAbsolutePath();
  }

  static synchronized FileSystem emptyFileSystem() throws IOException {
    if (empty == null) {
      empty =
          FileSystems.newFileSystem(
              file(ProcessHandle.current().pid() + ".zip"), Map.of("create", "true"));
    }
    return empty;
  }
}
