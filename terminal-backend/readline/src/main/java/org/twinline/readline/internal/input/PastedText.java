package org.twinline.readline.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.line.LineTooLongException;

/**
 * Gathers the bytes of a paste in pieces, so that growing copies nothing. Past its limits it keeps
 * nothing more: the paste is still read to its end, so that none of it acts as keys.
 */
final class PastedText {
  private static final int PIECE = 1 << 16;

  private final long budget;
  private final List<String> pieces = new ArrayList<>();
  private final ByteArrayOutputStream undecoded = new ByteArrayOutputStream();
  private long length;
  private boolean ascii = true;

  PastedText(long budget) {
    this.budget = budget;
  }

  void add(byte[] bytes) {
    // A piece ends before an ASCII or a leading byte, and so never within a character.
    int split = 0;
    while (split < bytes.length && split < 3 && (bytes[split] & 0xc0) == 0x80) {
      split++;
    }
    undecoded.write(bytes, 0, split);
    if (split < bytes.length && undecoded.size() >= PIECE) {
      decode();
    }
    undecoded.write(bytes, split, bytes.length - split);
  }

  private void decode() {
    String piece = undecoded.toString(UTF_8).replace('\r', '\n');
    ascii &= piece.length() == undecoded.size();
    length += piece.length();
    undecoded.reset();
    if (length > Editor.MAX_LINE_LENGTH || isOverBudget()) {
      pieces.clear();
    } else {
      pieces.add(piece);
    }
  }

  private boolean isOverBudget() {
    return (ascii ? length : 2 * length) > budget;
  }

  /**
   * Returns the text, with line feeds for returns.
   *
   * @throws LineTooLongException if no line could hold it
   */
  String take() {
    decode();
    if (length > Editor.MAX_LINE_LENGTH) {
      throw new LineTooLongException();
    } else if (isOverBudget()) {
      throw new LineTooLongException(budget);
    }
    String text = String.join("", pieces);
    pieces.clear();
    return text;
  }
}
