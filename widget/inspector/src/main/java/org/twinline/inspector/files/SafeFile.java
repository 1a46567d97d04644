package org.twinline.inspector.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file so that a failure leaves the old content whole. */
public final class SafeFile {
  private SafeFile() {}

  /** Replaces a file's content. A link stays a link, and the permissions stay as they are. */
  public static void write(Path file, byte[] content) throws IOException {
    if (!Files.exists(file)) {
      Files.write(file, content);
      return;
    }
    Path real = file.toRealPath();
    if (!Files.isRegularFile(real)) {
      throw new IOException("it is not an ordinary file");
    } else if (!Files.isWritable(real)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = Files.createTempFile(real.getParent(), ".twinline", ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      PosixFileAttributeView permissions =
          Files.getFileAttributeView(real, PosixFileAttributeView.class);
      if (permissions != null) {
        Files.setPosixFilePermissions(draft, permissions.readAttributes().permissions());
      }
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
