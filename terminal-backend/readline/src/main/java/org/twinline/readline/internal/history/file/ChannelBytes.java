package org.twinline.readline.internal.history.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The beginning of an open file. */
record ChannelBytes(FileChannel channel, long size) implements Bytes {
  /** Others' appends cannot come between the bytes of one write, so this is large. */
  private static final int APPEND_CHUNK = 1 << 20;

  /** Returns all that a file holds now. */
  static Bytes of(FileChannel channel) throws IOException {
    return new ChannelBytes(channel, channel.size());
  }

  @Override
  public void copy(long position, byte[] target, int offset, int length) throws IOException {
    // The JDK copies each transfer through a native buffer of its size, which it then keeps.
    for (int done = 0; done < length; ) {
      ByteBuffer chunk = ByteBuffer.wrap(target, offset + done, Math.min(CHUNK, length - done));
      int count = channel.read(chunk, position + done);
      if (count < 0) {
        throw new ShortenedException();
      }
      done += count;
    }
  }

  /** Adds bytes to a file that was opened for appending: all of them or, if asked, none. */
  static void append(FileChannel channel, Bytes bytes, boolean undoOnFailure) throws IOException {
    long written = 0;
    try {
      while (written < bytes.size()) {
        written += channel.write(ByteBuffer.wrap(bytes.read(written, APPEND_CHUNK)));
      }
    } catch (IOException e) {
      if (written > 0 && undoOnFailure) {
        channel.truncate(channel.size() - written);
      }
      throw e;
    }
  }

  /** Writes bytes into a file at a position. */
  static void write(FileChannel channel, long position, Bytes bytes) throws IOException {
    long size = bytes.size();
    for (long done = 0; done < size; done += CHUNK) {
      ByteBuffer chunk = ByteBuffer.wrap(bytes.read(done, CHUNK));
      while (chunk.hasRemaining()) {
        channel.write(chunk, position + done + chunk.position());
      }
    }
  }
}
