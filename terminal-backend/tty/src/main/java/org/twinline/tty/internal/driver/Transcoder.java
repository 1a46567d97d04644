package org.twinline.tty.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import org.twinline.text.CellWidth;

/**
 * Converts a stream from one encoding to another, in pieces that may split a character. A character
 * that the target lacks becomes a {@code ?} for each of its cells, so columns stay where they were.
 * Not thread-safe.
 */
public final class Transcoder {
  private final CharsetDecoder decoder;
  private final CharsetEncoder target;
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  /** Starts between characters. */
  public Transcoder(Charset from, Charset to) {
    decoder =
        from.newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    target = to.newEncoder();
  }

  /** Returns the characters that these bytes complete. */
  public String decode(byte[] bytes, int offset, int length) {
    ByteBuffer in = ByteBuffer.allocate(unfinished.remaining() + length);
    in.put(unfinished).put(bytes, offset, length).flip();
    CharBuffer out =
        CharBuffer.allocate((int) Math.ceil(in.remaining() * (double) decoder.maxCharsPerByte()));
    decoder.decode(in, out, false);
    unfinished = in;
    return out.flip().toString();
  }

  /** Returns the characters that these bytes complete, in the target's encoding. */
  public byte[] convert(byte[] bytes, int offset, int length) {
    String text = decode(bytes, offset, length);
    if (target.charset().equals(UTF_8) || target.canEncode(text)) {
      return text.getBytes(target.charset());
    }
    var shown = new StringBuilder();
    for (int codePoint : text.codePoints().toArray()) {
      String character = Character.toString(codePoint);
      shown.append(
          target.canEncode(character)
              ? character
              : "?".repeat(Math.max(0, CellWidth.of(codePoint))));
    }
    return shown.toString().getBytes(target.charset());
  }
}
