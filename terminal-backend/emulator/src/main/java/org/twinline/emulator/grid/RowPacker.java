package org.twinline.emulator.grid;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.twinline.emulator.Line;
import org.twinline.emulator.PromptMark;

/**
 * Packs a row into bytes, for the scrollback. The format never leaves the process.
 *
 * <p>A header (which parts follow, cells used, wrap column) comes before the text: one byte for an
 * ASCII or empty cell, three for any other character. Styles and extras follow as runs, and last
 * the parts that few rows have.
 */
final class RowPacker {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final int HEADER = 5;
  private static final int USED = 1;
  private static final int WRAP = 3;
  private static final int HAS_UNICODE = 1;
  private static final int HAS_STYLES = 2;
  private static final int HAS_EXTRAS = 4;
  private static final int HAS_RARE_PARTS = 8;
  private static final int LONGEST_RUN = 127;
  private static final int MOST_BYTES_PER_CELL = 3 + 9 + 9 + 1 + 4 * Row.MAX_MARKS;
  private static final int MOST_OTHER_BYTES = 64;
  private static final List<Line.Scale> SCALES = List.of(Line.Scale.values());
  private static final List<PromptMark.Kind> KINDS = List.of(PromptMark.Kind.values());

  private ByteBuffer buffer = ByteBuffer.allocate(0);

  static int used(byte[] packed) {
    return unsignedShort(packed, USED);
  }

  /** Returns whether the row that starts at an offset goes on in the next. */
  static boolean isWrapped(byte[] packed, int start) {
    return unsignedShort(packed, start + WRAP) != 0;
  }

  /** Returns whether the row is whole at any width that holds its cells. */
  static boolean isSimple(byte[] packed) {
    return !isWrapped(packed, 0) && (packed[0] & (HAS_RARE_PARTS | HAS_EXTRAS)) == 0;
  }

  static boolean isStyled(byte[] packed) {
    return (packed[0] & HAS_STYLES) != 0;
  }

  static void unwrap(byte[] packed) {
    packed[WRAP] = 0;
    packed[WRAP + 1] = 0;
  }

  void pack(Row row, PackedRows queue) {
    int used = row.used;
    if (buffer.capacity() < used * MOST_BYTES_PER_CELL + MOST_OTHER_BYTES) {
      buffer = ByteBuffer.allocate(row.columns() * MOST_BYTES_PER_CELL + MOST_OTHER_BYTES);
    }
    boolean rare = row.marks != null || !row.prompts.isEmpty() || row.isDoubleWidth();
    int parts =
        (row.unicode ? HAS_UNICODE : 0)
            | (row.styled ? HAS_STYLES : 0)
            | (row.extras != null ? HAS_EXTRAS : 0)
            | (rare ? HAS_RARE_PARTS : 0);
    buffer.put(0, (byte) parts).putShort(USED, (short) used).putShort(WRAP, (short) row.wrapAt);
    int end = row.unicode ? packUnicode(row.cells, used) : packAscii(row.ascii, used);
    if (row.styled) {
      end = packRuns(row.styles, used, end);
    }
    if (row.extras != null) {
      end = packRuns(row.extras, used, end);
    }
    if (rare) {
      end = packRareParts(row, end);
    }
    queue.add(buffer.array(), end);
  }

  /** Unpacks into a row that is wide enough. */
  static void unpack(byte[] packed, Row row) {
    row.clear(0);
    if ((packed[0] & HAS_UNICODE) != 0) {
      row.widen();
    }
    row.used = used(packed);
    row.wrapAt = unsignedShort(packed, WRAP);
    row.styled = isStyled(packed);
    ByteBuffer in = ByteBuffer.wrap(packed).position(HEADER);
    if (row.unicode) {
      unpackUnicode(in, row);
    } else {
      in.get(row.ascii, 0, row.used);
    }
    if (row.styled) {
      unpackRuns(in, row.styles, row.used);
    }
    if ((packed[0] & HAS_EXTRAS) != 0) {
      row.extras = new long[row.columns()];
      unpackRuns(in, row.extras, row.used);
    }
    if ((packed[0] & HAS_RARE_PARTS) != 0) {
      unpackRareParts(in, row);
    }
  }

