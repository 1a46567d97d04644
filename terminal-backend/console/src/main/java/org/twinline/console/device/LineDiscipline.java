package org.twinline.console.device;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;

/**
 * What the kernel's tty driver does for input: it queues keys until someone reads them, and turns
 * the interrupt key into a signal. It neither echoes nor edits, so a read gets the keys exactly as
 * they were typed. No method but the waits ever blocks.
 */
public final class LineDiscipline {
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
        discard();
        if (raw) {
          interrupted = true;
        } else {
          interruptOutsideRead.run();
        }
      }
    }
    add(Arrays.copyOfRange(keys, start, keys.length));
  }

  /** Returns whether typing these keys would raise an interrupt. */
  synchronized boolean interruptsOn(byte[] keys) {
    for (int i = 0; i < keys.length && signalKeys; i++) {
      if (keys[i] == INTERRUPT_KEY) {
        return true;
      }
    }
    return false;
  }

  /** Drops the keys that wait. */
  public synchronized void discard() {
    chunks.clear();
    taken = 0;
    pending = 0;
  }

  /** Has keys read next, before those that wait. */
  public synchronized void putBack(byte[] keys) {
    if (keys.length > 0 && !closed) {
      if (taken > 0) {
        byte[] first = chunks.removeFirst();
        chunks.addFirst(Arrays.copyOfRange(first, taken, first.length));
        taken = 0;
      }
      chunks.addFirst(keys);
      pending += keys.length;
      notifyAll();
    }
  }

  public synchronized boolean hasKeys() {
    return pending > 0;
  }

  /** Returns whether the last read ended where a key or a paste does. */
  public synchronized boolean isBetweenKeys() {
    return taken == 0;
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
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    return await(timeoutMillis, () -> poll(limit));
  }

  /**
   * Reads for a program that takes line after line, so a line break in a paste comes as Enter.
   *
   * @param ended is asked before each key, and makes the read report the end of input
   */
  public TerminalInput readLines(int limit, long timeoutMillis, BooleanSupplier ended)
      throws InterruptedException {
    return await(timeoutMillis, () -> ended.getAsBoolean() ? Signal.END : pollLines(limit));
  }

  private @Nullable TerminalInput pollLines(int limit) {
    if (taken == 0 && pending > 0) {
      byte[] first = chunks.removeFirst();
      byte[] split = Pastes.withEnterKeys(first);
      chunks.addFirst(split);
      pending += split.length - first.length;
    }
    // A paste is read in blocks, which must not reach into the next line.
    return poll(untilNextLine(limit));
  }

  private int untilNextLine(int limit) {
    byte[] first = chunks.peekFirst();
    int count = 0;
    while (first != null && count < limit && taken + count < first.length) {
      if (first[taken + count] == '\r') {
        return Math.max(count, 1);
      }
      count++;
    }
    return count;
  }

  private synchronized TerminalInput await(
      long timeoutMillis, Supplier<@Nullable TerminalInput> poll) throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      TerminalInput found = poll.get();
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

  /** Returns whether no key can ever come. */
  public synchronized boolean isClosed() {
    return closed || abandoned.getAsBoolean();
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

  public synchronized void wake() {
    woken = true;
    notifyAll();
  }

  synchronized void close() {
    closed = true;
    discard();
    notifyAll();
  }
}
