package org.twinline.emulator.parser;

/** An escape or control sequence, or the head of a DCS. The parser reuses one instance. */
public final class Sequence {
  /** Parameters and sub-parameters past this many are dropped. */
  public static final int MAX_PARAMETERS = 64;

  /** A larger parameter counts as this. */
  public static final int MAX_VALUE = 65_535;

  static final int OMITTED = -1;

  private final int[] values = new int[MAX_PARAMETERS];
  private int size;
  private long subParameters;
  private char marker;
  private int intermediates;
  private char finalByte;

  /** Returns the private marker, one of {@code <=>?}, or 0. */
  public char marker() {
    return marker;
  }

  /** Returns the intermediate bytes, with the last in the lowest eight bits, or 0. */
  public int intermediates() {
    return intermediates;
  }

  public char finalByte() {
    return finalByte;
  }

  /** Returns the marker, the intermediates and the final byte, which together name a control. */
  public String name() {
    var name = new StringBuilder(marker == 0 ? "" : String.valueOf(marker));
    for (int shift = 16; shift >= 0; shift -= 8) {
      if ((intermediates >> shift) != 0) {
        name.append((char) ((intermediates >> shift) & 0xFF));
      }
    }
    return name.append(finalByte).toString();
  }

  /** Returns how many parameters there are. With none written there is one, which is omitted. */
  public int size() {
    return size;
  }

  /** Returns a parameter, or {@code otherwise} if it was omitted. */
  public int get(int index, int otherwise) {
    return index < size && values[index] != OMITTED ? values[index] : otherwise;
  }

  /** Returns a parameter, or 0 if it was omitted. */
  public int get(int index) {
    return get(index, 0);
  }

  /** Returns a parameter, or {@code otherwise} if it was omitted or 0. */
  public int positive(int index, int otherwise) {
    return index < size && values[index] > 0 ? values[index] : otherwise;
  }

  /** Returns the first parameter as a count, which is at least 1. */
  public int count() {
    return positive(0, 1);
  }

  /** Returns whether no parameter was written. */
  public boolean isEmpty() {
    return size == 1 && values[0] == OMITTED;
  }

  /** Returns whether a colon joins this parameter to the one before. */
  public boolean isSubParameter(int index) {
    return index < size && ((subParameters >>> index) & 1) != 0;
  }

  public boolean hasSubParameters() {
    return subParameters != 0;
  }

  void clear() {
    size = 0;
    subParameters = 0;
    marker = 0;
    intermediates = 0;
  }

  boolean hasBegun() {
    return size > 0 || marker != 0;
  }

  void add(int value) {
    if (size < MAX_PARAMETERS) {
      values[size++] = value;
    }
  }

  void joinNext() {
    if (size < MAX_PARAMETERS) {
      subParameters |= 1L << size;
    }
  }

  void setMarker(int c) {
    marker = (char) c;
  }

  /** No known sequence has three intermediates, so any more need not be kept. */
  void addIntermediate(int c) {
    intermediates = intermediates > 0xFFFF ? intermediates : (intermediates << 8) | c;
  }

  void setFinalByte(int c) {
    finalByte = (char) c;
  }
}
