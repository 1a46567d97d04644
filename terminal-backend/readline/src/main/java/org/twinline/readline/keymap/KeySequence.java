package org.twinline.readline.keymap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes that some keys send. Text is UTF-8, and Meta is a leading Escape. Immutable. */
public final class KeySequence implements Comparable<KeySequence> {
  /** No keys. */
  public static final KeySequence EMPTY = new KeySequence(new byte[0]);

  private final byte[] bytes;

  private KeySequence(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Reads the notation that an inputrc has between double quotes, such as {@code \C-x\C-r} or
   * {@code \e[A}. Every text has a meaning: a backslash before an ordinary character is dropped.
   */
  public static KeySequence parse(String notation) {
    return new KeySequence(KeyNotation.parse(notation));
  }

  /** Returns the sequence of these bytes. */
  public static KeySequence of(byte... bytes) {
    return new KeySequence(bytes.clone());
  }

  /** Returns the sequence that types {@code text}, in which a backslash is only a backslash. */
  public static KeySequence ofText(String text) {
    return new KeySequence(text.getBytes(UTF_8));
  }

  /** Returns the number of bytes. */
  public int length() {
    return bytes.length;
  }

  /** Returns one byte, from 0 to 255. */
  public int get(int index) {
    return bytes[index] & 0xFF;
  }

  /** Returns a copy of the bytes. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** Returns the bytes read as UTF-8, with control characters as they are. */
  public String toText() {
    return new String(bytes, UTF_8);
  }

  /** Returns this sequence followed by one more byte. */
  KeySequence then(int key) {
    byte[] longer = Arrays.copyOf(bytes, bytes.length + 1);
    longer[bytes.length] = (byte) key;
    return new KeySequence(longer);
  }

  /** Orders by unsigned bytes, a sequence before those that it begins. */
  @Override
  public int compareTo(KeySequence other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeySequence keys && Arrays.equals(bytes, keys.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** Returns the notation that {@link #parse} reads. It holds no control characters. */
  @Override
  public String toString() {
    return KeyNotation.format(bytes);
  }
}
