package org.twinline.readline.internal.history.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** What only POSIX systems say about a file, with a harmless answer on the others. */
final class PosixFiles {
  /** {@code S_IFMT} and {@code S_IFIFO}, which are the same on Linux, macOS and the BSDs. */
  private static final int TYPE_MASK = 0xF000;

  private static final int PIPE = 0x1000;

  private PosixFiles() {}

  static boolean isPosix(Path path) {
    return supports(path, "posix");
  }

  static int linkCount(Path path) throws IOException {
    return supports(path, "unix") ? (Integer) Files.getAttribute(path, "unix:nlink") : 1;
  }

  static boolean isPipe(Path path) throws IOException {
    return supports(path, "unix")
        && !Files.isRegularFile(path)
        && Files.exists(path)
        && ((Integer) Files.getAttribute(path, "unix:mode") & TYPE_MASK) == PIPE;
  }

  /** Opens a file. If that creates it, only its owner may read it. */
  static FileChannel openPrivately(Path path, OpenOption... options) throws IOException {
    if (!isPosix(path)) {
      return FileChannel.open(path, options);
    }
    var mode = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
    return FileChannel.open(path, Set.of(options), mode);
  }

  private static boolean supports(Path path, String view) {
    return path.getFileSystem().supportedFileAttributeViews().contains(view);
  }
}
