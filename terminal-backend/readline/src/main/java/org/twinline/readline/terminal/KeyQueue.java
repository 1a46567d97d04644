package org.twinline.readline.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalInput.Signal;

/** The input that a {@link StreamTerminal} has received, and its reader has not yet taken. */
final class KeyQueue {
  /** When this much waits, the sender must wait too. */
  private static final int CAPACITY = 1 << 16;

  private final byte interruptKey;
  private final ByteBuffer waiting = ByteBuffer.allocate(CAPACITY).flip();
  private @Nullable Runnable interruptHandler;
  private @Nullable IOException failure;
  private boolean raw;
  private boolean interruptEnabled;
  private boolean resized;
  private boolean woken;
  private boolean ended;
  private boolean closed;

  KeyQueue(byte interruptKey) {
    this.interruptKey = interruptKey;
  }

  /** Returns the interrupt handler if the caller must run it. */
  synchronized @Nullable Runnable add(byte[] bytes, int count) throws InterruptedException {
    int start = 0;
    for (int i = 0; !raw && interruptHandler != null && i < count; i++) {
      if (bytes[i] == interruptKey) {
        waiting.position(waiting.limit()); // As on a tty, the key discards type-ahead.
        start = i + 1;
      }
    }
    while (!closed && waiting.remaining() + count - start > CAPACITY) {
      wait();
    }
    if (closed) {
      return null;
    }
    waiting.compact().put(bytes, start, count - start).flip();
    notifyAll();
    return start > 0 ? interruptHandler : null;
  }

  synchronized TerminalInput take(int limit, long timeoutMillis) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    long nanos = TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
    TerminalInput input = poll(limit);
    while (input == Signal.NOTHING && nanos > 0) {
      if (woken) {
        woken = false;
        break;
      }
      long start = System.nanoTime();
      TimeUnit.NANOSECONDS.timedWait(this, nanos);
      nanos -= System.nanoTime() - start;
      input = poll(limit);
    }
    return input;
  }

  private TerminalInput poll(int limit) {
    if (closed) {
      return Signal.END;
    }
    if (resized) {
      resized = false;
      return Signal.RESIZE;
    }
    if (!waiting.hasRemaining()) {
      IOException problem = failure;
      failure = null;
      if (problem != null) {
        throw new UncheckedIOException(problem);
      }
      return ended ? Signal.END : Signal.NOTHING;
    }
    // A reader that takes no bytes would never get as far as the interrupt key.
    int reach = limit == 0 ? waiting.remaining() : Math.min(limit, waiting.remaining());
    int count = 0;
    while (count < reach && !isInterrupt(waiting.get(waiting.position() + count))) {
      count++;
    }
    if (limit == 0 && count == reach) {
      return Signal.NOTHING;
    }
    notifyAll();
    if (limit == 0 || count == 0) {
      waiting.position(waiting.position() + count + 1);
      return Signal.INTERRUPT;
    }
    byte[] bytes = new byte[count];
    waiting.get(bytes);
    return new TerminalInput.Bytes(bytes);
  }

  private boolean isInterrupt(byte key) {
    return key == interruptKey && raw && interruptEnabled;
  }

  synchronized void setRaw(boolean raw) {
    this.raw = raw;
    interruptEnabled = true;
  }

  synchronized void setInterruptEnabled(boolean enabled) {
    interruptEnabled = enabled;
  }

  synchronized void setInterruptHandler(@Nullable Runnable handler) {
    interruptHandler = handler;
  }

  synchronized @Nullable Runnable interruptHandler() {
    return interruptHandler;
  }

  synchronized void resized() {
    resized = true;
    notifyAll();
  }

  synchronized void wake() {
    woken = true;
    notifyAll();
  }

  /** Ends the input behind the bytes that wait. A failure is reported there, once. */
  synchronized void end(@Nullable IOException failure) {
    this.failure = failure;
    ended = true;
    notifyAll();
  }

  /** Returns whether this call closed the queue. */
  synchronized boolean close() {
    boolean first = !closed;
    closed = true;
    notifyAll();
    return first;
  }

  synchronized boolean isClosed() {
    return closed;
  }
}
