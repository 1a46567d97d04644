package org.twinline.console.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;

/**
 * Edited lines as a stream. Editing begins with the first key, not with the read, so a prompt that
 * is printed later, as a child process's is, still becomes the prompt.
 */
public final class EditedInput extends InputStream {
  private static final ReadRequest AFTER_OPEN_LINE = ReadRequest.prompt("");

  private final ConsoleDevice device;
  private final Supplier<Readline> readline;
  private final ReentrantLock reading = new ReentrantLock();
  private volatile ByteBuffer line = ByteBuffer.allocate(0);

  public EditedInput(ConsoleDevice device, Supplier<Readline> readline) {
    this.device = device;
    this.readline = readline;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    try {
      reading.lockInterruptibly();
      try {
        if (length > 0 && !line.hasRemaining() && !nextLine()) {
          return -1;
        }
        int count = Math.min(length, line.remaining());
        line.get(bytes, offset, count);
        return count;
      } finally {
        reading.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a line");
    }
  }

  private boolean nextLine() throws InterruptedException {
    while (true) {
      Readline editor = readline.get();
      device.control("\033[?2004h");
      try {
        device.awaitKey();
      } finally {
        device.control("\033[?2004l");
      }
      ReadResult result = editor.read(AFTER_OPEN_LINE);
      if (result instanceof ReadResult.Line accepted) {
        line = ByteBuffer.wrap((accepted.text() + "\n").getBytes(StandardCharsets.UTF_8));
        return true;
      } else if (result instanceof ReadResult.Interrupted) {
        device.interrupts().raise();
      } else if (Thread.interrupted()) {
        throw new InterruptedException();
      } else {
        return false;
      }
    }
  }

  @Override
  public int available() {
    return line.remaining();
  }
}