  private int packAscii(byte[] cells, int used) {
    System.arraycopy(cells, 0, buffer.array(), HEADER, used);
    return HEADER + used;
  }

  /** Takes no branch on the kind of character, which mixed text makes unpredictable. */
  private int packUnicode(int[] cells, int used) {
    byte[] out = buffer.array();
    int at = HEADER;
    for (int i = 0; i < used; i++) {
      int cell = cells[i];
      if (cell < 0x80) {
        out[at++] = (byte) cell;
      } else {
        WORDS.set(out, at, (cell << 8) | Integer.MIN_VALUE);
        at += 3;
        if ((cell & Row.WIDE) != 0) {
          i++;
        }
      }
    }
    return at;
  }

  private static void unpackUnicode(ByteBuffer in, Row row) {
    for (int column = 0; column < row.used; column++) {
      int cell = in.get();
      if (cell < 0) {
        cell = ((cell & 0x7F) << 16) | in.getChar();
      }
      row.cells[column] = cell;
      if ((cell & Row.WIDE) != 0) {
        row.cells[++column] = Row.TAIL;
      }
    }
  }

  /** A run is its length, negated if a value other than 0 follows. */
  private int packRuns(long[] values, int used, int start) {
    ByteBuffer out = buffer;
    int at = start;
    for (int from = 0; from < used; ) {
      long value = values[from];
      int limit = Math.min(used, from + LONGEST_RUN);
      int to = from + 1;
      while (to < limit && values[to] == value) {
        to++;
      }
      out.put(at++, (byte) (value == 0 ? to - from : from - to));
      if (value != 0) {
        out.putLong(at, value);
        at += Long.BYTES;
      }
      from = to;
    }
    return at;
  }

  private static void unpackRuns(ByteBuffer in, long[] values, int used) {
    for (int from = 0; from < used; ) {
      int run = in.get();
      int to = from + Math.abs(run);
      Arrays.fill(values, from, to, run < 0 ? in.getLong() : 0);
      from = to;
    }
  }

  private int packRareParts(Row row, int start) {
    buffer.position(start).put((byte) SCALES.indexOf(row.scale)).put((byte) row.prompts.size());
    for (PromptMark mark : row.prompts) {
      buffer.put((byte) KINDS.indexOf(mark.kind())).putShort((short) mark.column());
      buffer.putInt(mark.exitStatus().orElse(-1));
    }
    for (int column = 0; row.marks != null && column < row.used; column++) {
      String marks = row.marks[column];
      if (marks == null) {
        buffer.put((byte) 0);
      } else {
        byte[] bytes = marks.getBytes(StandardCharsets.UTF_8);
        buffer.put((byte) bytes.length).put(bytes);
      }
    }
    return buffer.position();
  }

  private static void unpackRareParts(ByteBuffer in, Row row) {
    row.scale = SCALES.get(in.get());
    for (int count = in.get(); count > 0; count--) {
      PromptMark.Kind kind = KINDS.get(in.get());
      int column = in.getShort();
      int status = in.getInt();
      row.addPrompt(
          new PromptMark(kind, column, status < 0 ? OptionalInt.empty() : OptionalInt.of(status)));
    }
    for (int column = 0; in.hasRemaining(); column++) {
      int length = in.get();
      if (length == 0) {
        continue;
      }
      byte[] bytes = new byte[length];
      in.get(bytes);
      String marks = new String(bytes, StandardCharsets.UTF_8);
      for (int at = 0; at < marks.length(); at = marks.offsetByCodePoints(at, 1)) {
        row.combine(column, marks.codePointAt(at));
      }
    }
  }

  private static int unsignedShort(byte[] packed, int at) {
    return ((packed[at] & 0xFF) << 8) | (packed[at + 1] & 0xFF);
  }
}
