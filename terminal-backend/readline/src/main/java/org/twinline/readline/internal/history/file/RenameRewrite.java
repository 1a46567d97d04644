package org.twinline.readline.internal.history.file;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Replaces a file by a new one, in one step, so that no other program sees it half written. */
final class RenameRewrite {
  private RenameRewrite() {}

  /**
   * Returns false, with nothing changed, unless the new file can stand in for the old in every way.
   * It cannot on Windows, which renames nothing over an open file; nor if the file has hard links,
   * its folder is not writable, or its owner or group is not ours to give.
   *
   * @param knownSize how much of the old file {@code content} stands for. What was appended since,
   *     without the lock, is carried over.
   */
  static boolean tryReplace(Path path, FileChannel old, long knownSize, Bytes content)
      throws IOException {
    Path target = path.toRealPath();
    if (!PosixFiles.isPosix(target) || PosixFiles.linkCount(target) > 1) {
      return false;
    }
    Path draft = target.resolveSibling(target.getFileName() + ".twinline-new");
    long carried;
    try {
      Files.deleteIfExists(draft);
      try (FileChannel out = PosixFiles.openPrivately(draft, CREATE_NEW, WRITE)) {
        copyOwnerAndMode(target, draft);
        ChannelBytes.write(out, 0, content);
        out.force(false);
        Bytes late = after(old, knownSize);
        ChannelBytes.write(out, content.size(), late);
        carried = knownSize + late.size();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException refused) {
      if (Files.isRegularFile(draft) && Files.isWritable(draft.resolveSibling("."))) {
        Files.deleteIfExists(draft);
      }
      return false;
    }
    Bytes last = after(old, carried);
    if (last.size() > 0) {
      try (FileChannel out = FileChannel.open(target, APPEND)) {
        ChannelBytes.append(out, last, false);
      }
    }
    return true;
  }

  private static Bytes after(FileChannel file, long position) throws IOException {
    Bytes all = ChannelBytes.of(file);
    return all.slice(position, Math.max(position, all.size()));
  }

  private static void copyOwnerAndMode(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributes present = view.readAttributes();
    if (!present.group().equals(wanted.group())) {
      view.setGroup(wanted.group());
    }
    view.setPermissions(wanted.permissions());
    if (!present.owner().equals(wanted.owner())) {
      view.setOwner(wanted.owner());
    }
  }
}
