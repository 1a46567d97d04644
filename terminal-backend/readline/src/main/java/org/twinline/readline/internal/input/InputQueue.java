package org.twinline.readline.internal.input;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The bytes that await dispatch: those put back, then those of macros, then those typed. */
public final class InputQueue {
  /** How deep macros may call macros. GNU stops at the same depth. */
  private static final int MAX_MACRO_DEPTH = 17;

  private static final byte[] NONE = {};

  /** Sees typed bytes. */
  public interface Observer {
    void typed(byte[] bytes, int offset, int length);
  }

  private static final class Macro {
    final byte[] bytes;
    int position;
    int repeatsLeft;

    Macro(byte[] bytes, int times) {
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
  private final Deque<Macro> macros = new ArrayDeque<>();

  /** The typed bytes, of which those from {@link #position} on are still to be taken. */
  private byte[] typed = NONE;

  private int position;
  private Observer observer = (bytes, offset, length) -> {};

  /** Sets who sees each typed byte, once, as it is taken. */
  public void observe(Observer observer) {
    this.observer = observer;
  }

  public void type(byte[] bytes) {
    int left = typed.length - position;
    if (left == 0) {
      typed = bytes;
    } else {
      typed = Arrays.copyOfRange(typed, position, typed.length + bytes.length);
      System.arraycopy(bytes, 0, typed, left, bytes.length);
    }
    position = 0;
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
      macros.push(new Macro(keys, times));
    }
    return true;
  }

  public void stopMacros() {
    macros.clear();
  }

  public void clear() {
    putBack.clear();
    macros.clear();
    dropTyped();
  }

  public boolean hasNext() {
    return position < typed.length || hasInjected();
  }

  /** Returns whether bytes wait that were put back or that a macro has yet to play. */
  public boolean hasInjected() {
    if (!macros.isEmpty()) {
      for (Macro macro : macros) {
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
    int key = typed[position] & 0xff;
    take(1);
    return key;
  }

  /** Takes typed bytes at once, short of the next {@code stop}. There may be none. */
  byte[] takeUntil(int stop) {
    if (position == typed.length || hasInjected()) {
      return NONE;
    }
    int end = position;
    while (end < typed.length && typed[end] != stop) {
      end++;
    }
    byte[] taken = Arrays.copyOfRange(typed, position, end);
    take(taken.length);
    return taken;
  }

  private void take(int length) {
    byte[] bytes = typed;
    int start = position;
    position += length;
    if (position == typed.length) {
      dropTyped();
    }
    observer.typed(bytes, start, length);
  }

  private void dropTyped() {
    typed = NONE;
    position = 0;
  }
}
