package org.twinline.readline.internal.input;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The bytes that await dispatch: those put back, then those of macros, then those typed. */
public final class InputQueue {
  /** How deep macros may call macros. GNU stops at the same depth. */
  private static final int MAX_MACRO_DEPTH = 17;

  /** Sees typed bytes. */
  public interface Observer {
    void typed(byte[] bytes, int offset, int length);
  }

  private static final class Source {
    final byte[] bytes;
    int position;
    int repeatsLeft;

    Source(byte[] bytes, int times) {
      this.bytes = bytes;
      this.repeatsLeft = times - 1;
    }

    boolean hasNext() {
      return position < bytes.length || (repeatsLeft > 0 && bytes.length > 0);
    }

    int next() {
      if (position == bytes.length) {
        position = 0;
        repeatsLeft--;
      }
      return bytes[position++] & 0xff;
    }
  }

  private final Deque<Integer> putBack = new ArrayDeque<>();
  private final Deque<Source> macros = new ArrayDeque<>();
  private final Deque<Source> typed = new ArrayDeque<>();
  private Observer observer = (bytes, offset, length) -> {};

  /** Sets who sees each typed byte, once, as it is taken. */
  public void observe(Observer observer) {
    this.observer = observer;
  }

  public void type(byte[] bytes) {
    if (bytes.length > 0) {
      typed.addLast(new Source(bytes, 1));
    }
  }

  /** Makes a byte the next one. */
  public void unread(int key) {
    putBack.push(key);
  }

  /** Starts a macro, and returns false if macros are nested too deep for another. */
  public boolean play(byte[] keys, int times) {
    if (macros.size() >= MAX_MACRO_DEPTH) {
      return false;
    }
    if (times > 0) {
      macros.push(new Source(keys, times));
    }
    return true;
  }

  public void stopMacros() {
    macros.clear();
  }

  public void clear() {
    putBack.clear();
    macros.clear();
    typed.clear();
  }

  public boolean hasNext() {
    return !typed.isEmpty() || hasInjected();
  }

  /** Returns whether bytes wait that were put back or that a macro has yet to play. */
  public boolean hasInjected() {
    if (!macros.isEmpty()) {
      for (Source macro : macros) {
        if (macro.hasNext()) {
          return true;
        }
      }
    }
    return !putBack.isEmpty();
  }

  int next() {
    if (!putBack.isEmpty()) {
      return putBack.pop();
    }
    // A spent macro is dropped only now, so that one which calls itself last still gets deeper.
    while (!macros.isEmpty()) {
      if (macros.getFirst().hasNext()) {
        return macros.getFirst().next();
      }
      macros.pop();
    }
    Source source = typed.getFirst();
    take(source, 1);
    return source.bytes[source.position - 1] & 0xff;
  }

  /** Takes typed bytes at once, short of the next {@code stop}. There may be none. */
  byte[] takeUntil(int stop) {
    Source source = typed.peekFirst();
    if (source == null || hasInjected()) {
      return new byte[0];
    }
    int start = source.position;
    int end = start;
    while (end < source.bytes.length && source.bytes[end] != stop) {
      end++;
    }
    take(source, end - start);
    return Arrays.copyOfRange(source.bytes, start, end);
  }

  private void take(Source source, int length) {
    source.position += length;
    if (!source.hasNext()) {
      typed.removeFirst();
    }
    observer.typed(source.bytes, source.position - length, length);
  }
}
