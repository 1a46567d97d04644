package org.twinline.tty.internal.windows;

/** Follows SGR sequences as far as a console's 16 colours can. Other colours become the default. */
final class ConsoleColors {
  private static final int INTENSE = 8;

  /** The console's number for each ANSI colour. It has blue, and not red, in its lowest bit. */
  private static final int[] FROM_ANSI = {0, 4, 2, 6, 1, 5, 3, 7};

  private final int defaultForeground;
  private final int defaultBackground;
  private int foreground;
  private int background;
  private boolean bold;
  private boolean reversed;

  ConsoleColors(int defaultAttributes) {
    defaultForeground = defaultAttributes & 0xf;
    defaultBackground = (defaultAttributes >> 4) & 0xf;
    foreground = defaultForeground;
    background = defaultBackground;
  }

  /** Takes the numbers of one sequence, and returns the console's attributes after it. */
  int apply(int[] numbers) {
    for (int i = 0; i < numbers.length; ) {
      int number = numbers[i++];
      if (number == 38 || number == 48 || number == 58) {
        boolean indexed = i + 1 < numbers.length && numbers[i] == 5;
        int index = indexed ? numbers[i + 1] : Integer.MAX_VALUE;
        if (number == 38) {
          foreground = color(index, defaultForeground);
        } else if (number == 48) {
          background = color(index, defaultBackground);
        }
        i += indexed ? 2 : 4;
      } else {
        apply(number);
      }
    }
    int text = bold ? foreground | INTENSE : foreground;
    return reversed ? (text << 4) | background : (background << 4) | text;
  }

  private void apply(int number) {
    int index = number % 10 < 8 ? number % 10 + (number >= 90 ? 8 : 0) : Integer.MAX_VALUE;
    if (number == 0) {
      foreground = defaultForeground;
      background = defaultBackground;
      bold = false;
      reversed = false;
    } else if (number == 1 || number == 22) {
      bold = number == 1;
    } else if (number == 7 || number == 27) {
      reversed = number == 7;
    } else if (number / 10 == 3 || number / 10 == 9) {
      foreground = color(index, defaultForeground);
    } else if (number / 10 == 4 || number / 10 == 10) {
      background = color(index, defaultBackground);
    }
  }

  private static int color(int ansiIndex, int otherwise) {
    return ansiIndex < 16 ? FROM_ANSI[ansiIndex % 8] | (ansiIndex & INTENSE) : otherwise;
  }
}
