package org.twinline.readline.internal.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.twinline.readline.history.History;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Predicate;

/** A history file that other processes may share. It is open only during a call. */
final class HistoryFile {
  private interface Access<T> {
    T to(LockedFile file) throws IOException;
  }

  private final Path path;

  /** A length at which the file ended with a whole entry. Only what lies beyond needs a look. */
  private long soundSize;

  HistoryFile(Path path) {
    this.path = path.toAbsolutePath();
  }

  /** Returns the decoded entries. A file that does not exist yet, or a device, has none. */
  Entries load() throws IOException {
    if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
      return new Entries();
    }
    byte[] bytes = access(false, HistoryFile::content);
    HistoryFormat.Content content = HistoryFormat.parse(bytes);
    soundSize = content.cutOff() ? 0 : bytes.length;
    Entries entries = content.entries();
    for (int i = 0; i < entries.size(); i++) {
      entries.setText(i, HistoryFormat.fromRaw(entries.text(i)));
    }
    return entries;
  }

  /** Adds an entry, with its time if that is asked for or the file has times already. */
  void append(String text, long time, boolean timestamp) throws IOException {
    String raw = HistoryFormat.toRaw(text);
    if (!access(true, file -> tryAppend(file, raw, time, timestamp))) {
      rewrite(
          entries -> {
            entries.add(raw, timestamp || hasTimes(entries) ? time : Entries.NO_TIME);
            return true;
          });
    }
  }

  /** Lets {@code edit} change the file's raw entries, and saves them if it returns true. */
  void rewrite(Predicate<Entries> edit) throws IOException {
    if (Files.isRegularFile(path)) {
      access(
          true,
          file -> {
            Entries entries = HistoryFormat.parse(content(file)).entries();
            boolean changed = edit.test(entries);
            if (changed) {
              byte[] bytes = HistoryFormat.format(entries);
              file.replace(bytes);
              soundSize = bytes.length;
            }
            return changed;
          });
    }
  }

  private static boolean hasTimes(Entries entries) {
    return entries.size() > 0 && entries.time(0) != Entries.NO_TIME;
  }

  /** Returns false if the file has to be converted or mended instead. */
  private boolean tryAppend(LockedFile file, String raw, long time, boolean timestamp)
      throws IOException {
    long size = file.size();
    byte[] head = file.read(0, (int) Math.min(size, HistoryFormat.HEAD_BYTES));
    int last = size == 0 ? '\n' : file.read(size - 1, 1)[0];
    if (HistoryFormat.needsConversion(head, last)
        || (last != '\n' && HistoryFormat.hasReturnsOnly(content(file)))
        || isCutOff(file, size)) {
      return false;
    }
    var lines = new StringBuilder(last == '\n' ? "" : "\n");
    HistoryFormat.append(lines, raw, time, timestamp || HistoryFormat.hasTimestamps(head));
    byte[] bytes = lines.toString().getBytes(ISO_8859_1);
    if (HistoryFormat.wouldLookWide(head, bytes)) {
      return false;
    }
    file.append(bytes);
    soundSize = size + bytes.length;
    return true;
  }

  /** Returns whether the file ends in the middle of a counted entry, as a crash can leave it. */
  private boolean isCutOff(LockedFile file, long size) throws IOException {
    if (size > History.MAX_FILE_BYTES) {
      return false;
    }
    long from = soundSize <= size ? soundSize : 0;
    String unseen = new String(file.read(from, (int) (size - from)), ISO_8859_1);
    return Timestamp.mayHaveCount(unseen) && HistoryFormat.parse(content(file)).cutOff();
  }

  private static byte[] content(LockedFile file) throws IOException {
    long size = file.size();
    if (size > History.MAX_FILE_BYTES) {
      throw new IOException("it is larger than the limit of " + History.MAX_FILE_BYTES + " bytes");
    }
    return file.read(0, (int) size);
  }

  private <T> T access(boolean writable, Access<T> access) throws IOException {
    // A pending interrupt would close the channel and lose the entry.
    boolean interrupted = Thread.interrupted();
    try {
      prepare(writable);
      // File locks belong to the process, so its threads take turns.
      synchronized (HistoryFile.class) {
        try (LockedFile file = LockedFile.open(path, writable)) {
          return access.to(file);
        }
      }
    } catch (IOException e) {
      String verb = writable ? "write" : "read";
      throw new IOException("cannot " + verb + " the history file " + path + ": " + reason(e), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void prepare(boolean writable) throws IOException {
    Path folder = path.getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    } else if (writable && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return e.getMessage() == null ? e.toString() : e.getMessage();
  }
}
