package org.twinline.readline.internal.history;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * A file that no other process is changing, for as long as this is open.
 *
 * <p>The lock belongs to the whole process, and closing any channel on the file releases it. So a
 * JVM must have only one of these open at a time.
 */
final class LockedFile implements AutoCloseable {
  /** How long to wait for a process that holds the lock, and may have been suspended with it. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final Duration RETRY_PAUSE = Duration.ofMillis(1);

  /** The JDK copies each transfer through a native buffer of its size, which it then keeps. */
  private static final int CHUNK_BYTES = 1 << 20;

  // Windows enforces locks, so lock a byte that no one will ever read.
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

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

  private LockedFile(Path path, FileChannel channel, FileChannel reader, boolean locked) {
    this.path = path;
    this.channel = channel;
    this.reader = reader;
    this.locked = locked;
  }

  /** Opens a file, creating it if it is to be written. When patience runs out it is not locked. */
  static LockedFile open(Path path, boolean writable) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      LockedFile file = attempt(path, writable);
      if (file.locked || System.nanoTime() - deadline > 0) {
        return file;
      }
      file.close();
      LockSupport.parkNanos(RETRY_PAUSE.toNanos());
    }
  }

  private static LockedFile attempt(Path path, boolean writable) throws IOException {
    FileChannel channel = writable ? openPrivately(path, CREATE, APPEND) : FileChannel.open(path);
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

  long size() throws IOException {
    return reader.size();
  }

  byte[] read(long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.position() < length) {
      bytes.limit(Math.min(length, bytes.position() + CHUNK_BYTES));
      if (reader.read(bytes, position + bytes.position()) < 0) {
        throw new IOException("another program shortened it meanwhile");
      }
    }
    return bytes.array();
  }

  /** Adds all of the bytes or, on a full disk, none. */
  void append(byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      write(channel, buffer);
    } catch (IOException e) {
      if (buffer.position() > 0 && locked) {
        channel.truncate(channel.size() - buffer.position());
      }
      throw e;
    }
  }

  /** Replaces the content atomically, keeping the file's owner and mode, and any link to it. */
  void replace(byte[] bytes) throws IOException {
    if (!locked) {
      throw new IOException("another process keeps it locked");
    }
    Path target = path.toRealPath();
    Path draft = target.resolveSibling(target.getFileName() + ".twinline-new");
    Files.deleteIfExists(draft);
    try {
      try (FileChannel out = openPrivately(draft, CREATE_NEW, WRITE)) {
        write(out, ByteBuffer.wrap(bytes));
        out.force(false);
      }
      copyOwnerAndMode(target, draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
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

  private static void write(FileChannel out, ByteBuffer bytes) throws IOException {
    while (bytes.position() < bytes.capacity()) {
      bytes.limit(Math.min(bytes.capacity(), bytes.position() + CHUNK_BYTES));
      out.write(bytes);
    }
  }

  private static FileChannel openPrivately(Path path, OpenOption... options) throws IOException {
    if (!path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return FileChannel.open(path, options);
    }
    var mode = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
    return FileChannel.open(path, Set.of(options), mode);
  }

  private static void copyOwnerAndMode(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributes present = view.readAttributes();
    view.setPermissions(wanted.permissions());
    if (!present.group().equals(wanted.group())) {
      view.setGroup(wanted.group());
    }
    if (!present.owner().equals(wanted.owner())) {
      view.setOwner(wanted.owner());
    }
  }
}
