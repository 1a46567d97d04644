package org.twinline.console.streams;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Passes bytes on as text that never ends inside a character or an escape sequence, so that another
 * stream or a prompt may come between any two pieces.
 */
public final class WholeTextOutput extends OutputStream {
  /** A sequence that is longer than this is passed on unfinished. */
  private static final int MAX_HELD = 4096;

  private static final int ESC = 0x1b;
  private static final int BEL = 0x07;

  private final Consumer<String> sink;
  private byte[] held = new byte[0];

  public WholeTextOutput(Consumer<String> sink) {
    this.sink = sink;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (held.length == 0) {
      pass(bytes, offset, offset + length);
    } else {
      byte[] joined = Arrays.copyOf(held, held.length + length);
      System.arraycopy(bytes, offset, joined, held.length, length);
      pass(joined, 0, joined.length);
    }
  }

  /** Writes a line and a line feed, after which nothing is unfinished. */
  public synchronized void writeLine(String line) {
    String text = line.concat("\n");
    if (held.length == 0) {
      sink.accept(text);
    } else {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      write(bytes, 0, bytes.length);
    }
  }

  /** Ends the text. An unfinished character becomes U+FFFD, and an unfinished sequence goes. */
  @Override
  public synchronized void close() {
    if (held.length > 0 && held[0] != ESC) {
      sink.accept(new String(held, StandardCharsets.UTF_8));
    }
    held = new byte[0];
  }

  private void pass(byte[] bytes, int from, int to) {
    int end = Math.min(unfinishedSequence(bytes, from, to), unfinishedCharacter(bytes, from, to));
    if (end < to || held.length > 0) {
      held = Arrays.copyOfRange(bytes, end, to);
    }
    if (end > from) {
      sink.accept(new String(bytes, from, end - from, StandardCharsets.UTF_8));
    }
  }

  private static int unfinishedCharacter(byte[] bytes, int from, int to) {
    for (int at = to - 1; at >= Math.max(from, to - 3) && bytes[at] < 0; at--) {
      int leadingOnes = Integer.numberOfLeadingZeros(~(bytes[at] << 24));
      if (leadingOnes > 1) {
        return leadingOnes <= 4 && at + leadingOnes > to ? at : to;
      }
    }
    return to;
  }

  private static int unfinishedSequence(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (bytes[at] == ESC) {
        int last = lastByteOfSequence(bytes, at + 1, to);
        if (last >= to) {
          return to - at > MAX_HELD ? to : at;
        }
        at = last;
      }
    }
    return to;
  }

  private static int lastByteOfSequence(byte[] bytes, int afterEscape, int to) {
    int at = afterEscape;
    if (at < to && "]PX^_".indexOf(bytes[at]) >= 0) {
      while (at < to
          && bytes[at] != BEL
          && bytes[at] != '\n'
          && (at == afterEscape || bytes[at - 1] != ESC)) {
        at++;
      }
      return at;
    }
    boolean csi = at < to && bytes[at] == '[';
    at += csi ? 1 : 0;
    while (at < to && bytes[at] >= ' ' && bytes[at] < (csi ? '@' : '0')) {
      at++;
    }
    return at;
  }
}
