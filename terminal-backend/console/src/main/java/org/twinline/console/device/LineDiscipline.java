package org.twinline.console.device;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;

/**
 * What the kernel's tty driver does for input: it queues keys until someone reads them, and turns
 * the interrupt key into a signal. Keys typed between reads are neither echoed nor edited, so the
 * next read gets them exactly as they were typed. No method but the waits ever blocks.
 */
final class LineDiscipline {
  /** Replies are dropped beyond this backlog: output must not fill the heap with its own echo. */
  static final int MAX_REPLY_BACKLOG = 1 << 16;

  private static final long ABANDONMENT_CHECK_MILLIS = 1000;
  private static final int INTERRUPT_KEY = SpecialKeys.DEFAULT.interrupt();

  private final ArrayDeque<byte[]> chunks = new ArrayDeque<>();
  private final Runnable interruptOutsideRead;
  private final BooleanSupplier abandoned;
  private int taken;
  private long pending;
  private boolean raw;
  private boolean signalKeys = true;
  private boolean interrupted;
  private boolean resized;
  private boolean woken;
  private boolean closed;

  /**
   * Creates an empty queue.
   *
   * @param interruptOutsideRead answers the interrupt key outside raw mode, and must not block
   * @param abandoned tells a waiting reader that no key can ever come
   */
  LineDiscipline(Runnable interruptOutsideRead, BooleanSupplier abandoned) {
    this.interruptOutsideRead = interruptOutsideRead;
    this.abandoned = abandoned;
  }

  /** Takes keys. As on a tty, the interrupt key discards whatever was typed before it. */
  synchronized void type(byte[] keys) {
    int start = 0;
    for (int i = 0; i < keys.length && signalKeys; i++) {
      if (keys[i] == INTERRUPT_KEY) {
        start = i + 1;
        chunks.clear();
        taken = 0;
        pending = 0;
        if (raw) {
          interrupted = true;
        } else {
          interruptOutsideRead.run();
        }
      }
    }
    add(Arrays.copyOfRange(keys, start, keys.length));
  }

  /** Takes the terminal's answer to a query. */
  synchronized void reply(byte[] bytes) {
    if (pending < MAX_REPLY_BACKLOG) {
      add(bytes);
    }
  }

  private void add(byte[] bytes) {
    if (bytes.length > 0 && !closed) {
      chunks.add(bytes);
      pending += bytes.length;
    }
    notifyAll();
  }

  /** Does what {@link Terminal#read} describes. */
  synchronized TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      TerminalInput found = poll(limit);
      if (found != null) {
        return found;
      }
      long left = timeoutMillis - (System.nanoTime() - start) / 1_000_000;
      if (left <= 0) {
        return Signal.NOTHING;
      } else if (woken) {
        woken = false;
        return Signal.NOTHING;
      }
      wait(Math.min(left, ABANDONMENT_CHECK_MILLIS));
      closed |= abandoned.getAsBoolean();
    }
  }

  private @Nullable TerminalInput poll(int limit) {
    if (closed) {
      return Signal.END;
    } else if (interrupted) {
      interrupted = false;
      return Signal.INTERRUPT;
    } else if (resized) {
      resized = false;
      return Signal.RESIZE;
    }
    return limit > 0 && pending > 0 ? new TerminalInput.Bytes(take(limit)) : null;
  }

  private byte[] take(int limit) {
    byte[] bytes = new byte[(int) Math.min(limit, pending)];
    for (int filled = 0; filled < bytes.length; ) {
      byte[] first = chunks.getFirst();
      int count = Math.min(first.length - taken, bytes.length - filled);
      System.arraycopy(first, taken, bytes, filled, count);
      filled += count;
      taken += count;
      if (taken == first.length) {
        chunks.removeFirst();
        taken = 0;
      }
    }
    pending -= bytes.length;
    return bytes;
  }

  /** Waits, without taking anything, until there is a key to read or none can come. */
  synchronized void awaitKey() throws InterruptedException {
    while (pending == 0 && !closed) {
      wait(ABANDONMENT_CHECK_MILLIS);
      closed |= abandoned.getAsBoolean();
    }
  }

  synchronized void setRaw(boolean raw) {
    this.raw = raw;
    signalKeys = true;
    if (!raw && interrupted) {
      interrupted = false;
      interruptOutsideRead.run();
    }
  }

  synchronized void setSignalKeys(boolean enabled) {
    signalKeys = enabled || !raw;
  }

  synchronized boolean isRaw() {
    return raw;
  }

  /** Tells the reader. The next one looks at the size anyway, so it needs no signal. */
  synchronized void resized() {
    resized |= raw;
    notifyAll();
  }

  synchronized void wake() {
    woken = true;
    notifyAll();
  }

  synchronized void close() {
    closed = true;
    chunks.clear();
    pending = 0;
    notifyAll();
  }
}
