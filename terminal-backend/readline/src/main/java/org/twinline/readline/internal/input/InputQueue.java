package org.twinline.readline.internal.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;

/** The bytes that await dispatch: those put back, then those of macros, then those typed. */
public final class InputQueue {
  /** How deep macros may call macros. GNU stops at the same depth. */
  private static final int MAX_MACRO_DEPTH = 17;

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
  private IntConsumer observer = key -> {};

  /** Sets who sees each typed byte, once, as it is taken. */
  public void observe(IntConsumer observer) {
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

  /** Returns whether the last byte taken came from a macro. */
  public boolean isPlaying() {
    return !macros.isEmpty();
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
    int key = source.next();
    if (!source.hasNext()) {
      typed.removeFirst();
    }
    observer.accept(key);
    return key;
  }
}
