package org.twinline.tty.internal.posix;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.ReentrantLock;
import org.twinline.tty.internal.driver.Threads;

/**
 * Writes to a descriptor through a channel, which can do two things that a stream cannot. It tells
 * how much a descriptor with {@code O_NONBLOCK} took, and closing it ends a write that is blocked.
 */
final class DescriptorOutput {
  private static final int LARGEST_WRITE = 1 << 13;

  private static final int LONGEST_PAUSE_MILLIS = 20;

  private final FileDescriptor descriptor;

  /** One writer at a time, so that an interruption closes no channel that another is using. */
  private final ReentrantLock writing = new ReentrantLock();

  /** Given any other kind, the channel would look for one of these in each write. */
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(LARGEST_WRITE);

  private volatile FileChannel channel;
  private boolean closed;

  DescriptorOutput(FileDescriptor descriptor) {
    this.descriptor = descriptor;
    this.channel = new KeptOpen(descriptor).getChannel();
  }

  /** Writes all the bytes. An interruption is kept for later. */
  void write(byte[] bytes, int offset, int length) throws IOException {
    writing.lock();
    try {
      writeAlone(bytes, offset, length);
    } finally {
      writing.unlock();
    }
  }

  private void writeAlone(byte[] bytes, int offset, int length) throws IOException {
    for (int at = offset, end = offset + length; at < end; at += LARGEST_WRITE) {
      buffer.clear().put(bytes, at, Math.min(LARGEST_WRITE, end - at)).flip();
      drain();
    }
  }

  private void drain() throws IOException {
    boolean interrupted = false;
    try {
      FileChannel current = openChannel();
      for (int pause = 0; buffer.hasRemaining(); ) {
        interrupted |= Thread.interrupted();
        try {
          pause = current.write(buffer) > 0 ? 0 : Math.min(pause + 1, LONGEST_PAUSE_MILLIS);
        } catch (ClosedByInterruptException early) {
          current = openChannel(); // The buffer's position shows how far the write came.
        } catch (ClosedChannelException aborted) {
          throw new IOException("the terminal is closed", aborted);
        }
        if (pause > 0) {
          Threads.pause(pause);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Makes the write that is under way fail. */
  void abort() {
    try {
      channel.close();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Makes this write and all later ones fail. The descriptor stays open. */
  void close() {
    synchronized (this) {
      closed = true;
    }
    abort();
  }

  private synchronized FileChannel openChannel() throws IOException {
    if (closed) {
      throw new IOException("the terminal is closed");
    }
    if (!channel.isOpen()) {
      channel = new KeptOpen(descriptor).getChannel();
    }
    return channel;
  }

  /** A channel closes its descriptor through the stream that it came from. This one refuses. */
  private static final class KeptOpen extends FileOutputStream {
    KeptOpen(FileDescriptor descriptor) {
      super(descriptor);
    }

    @Override
    public void close() {}
  }
}
