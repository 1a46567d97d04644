package org.twinline.tty.internal.windows;

import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A pseudoconsole's output, between the thread that drains the pipe and the application. A read can
 * be interrupted, and closing lets the draining thread run to the end.
 */
final class ConPtyOutput extends InputStream {
  /** The child waits when this much is unread. */
  private static final int CAPACITY = 1 << 16;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final ByteBuffer unread = ByteBuffer.allocate(CAPACITY).flip();
  private boolean ended;
  private boolean closed;

  /** Copies the console's output until it ends. After {@link #close} it is dropped. */
  void drain(Pseudoconsole console) {
    byte[] block = new byte[CAPACITY / 4];
    for (int count = 0; count >= 0; ) {
      count = console.read(block);
      lock.lock();
      try {
        while (!closed && CAPACITY - unread.remaining() < count) {
          changed.awaitUninterruptibly();
        }
        ended = count < 0;
        if (!closed && !ended) {
          unread.compact().put(block, 0, count).flip();
        }
        changed.signalAll();
      } finally {
        lock.unlock();
      }
    }
  }

  @Override
  public int read() throws InterruptedIOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws InterruptedIOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (length == 0) {
      return 0;
    }
    lock.lock();
    try {
      while (!unread.hasRemaining() && !ended && !closed) {
        changed.await();
      }
      int count = Math.min(length, unread.remaining());
      unread.get(bytes, offset, count);
      changed.signalAll();
      return count == 0 ? -1 : count;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the child's output");
    } finally {
      lock.unlock();
    }
  }

  @Override
  public int available() {
    lock.lock();
    try {
      return unread.remaining();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void close() {
    lock.lock();
    try {
      closed = true;
      unread.limit(0);
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
