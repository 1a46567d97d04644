package org.twinline.readline.internal.history.file;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

/** A file that no other process or thread is changing, for as long as this is open. */
public final class LockedFile implements AutoCloseable {
  /** How long to wait for a process that holds the lock, and may have been suspended with it. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** While the file keeps changing, no holder is stuck: others have only been quicker. */
  private static final Duration PATIENCE_WITH_BUSY_FILE = Duration.ofSeconds(10);

  /** Pauses grow up to this, since trying for the lock takes time away from its holder. */
  private static final int LONGEST_PAUSE_MILLIS = 20;

  /** Windows enforces locks, so this is a byte that no one reads. Every release locks the same. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  /**
   * A lock belongs to the whole process, and closing any channel on its file releases it. So the
   * threads of a JVM take turns. One thread may open a file, and another close it.
   */
  private static final Semaphore TURN = new Semaphore(1);

  private enum Lock {
    TAKEN,
    BUSY,
    ALREADY_OURS,
    UNSUPPORTED
  }

  private final Path path;
  private final FileChannel channel;
  private final FileChannel reader;
  private final boolean locked;
  private Bytes bytes;
  private boolean closed;

  private LockedFile(Path path, FileChannel channel, FileChannel reader, boolean locked)
      throws IOException {
    this.path = path;
    this.channel = channel;
    this.reader = reader;
    this.locked = locked;
    bytes = ChannelBytes.of(reader);
  }

  /** Opens a file, creating it if it is to be written. When patience runs out it is not locked. */
  public static LockedFile open(Path path, boolean writable) throws IOException {
    prepare(path, writable);
    TURN.acquireUninterruptibly();
    try {
      long start = System.nanoTime();
      long lastChange = start;
      long size = -1;
      for (int pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
        LockedFile file = attempt(path, writable);
        long now = System.nanoTime();
        lastChange = file.bytes.size() == size ? lastChange : now;
        size = file.bytes.size();
        if (file.locked
            || now - lastChange > PATIENCE.toNanos()
            || now - start > PATIENCE_WITH_BUSY_FILE.toNanos()) {
          return file;
        }
        file.closeChannels();
        LockSupport.parkNanos(Duration.ofMillis(pause).toNanos());
      }
    } catch (IOException | RuntimeException | Error e) {
      TURN.release();
      throw e;
    }
  }

  private static void prepare(Path path, boolean writable) throws IOException {
    Path folder = path.getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    } else if (PosixFiles.isPipe(path)) {
      throw new IOException("it is a pipe, and opening it would wait for the other end");
    } else if (writable && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  private static LockedFile attempt(Path path, boolean writable) throws IOException {
    FileChannel channel =
        writable ? PosixFiles.openPrivately(path, CREATE, APPEND) : FileChannel.open(path);
    try {
      Lock lock = tryLock(channel, writable);
      FileChannel reader = FileChannel.open(path, READ);
      // Another process may have replaced the file before we locked it. Java cannot ask which file
      // a channel is on, but it does refuse a second lock on the same one.
      boolean current = lock == Lock.TAKEN && tryLock(reader, false) == Lock.ALREADY_OURS;
      return new LockedFile(path, channel, reader, current || lock == Lock.UNSUPPORTED);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Returns the bytes that the file had when it was opened. */
  public Bytes bytes() {
    return bytes;
  }

  /** Returns {@link #bytes}, with any rewrite that a crash cut off finished or undone. */
  public Bytes content() throws IOException {
    // The content is passed over several times, so a short file is better read once.
    copyIfShort();
    return InPlaceRewrite.recovered(bytes);
  }

  /** Closes a short file at once. Its bytes can still be read. */
  public void closeIfShort() throws IOException {
    if (bytes.size() <= Bytes.CHUNK) {
      try (this) {
        copyIfShort();
      }
    }
  }

  private void copyIfShort() throws IOException {
    if (bytes.size() <= Bytes.CHUNK) {
      bytes = Bytes.ofRaw(bytes.readRaw(0, Bytes.CHUNK));
    }
  }

  /** Returns whether the file's own bytes are what {@link #content} gave. */
  public boolean holds(Bytes content) {
    // Mending always leaves a marker out.
    return content.size() == bytes.size();
  }

  /** Adds all of the bytes or, on a full disk, none. */
  public void append(Bytes added) throws IOException {
    if (locked) {
      ChannelBytes.append(channel, added, true);
      return;
    }
    // The lock's holder may have renamed another file into place since this one was opened.
    try (FileChannel current = PosixFiles.openPrivately(path, CREATE, APPEND)) {
      ChannelBytes.append(current, added, false);
    }
  }

  /** Returns false if patience ran out, so that another process may be changing the file. */
  public boolean isLocked() {
    return locked;
  }

  /**
   * Replaces the content, keeping the file's owner, mode and links. A crash leaves the old content
   * or the new. The lock may be gone afterwards, so this must be the last use of the file.
   */
  public void replace(Bytes content) throws IOException {
    if (!locked) {
      throw new IOException("another process keeps it locked");
    }
    if (!RenameRewrite.tryReplace(path, reader, bytes.size(), content)) {
      try (FileChannel file = FileChannel.open(path, READ, WRITE)) {
        InPlaceRewrite.replace(file, bytes.size(), content);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      closeChannels();
    } finally {
      TURN.release();
    }
  }

  private void closeChannels() throws IOException {
    try (channel) {
      reader.close();
    }
  }

  private static Lock tryLock(FileChannel channel, boolean exclusive) {
    try {
      return channel.tryLock(LOCKED_BYTE, 1, !exclusive) == null ? Lock.BUSY : Lock.TAKEN;
    } catch (OverlappingFileLockException e) {
      return Lock.ALREADY_OURS;
    } catch (IOException e) {
      return Lock.UNSUPPORTED;
    }
  }
}
