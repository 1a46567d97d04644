package org.twinline.jediterm;

import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;

/** The widget's keys. It has no limit, because the widget's thread must never wait. */
final class KeyStream extends InputStream {
  private final Queue<ByteBuffer> chunks = new ArrayDeque<>();
  private boolean closed;

  synchronized void add(byte[] bytes) {
    if (!closed && bytes.length > 0) {
      chunks.add(ByteBuffer.wrap(bytes.clone()));
      notifyAll();
    }
  }

  @Override
  public int read() throws InterruptedIOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws InterruptedIOException {
    try {
      while (chunks.isEmpty() && !closed) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    if (closed) {
      return -1;
    }
    ByteBuffer chunk = chunks.element();
    int count = Math.min(length, chunk.remaining());
    if (!chunk.get(bytes, offset, count).hasRemaining()) {
      chunks.remove();
    }
    return count;
  }

  @Override
  public synchronized void close() {
    closed = true;
    chunks.clear();
    notifyAll();
  }
}
