package org.twinline.console.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** The finished lines that a program has yet to read. The caller synchronises. */
final class TypedLines {
  private static final int END_OF_FILE_KEY = 0x04;

  /** A buffer of no capacity stands for Ctrl-D. */
  private final Deque<ByteBuffer> lines = new ArrayDeque<>();

  void addLine(String text) {
    lines.add(ByteBuffer.wrap((text + "\n").getBytes(UTF_8)));
  }

  void addEndOfFile() {
    lines.add(ByteBuffer.allocate(0));
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Returns how many bytes come before the next end of file. */
  int available() {
    long count = 0;
    for (ByteBuffer line : lines) {
      if (line.capacity() == 0) {
        break;
      }
      count += line.remaining();
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  /** Takes from the first line alone, as a tty does, or returns -1 for an end of file. */
  int take(byte[] bytes, int offset, int length) {
    ByteBuffer line = lines.getFirst();
    int count = Math.min(length, line.remaining());
    line.get(bytes, offset, count);
    if (!line.hasRemaining()) {
      lines.removeFirst();
    }
    return line.capacity() == 0 ? -1 : count;
  }

  /** Removes the lines that the program has not begun, and returns keys that would type them. */
  byte[] takeUnread() {
    var keys = new ByteArrayOutputStream();
    for (ByteBuffer line : lines) {
      if (line.capacity() == 0) {
        keys.write(END_OF_FILE_KEY);
      } else if (line.position() == 0) {
        keys.write(line.array(), line.arrayOffset(), line.capacity() - 1);
        keys.write('\r');
      }
    }
    lines.removeIf(line -> line.position() == 0);
    return keys.toByteArray();
  }

  void clear() {
    lines.clear();
  }
}
