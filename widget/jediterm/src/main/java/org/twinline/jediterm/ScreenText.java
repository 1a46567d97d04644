package org.twinline.jediterm;

import java.io.InterruptedIOException;
import java.io.OutputStream;
import org.twinline.text.Utf8Decoder;

/** Takes the application's UTF-8, and holds it as characters until the widget reads them. */
final class ScreenText extends OutputStream {
  /** When this many characters wait, so does the writer. */
  private static final int CAPACITY = 1 << 16;

  private final Utf8Decoder decoder = new Utf8Decoder();
  private final StringBuilder text = new StringBuilder();
  private boolean closed;
  private boolean ended;

  @Override
  public void write(int octet) {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    boolean interrupted = false;
    for (int i = offset; i < offset + length && !closed; i++) {
      decoder.accept(Byte.toUnsignedInt(bytes[i]), text::appendCodePoint);
      try {
        while (text.length() >= CAPACITY && !closed && !interrupted) {
          notifyAll();
          wait();
        }
      } catch (InterruptedException finishWithoutWaiting) {
        interrupted = true;
        Thread.currentThread().interrupt();
      }
    }
    notifyAll();
  }

  /** Blocks until there is text, and returns -1 once it has all been read. */
  synchronized int read(char[] into, int offset, int length) throws InterruptedIOException {
    try {
      while (text.isEmpty() && !ended) {
        wait();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the widget stopped reading");
    }
    if (text.isEmpty()) {
      return -1;
    }
    int count = Math.min(length, text.length());
    if (count > 1 && Character.isHighSurrogate(text.charAt(count - 1))) {
      count--; // The widget would draw the halves of a split pair as two characters.
    }
    text.getChars(0, count, into, offset);
    text.delete(0, count);
    notifyAll();
    return count;
  }

  synchronized boolean isReady() {
    return !text.isEmpty();
  }

  synchronized boolean isOver() {
    return ended && text.isEmpty();
  }

  synchronized void discard() {
    text.setLength(0);
    end();
  }

  /** Adds the bridge's own text, which may follow {@link #close}. */
  synchronized void append(String report) {
    if (!ended) {
      text.append(report);
      notifyAll();
    }
  }

  /** Lets the widget read to the end. */
  synchronized void end() {
    ended = true;
    close();
  }

  /** Takes no more of the application's output. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
