package org.twinline.readline.internal.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * About four kilobytes of consecutive entries, in one array.
 *
 * <p>Each {@code char} takes one to three bytes, as in UTF-8. Surrogates are stored one by one, so
 * that any string comes back unchanged.
 */
final class Page {
  private static final int FULL_BYTES = 4096;

  private final long[] prefilter = Prefilter.empty();
  private long first;
  private int count;
  private byte[] bytes = new byte[0];
  private int length;
  private boolean ascii = true;

  /** Where each entry begins. Only the last one can reach beyond {@link #FULL_BYTES}. */
  private short[] starts = new short[16];

  /** Null while no entry has a time. */
  private long @Nullable [] times;

  Page(long first) {
    this.first = first;
  }

  /** Returns the position of the first entry in the whole list. */
  long first() {
    return first;
  }

  /** Notes that an entry on an earlier page was removed. */
  void moveDown() {
    first--;
  }

  int count() {
    return count;
  }

  boolean holds(long position) {
    return position >= first && position < first + count;
  }

  boolean isFull() {
    return length + count >= FULL_BYTES;
  }

  void add(String text, long time) {
    if (count == starts.length) {
      resizeSlots(count * 2);
    }
    if (time != Entries.NO_TIME) {
      times = times == null ? new long[starts.length] : times;
      times[count] = time;
    }
    starts[count++] = (short) length;
    store(text);
    Prefilter.add(prefilter, text);
    if (isFull()) {
      bytes = length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
      resizeSlots(count);
    }
  }

  private void resizeSlots(int slots) {
    starts = Arrays.copyOf(starts, slots);
    times = times == null ? null : Arrays.copyOf(times, slots);
  }

  private void store(String text) {
    int needed = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      needed += c < 0x80 ? 0 : c < 0x800 ? 1 : 2;
    }
    ascii &= needed == text.length();
    if (length + needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + needed, FULL_BYTES));
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        bytes[length++] = (byte) c;
      } else {
        if (c < 0x800) {
          bytes[length++] = (byte) (0xC0 | (c >> 6));
        } else {
          bytes[length++] = (byte) (0xE0 | (c >> 12));
          bytes[length++] = (byte) (0x80 | ((c >> 6) & 0x3F));
        }
        bytes[length++] = (byte) (0x80 | (c & 0x3F));
      }
    }
  }

  String text(int slot) {
    int at = starts[slot];
    int end = end(slot);
    if (ascii) {
      return new String(bytes, at, end - at, ISO_8859_1);
    }
    var text = new StringBuilder(end - at);
    while (at < end) {
      int c = bytes[at++] & 0xFF;
      if (c >= 0xE0) {
        c = ((c & 0x0F) << 12) | ((bytes[at] & 0x3F) << 6) | (bytes[at + 1] & 0x3F);
        at += 2;
      } else if (c >= 0x80) {
        c = ((c & 0x1F) << 6) | (bytes[at++] & 0x3F);
      }
      text.append((char) c);
    }
    return text.toString();
  }

  long time(int slot) {
    return times == null ? Entries.NO_TIME : times[slot];
  }

  boolean mayContain(Query query) {
    return Prefilter.hasAll(prefilter, query.bits());
  }

  /** Returns the first matching slot from one to another, either of which may be off the page. */
  int search(Query query, int from, int last, int step) {
    int low = Math.max(0, Math.min(from, last));
    int high = Math.min(count - 1, Math.max(from, last));
    for (int slot = step > 0 ? low : high; slot >= low && slot <= high; slot += step) {
      if (isAscii(slot) ? query.isIn(bytes, starts[slot], end(slot)) : query.isIn(text(slot))) {
        return slot;
      }
    }
    return -1;
  }

  private boolean isAscii(int slot) {
    if (ascii) {
      return true;
    }
    int allBits = 0;
    for (int at = starts[slot], end = end(slot); at < end; at++) {
      allBits |= bytes[at];
    }
    return allBits >= 0;
  }

  private int end(int slot) {
    return slot + 1 < count ? starts[slot + 1] : length;
  }
}
