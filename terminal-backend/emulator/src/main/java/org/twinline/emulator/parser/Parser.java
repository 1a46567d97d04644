package org.twinline.emulator.parser;

import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.twinline.text.Utf8Decoder;

/** Splits UTF-8 output into text and ECMA-48 control functions, and gives them no meaning. */
public final class Parser {
  /** An OSC or DCS with more characters than this is dropped whole. */
  public static final int MAX_STRING = 1 << 20;

  private static final int BEL = 0x07;
  private static final int CAN = 0x18;
  private static final int SUB = 0x1A;
  private static final int ESC = 0x1B;
  private static final int DEL = 0x7F;
  private static final int ST = 0x9C;
  private static final int LAST_C1 = 0x9F;

  /** How many characters hold an OSC's number and its semicolon. */
  private static final int OSC_HEAD = 5;

  private enum State {
    GROUND,
    ESCAPE,
    PARAMETERS,
    BAD_SEQUENCE,
    STRING,
    STRING_ESCAPE,
    VT52_ROW,
    VT52_COLUMN
  }

  /** What the parameters or the string that are being read belong to. */
  private enum Kind {
    CSI,
    OSC,
    DCS,
    IGNORED
  }

  private final ParserListener listener;
  private final Sequence sequence = new Sequence();
  private final Utf8Decoder decoder = new Utf8Decoder();
  private final IntConsumer decoded = this::accept;
  private StringBuilder string = new StringBuilder();
  private boolean overflowed;
  private @Nullable StringSink sink;
  private boolean mayOpenSink;
  private boolean sinkEnded;
  private State state = State.GROUND;
  private Kind kind = Kind.CSI;
  private int value;

  public Parser(ParserListener listener) {
    this.listener = listener;
  }

  /** Replaces any unfinished character, and abandons any unfinished sequence. */
  public void finish() {
    decoder.flush(decoded);
    state = State.GROUND;
    sink = null;
  }

  /**
   * Parses the bytes, and returns where it stopped: at their end, or after a string that went to a
   * sink. Each fast path takes what it can, and leaves the rest to the general one.
   */
  public int parse(byte[] bytes, int from, int to) {
    int at = from;
    sinkEnded = false;
    while (at < to && !sinkEnded) {
      if (!decoder.isPending()) {
        if (state == State.GROUND) {
          at = ground(bytes, at, to);
        } else if (state == State.STRING) {
          at = stringRun(bytes, at, to);
        }
      }
      if (at < to) {
        int b = bytes[at++] & 0xFF;
        if (b > DEL && b <= LAST_C1 && !decoder.isPending() && listener.isEightBit()) {
          accept(b);
        } else {
          decoder.accept(b, decoded);
        }
      }
    }
    return at;
  }

