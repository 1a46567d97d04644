package org.twinline.emulator.control;

import java.util.ArrayDeque;
import java.util.Deque;
import org.twinline.emulator.grid.Styles;
import org.twinline.emulator.parser.Sequence;

/** The rendition that new characters get, and SGR, which changes it. */
final class Pen {
  /** How many renditions XTPUSHSGR keeps. */
  static final int MAX_STACK = 10;

  private static final int NO_COLOR = -1;

  private record Pushed(long style, long parts) {}

  private final Deque<Pushed> stack = new ArrayDeque<>();
  private long style;
  private long extra;

  long style() {
    return style;
  }

  long extra() {
    return extra;
  }

  /** Returns the style of erased cells, which keep the background colour. */
  long blank() {
    return style & Styles.BACKGROUND;
  }

  /** Restores a rendition. The link is not part of one. */
  void restore(long savedStyle, long savedExtra) {
    style = savedStyle;
    extra = Styles.withLink(savedExtra, Styles.link(extra));
  }

  void setLink(long link) {
    extra = Styles.withLink(extra, link);
  }

  void setProtected(boolean on) {
    style = on ? style | Styles.PROTECTED : style & ~Styles.PROTECTED;
  }

  void reset() {
    style = 0;
    extra = 0;
  }

  void clearStack() {
    stack.clear();
  }

  /** SGR. */
  void select(Sequence sequence) {
    for (int i = 0; i < sequence.size(); ) {
      int code = sequence.get(i);
      int end = i + 1;
      while (sequence.isSubParameter(end)) {
        end++;
      }
      if (code == 0) {
        restore(style & Styles.PROTECTED, 0);
      } else if (code == 38 || code == 48 || code == 58) {
        end = selectColor(sequence, i, end);
      } else if (code == 59) {
        extra = Styles.withUnderlineColor(extra, Styles.DEFAULT_COLOR);
      } else if (end == i + 1) {
        style = apply(style, code);
      } else if (code == 4) {
        style = Styles.withUnderline(style, sequence.get(i + 1));
      }
      i = end;
    }
  }

  /** XTPUSHSGR. */
  void push(Sequence sequence) {
    long parts = sequence.isEmpty() ? ~Styles.PROTECTED : 0;
    for (int i = 0; i < sequence.size(); i++) {
      parts |=
          switch (sequence.get(i)) {
            case 30 -> Styles.FOREGROUND;
            case 31 -> Styles.BACKGROUND;
            case 4, 21 -> Styles.UNDERLINE;
            case 1, 2, 3, 5, 7, 8, 9 -> apply(0, sequence.get(i));
            default -> 0;
          };
    }
    if (stack.size() < MAX_STACK) {
      stack.push(new Pushed(style, parts));
    }
  }

  /** XTPOPSGR. */
  void pop() {
    Pushed pushed = stack.poll();
    if (pushed != null) {
      style = (style & ~pushed.parts()) | (pushed.style() & pushed.parts());
    }
  }

  /** Applies an SGR code that has no arguments and is not 0. */
  static long apply(long style, int code) {
    return switch (code) {
      case 1 -> style | Styles.BOLD;
      case 2 -> style | Styles.FAINT;
      case 3 -> style | Styles.ITALIC;
      case 4 -> Styles.withUnderline(style, 1);
      case 5, 6 -> style | Styles.BLINK;
      case 7 -> style | Styles.INVERSE;
      case 8 -> style | Styles.INVISIBLE;
      case 9 -> style | Styles.CROSSED_OUT;
      case 21 -> Styles.withUnderline(style, 2);
      case 22 -> style & ~(Styles.BOLD | Styles.FAINT);
      case 23 -> style & ~Styles.ITALIC;
      case 24 -> style & ~Styles.UNDERLINE;
      case 25 -> style & ~Styles.BLINK;
      case 27 -> style & ~Styles.INVERSE;
      case 28 -> style & ~Styles.INVISIBLE;
      case 29 -> style & ~Styles.CROSSED_OUT;
      case 30, 31, 32, 33, 34, 35, 36, 37 ->
          Styles.withForeground(style, Styles.indexed(code - 30));
      case 39 -> style & ~Styles.FOREGROUND;
      case 40, 41, 42, 43, 44, 45, 46, 47 ->
          Styles.withBackground(style, Styles.indexed(code - 40));
      case 49 -> style & ~Styles.BACKGROUND;
      case 53 -> style | Styles.OVERLINE;
      case 55 -> style & ~Styles.OVERLINE;
      case 90, 91, 92, 93, 94, 95, 96, 97 ->
          Styles.withForeground(style, Styles.indexed(code - 82));
      case 100, 101, 102, 103, 104, 105, 106, 107 ->
          Styles.withBackground(style, Styles.indexed(code - 92));
      default -> style;
    };
  }

  /** Reads a colour whose arguments are joined by colons or semicolons, and returns their end. */
  private int selectColor(Sequence sequence, int at, int groupEnd) {
    int form = sequence.get(at + 1);
    int end = groupEnd;
    if (end == at + 1 && sequence.isSubParameter(at + 2)) {
      end = at + 2;
      while (sequence.isSubParameter(end)) {
        end++;
      }
    } else if (end == at + 1) {
      end = Math.min(sequence.size(), at + (form == 5 ? 3 : form == 2 ? 5 : 2));
    }
    int color = NO_COLOR;
    if (form == 5 && end > at + 2 && sequence.get(at + 2) <= 0xFF) {
      color = Styles.indexed(sequence.get(at + 2));
    } else if (form == 2 && end > at + 4) {
      // With a fourth argument, the first names a colour space.
      color = direct(sequence, end > at + 5 ? at + 3 : at + 2);
    }
    if (color != NO_COLOR) {
      switch (sequence.get(at)) {
        case 38 -> style = Styles.withForeground(style, color);
        case 48 -> style = Styles.withBackground(style, color);
        default -> extra = Styles.withUnderlineColor(extra, color);
      }
    }
    return end;
  }

  private static int direct(Sequence sequence, int at) {
    int red = sequence.get(at);
    int green = sequence.get(at + 1);
    int blue = sequence.get(at + 2);
    return (red | green | blue) > 0xFF ? NO_COLOR : Styles.direct(red, green, blue);
  }
}
