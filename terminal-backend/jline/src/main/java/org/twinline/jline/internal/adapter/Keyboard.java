package org.twinline.jline.internal.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import org.jline.utils.ClosedException;
import org.jline.utils.NonBlockingReader;

/** The characters of a JLine reader, whatever its encoding, as UTF-8 bytes. */
final class Keyboard {
  private final NonBlockingReader reader;
  private final StringBuilder character = new StringBuilder();
  private ByteBuffer encoded = ByteBuffer.allocate(0);
  private boolean ended;

  Keyboard(NonBlockingReader reader) {
    this.reader = reader;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Returns whether a byte is ready, after a wait of 1 ms or more: JLine cannot poll. */
  boolean await(long millis) throws IOException, InterruptedException {
    while (!encoded.hasRemaining()) {
      int next;
      try {
        next = reader.read(Math.max(1, millis));
      } catch (InterruptedIOException interrupted) {
        Thread.interrupted();
        throw new InterruptedException();
      } catch (ClosedException closed) {
        next = NonBlockingReader.EOF;
      }
      ended = next == NonBlockingReader.EOF;
      if (next < 0) {
        return false;
      }
      character.append((char) next);
      if (!Character.isHighSurrogate((char) next)) {
        encoded = ByteBuffer.wrap(character.toString().getBytes(UTF_8));
        character.setLength(0);
      }
    }
    return true;
  }

  byte peek() {
    return encoded.get(encoded.position());
  }

  byte take() {
    return encoded.get();
  }
}
