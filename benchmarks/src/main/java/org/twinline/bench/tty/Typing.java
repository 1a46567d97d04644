package org.twinline.bench.tty;

import java.util.Random;
import org.twinline.bench.Workload;

/** A line's worth of typing and correcting, in keys that mean the same to all three editors. */
final class Typing {
  /** The keys of a line, with its Enter. */
  static final int KEYS = 100;

  private static final int LONGEST_GESTURE = 10;

  private final StringBuilder keys = new StringBuilder();
  private final StringBuilder line = new StringBuilder();
  private int point;
  private int count;

  Typing(Random random) {
    insert(Workload.word(random) + " ");
    while (count < KEYS - LONGEST_GESTURE - 1) {
      gesture(random);
    }
    insert(Workload.words(random, KEYS - 1 - count));
    press("\r", point);
  }

  String keys() {
    return keys.toString();
  }

  /** Returns the line that the keys must give. */
  String line() {
    return line.toString();
  }

  private void gesture(Random random) {
    switch (random.nextInt(12)) {
      case 0 -> press("\001", 0);
      case 1 -> press("\005", line.length());
      case 2 -> repeat(3, () -> press("\002", Math.max(0, point - 1)));
      case 3 -> repeat(3, () -> press("\006", Math.min(line.length(), point + 1)));
      case 4 -> repeat(2, () -> press("\033b", wordStart()));
      case 5 -> repeat(3, this::rubOut);
      case 6 -> moveRestToFront();
      default -> insert(Workload.word(random) + " ");
    }
  }

  private static void repeat(int times, Runnable key) {
    for (int i = 0; i < times; i++) {
      key.run();
    }
  }

  private void press(String key, int newPoint) {
    keys.append(key);
    point = newPoint;
    count++;
  }

  private void insert(String text) {
    line.insert(point, text);
    for (int i = 0; i < text.length(); i++) {
      press(text.substring(i, i + 1), point + 1);
    }
  }

  private void rubOut() {
    int start = Math.max(0, point - 1);
    line.delete(start, point);
    press("\177", start);
  }

  private void moveRestToFront() {
    String rest = line.substring(point);
    if (!rest.isEmpty()) {
      line.setLength(point);
      press("\013", point);
      press("\001", 0);
      line.insert(0, rest);
      press("\031", rest.length());
    }
  }

  private int wordStart() {
    int at = point;
    while (at > 0 && line.charAt(at - 1) == ' ') {
      at--;
    }
    return line.lastIndexOf(" ", at - 1) + 1;
  }
}