  private int ground(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      int b = bytes[at];
      if (Ascii.isPrintable(b)) {
        int start = at;
        at = Ascii.endOfPrintable(bytes, at, to);
        listener.printAscii(bytes, start, at);
      } else if (b == ESC) {
        if (at + 1 == to || bytes[at + 1] != '[' || listener.isVt52()) {
          break;
        }
        at = controlSequence(bytes, at + 2, to);
        if (state != State.GROUND) {
          break;
        }
      } else if (b >= 0 && b != DEL) {
        listener.execute(b);
        at++;
      } else {
        int start = at;
        at = listener.printSome(bytes, start, to);
        if (at == start) {
          break;
        }
      }
    }
    return at;
  }

  /** Reads digits and semicolons, and finishes the sequence if its final byte follows them. */
  private int controlSequence(byte[] bytes, int from, int to) {
    sequence.clear();
    int number = Sequence.OMITTED;
    int at = from;
    for (; at < to; at++) {
      int b = bytes[at];
      if (b >= '0' && b <= '9') {
        number = withDigit(number, b);
      } else if (b == ';') {
        sequence.add(number);
        number = Sequence.OMITTED;
      } else if (b >= '@' && b != DEL) {
        sequence.add(number);
        sequence.setFinalByte(b);
        listener.control(sequence);
        return at + 1;
      } else {
        break;
      }
    }
    value = number;
    kind = Kind.CSI;
    state = State.PARAMETERS;
    return at;
  }

  private int stringRun(byte[] bytes, int from, int to) {
    int at = Ascii.endOfPrintable(bytes, from, to);
    StringSink target = sink;
    if (target != null) {
      for (int i = from; i < at; i++) {
        target.put(bytes[i]);
      }
    } else if (at > from && hasRoom(at - from)) {
      string.append(new String(bytes, from, at - from, StandardCharsets.US_ASCII));
      offerSink();
    }
    return at;
  }

  private void accept(int c) {
    if (state == State.STRING) {
      inString(c);
    } else if (state == State.STRING_ESCAPE) {
      afterEscapeInString(c);
    } else if (Character.isISOControl(c)) {
      controlCharacter(c);
    } else if (state == State.GROUND) {
      listener.print(c);
    } else if (c > DEL) {
      state = State.GROUND;
    } else {
      inSequence(c);
    }
  }

  private void controlCharacter(int c) {
    if (c == ESC) {
      beginEscape();
    } else if (c == CAN || c == SUB) {
      state = State.GROUND;
      listener.execute(c);
    } else if (c < ' ') {
      listener.execute(c);
    } else if (c != DEL && listener.isEightBit() && !listener.isVt52()) {
      beginEscape();
      inEscape(c - 0x40);
    }
  }

  private void inSequence(int c) {
    switch (state) {
      case ESCAPE -> inEscape(c);
      case PARAMETERS -> inParameters(c);
      case VT52_ROW -> {
        value = c;
        state = State.VT52_COLUMN;
      }
      case VT52_COLUMN -> {
        state = State.GROUND;
        listener.vt52('Y', value - ' ', c - ' ');
      }
      default -> state = c >= '@' ? State.GROUND : State.BAD_SEQUENCE;
    }
  }

  private void beginEscape() {
    sequence.clear();
    state = State.ESCAPE;
  }

  private void inEscape(int c) {
    if (c < '0') {
      sequence.addIntermediate(c);
      return;
    }
    state = State.GROUND;
    boolean bare = sequence.intermediates() == 0;
    if (listener.isVt52()) {
      if (bare && c == 'Y') {
        state = State.VT52_ROW;
      } else if (bare) {
        listener.vt52(c, 0, 0);
      }
      return;
    }
    switch (bare ? c : 0) {
      case '[' -> beginParameters(Kind.CSI);
      case 'P' -> beginParameters(Kind.DCS);
      case ']' -> beginString(Kind.OSC);
      case 'X', '^', '_' -> beginString(Kind.IGNORED);
      default -> {
        sequence.setFinalByte(c);
        listener.escape(sequence);
      }
    }
  }

  private void beginParameters(Kind owner) {
    kind = owner;
    value = Sequence.OMITTED;
    state = State.PARAMETERS;
  }

  private void inParameters(int c) {
    if (c >= '@') {
      sequence.add(value);
      sequence.setFinalByte(c);
      if (kind == Kind.DCS) {
        beginString(Kind.DCS);
      } else {
        state = State.GROUND;
        listener.control(sequence);
      }
    } else if (c < '0') {
      sequence.addIntermediate(c);
    } else if (sequence.intermediates() != 0) {
      rejectSequence();
    } else if (c <= '9') {
      value = withDigit(value, c);
    } else if (c <= ';') {
      sequence.add(value);
      value = Sequence.OMITTED;
      if (c == ':') {
        sequence.joinNext();
      }
    } else if (sequence.hasBegun() || value != Sequence.OMITTED) {
      rejectSequence();
    } else {
      sequence.setMarker(c);
    }
  }

  private void rejectSequence() {
    if (kind == Kind.DCS) {
      beginString(Kind.IGNORED);
    } else {
      state = State.BAD_SEQUENCE;
    }
  }

  private void beginString(Kind owner) {
    kind = owner;
    string = new StringBuilder();
    overflowed = false;
    sink = owner == Kind.DCS ? listener.openDeviceControl(sequence) : null;
    mayOpenSink = owner == Kind.OSC;
    state = State.STRING;
  }

  /** Lets the listener take an OSC over, once its number is known. */
  private void offerSink() {
    if (mayOpenSink && string.length() >= OSC_HEAD) {
      mayOpenSink = false;
      if (string.charAt(OSC_HEAD - 1) == ';') {
        sink = listener.openOperatingSystemCommand(string.substring(0, OSC_HEAD - 1));
        for (int i = OSC_HEAD; sink != null && i < string.length(); i++) {
          sink.put(string.charAt(i));
        }
      }
    }
  }

  private void inString(int c) {
    if (c == ESC) {
      state = State.STRING_ESCAPE;
    } else if ((c == ST && listener.isEightBit()) || (c == BEL && kind == Kind.OSC)) {
      endString(c == BEL);
    } else if (c == CAN || c == SUB) {
      state = State.GROUND;
      sink = null;
    } else if (sink != null) {
      if (c < DEL && c >= ' ') {
        sink.put(c);
      }
    } else if (!Character.isISOControl(c) && hasRoom(Character.charCount(c))) {
      string.appendCodePoint(c);
      offerSink();
    }
  }

  private void afterEscapeInString(int c) {
    if (c == '\\') {
      endString(false);
    } else {
      sink = null;
      beginEscape();
      accept(c);
    }
  }

  private boolean hasRoom(int more) {
    overflowed |= string.length() + more > MAX_STRING;
    return !overflowed && kind != Kind.IGNORED;
  }

  private void endString(boolean bell) {
    state = State.GROUND;
    StringSink ended = sink;
    sink = null;
    if (ended != null) {
      sinkEnded = true;
      ended.end();
    } else if (!overflowed && kind == Kind.OSC) {
      listener.operatingSystemCommand(string.toString(), bell);
    } else if (!overflowed && kind == Kind.DCS) {
      listener.deviceControl(sequence, string.toString());
    }
  }

  private static int withDigit(int number, int digit) {
    return Math.min(Math.max(number, 0) * 10 + (digit - '0'), Sequence.MAX_VALUE);
  }
}
