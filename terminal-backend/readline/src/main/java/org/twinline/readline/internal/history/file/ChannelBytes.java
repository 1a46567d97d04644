package org.twinline.readline.internal.history.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The beginning of an open file. */
record ChannelBytes(FileChannel channel, long size) implements Bytes {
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
        throw new IOException("another program shortened it meanwhile");
      }
      done += count;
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
