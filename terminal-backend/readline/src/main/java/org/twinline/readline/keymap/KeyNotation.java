package org.twinline.readline.keymap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Converts between bytes and an inputrc's backslash escapes. */
final class KeyNotation {
  private static final int ESCAPE = 0x1B;
  private static final int DELETE = 0x7F;

  private final byte[] source;
  private int position;

  private KeyNotation(String notation) {
    source = notation.getBytes(UTF_8);
  }

  static byte[] parse(String notation) {
    return new KeyNotation(notation).keys();
  }

  private byte[] keys() {
    var keys = new ByteArrayOutputStream(source.length);
    while (position < source.length) {
      boolean control = false;
      boolean meta = false;
      while (atModifier()) {
        control |= source[position + 1] == 'C';
        meta |= source[position + 1] == 'M';
        position += 3;
      }
      if (meta) {
        keys.write(ESCAPE);
      }
      if (position < source.length) {
        int key = key();
        keys.write(!control ? key : key == '?' ? DELETE : key & 0x1F);
      }
    }
    return keys.toByteArray();
  }

  private boolean atModifier() {
    return position + 2 < source.length
        && source[position] == '\\'
        && (source[position + 1] == 'C' || source[position + 1] == 'M')
        && source[position + 2] == '-';
  }

  private int key() {
    int first = source[position++] & 0xFF;
    if (first != '\\' || position == source.length) {
      return first;
    }
    if (atDigit(8)) {
      return number(8, 3);
    }
    int escaped = source[position++] & 0xFF;
    return switch (escaped) {
      case 'a' -> 0x07;
      case 'b' -> '\b';
      case 'd' -> DELETE;
      case 'e' -> ESCAPE;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0B;
      case 'x' -> atDigit(16) ? number(16, 2) : escaped;
      default -> escaped;
    };
  }

  private boolean atDigit(int radix) {
    return position < source.length && Character.digit(source[position] & 0xFF, radix) >= 0;
  }

  private int number(int radix, int maxDigits) {
    int value = 0;
    for (int digits = 0; digits < maxDigits && atDigit(radix); digits++) {
      value = value * radix + Character.digit(source[position++], radix);
    }
    return value & 0xFF;
  }

  static String format(byte[] keys) {
    var notation = new StringBuilder();
    int index = 0;
    while (index < keys.length) {
      int key = keys[index] & 0xFF;
      int length = key < 0x80 ? 1 : printableLength(keys, index);
      if (key < 0x80) {
        appendAscii(notation, key);
      } else if (length > 0) {
        notation.append(new String(keys, index, length, UTF_8));
      } else {
        notation.append('\\').append(Integer.toOctalString(key));
      }
      index += Math.max(length, 1);
    }
    return notation.toString();
  }

  private static void appendAscii(StringBuilder notation, int key) {
    if (key == ESCAPE) {
      notation.append("\\e");
    } else if (key == DELETE) {
      notation.append("\\C-?");
    } else if (key < ' ') {
      notation.append("\\C-");
      appendAscii(notation, Character.toLowerCase(key | 0x40));
    } else if (key == '\\' || key == '"') {
      notation.append('\\').append((char) key);
    } else {
      notation.append((char) key);
    }
  }

  /** Returns the length of the well-formed, printable character at {@code index}, or else 0. */
  private static int printableLength(byte[] keys, int index) {
    int length = Integer.numberOfLeadingZeros(~keys[index] << 24);
    if (length < 2 || length > 4 || index + length > keys.length) {
      return 0;
    }
    int character = new String(keys, index, length, UTF_8).codePointAt(0);
    return character == 0xFFFD || Character.isISOControl(character) ? 0 : length;
  }
}
