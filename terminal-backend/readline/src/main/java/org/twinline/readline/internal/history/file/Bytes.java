package org.twinline.readline.internal.history.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;

/** A file's content, or content put together from pieces of it. It need not fit in memory. */
public interface Bytes {
  /** How much to read at a time. */
  int CHUNK = 1 << 16;

  /** Returns the number of bytes. */
  long size();

  /** Copies exactly {@code length} bytes into an array. */
  void copy(long position, byte[] target, int offset, int length) throws IOException;

  /** Returns the bytes from a position on, or {@code most} of them if there are more. */
  default byte[] read(long position, int most) throws IOException {
    byte[] bytes = new byte[(int) Math.min(most, size() - position)];
    copy(position, bytes, 0, bytes.length);
    return bytes;
  }

  /** Like {@link #read}, as a string with one char for each byte. */
  default String readRaw(long position, int most) throws IOException {
    return new String(read(position, most), ISO_8859_1);
  }

  /** Returns a range of these bytes. */
  default Bytes slice(long from, long to) {
    return new Slice(this, from, to - from);
  }

  /** Returns a string's chars as one byte each. */
  static Bytes ofRaw(String raw) {
    return new InMemory(raw.getBytes(ISO_8859_1));
  }

  /** Returns some pieces, one after the other. */
  static Bytes join(Bytes... pieces) {
    return new Joined(List.of(pieces));
  }

  /** An array. */
  final class InMemory implements Bytes {
    private final byte[] bytes;

    private InMemory(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public void copy(long position, byte[] target, int offset, int length) {
      System.arraycopy(bytes, (int) position, target, offset, length);
    }
  }

  /** A range of other bytes. */
  record Slice(Bytes whole, long start, long size) implements Bytes {
    @Override
    public void copy(long position, byte[] target, int offset, int length) throws IOException {
      whole.copy(start + position, target, offset, length);
    }
  }

  /** Pieces, one after the other. */
  record Joined(List<Bytes> pieces) implements Bytes {
    @Override
    public long size() {
      return pieces.stream().mapToLong(Bytes::size).sum();
    }

    @Override
    public void copy(long position, byte[] target, int offset, int length) throws IOException {
      long start = 0;
      for (Bytes piece : pieces) {
        long end = start + piece.size();
        long from = Math.max(position, start);
        long to = Math.min(position + length, end);
        if (from < to) {
          piece.copy(from - start, target, offset + (int) (from - position), (int) (to - from));
        }
        start = end;
      }
    }
  }
}
