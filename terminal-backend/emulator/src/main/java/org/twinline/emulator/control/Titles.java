package org.twinline.emulator.control;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.twinline.emulator.Permission;
import org.twinline.emulator.parser.Sequence;

/** The window title and the icon label, with their stack and their modes. */
public final class Titles {
  /** A longer title is cut short. */
  static final int MAX_LENGTH = 1024;

  /** Pushing more than this forgets the oldest. */
  static final int MAX_STACK = 10;

  private static final int SET_IN_HEX = 0;
  private static final int REPORT_IN_HEX = 1;
  private static final int ICON_ONLY = 1;
  private static final int WINDOW_ONLY = 2;

  private record Pair(String icon, String window) {}

  private final HostConnection host;
  private final Deque<Pair> stack = new ArrayDeque<>();
  private final BitSet features = new BitSet();
  private String icon = "";
  private String window = "";

  Titles(HostConnection host) {
    this.host = host;
  }

  public String window() {
    return window;
  }

  /** OSC 0, 1 and 2. */
  void set(int which, String text) {
    if (!features.get(SET_IN_HEX)) {
      String title = clean(text);
      show(which, new Pair(title, title));
    } else {
      Hex.decode(text).map(Titles::clean).ifPresent(title -> show(which, new Pair(title, title)));
    }
  }

  void push() {
    stack.push(new Pair(icon, window));
    if (stack.size() > MAX_STACK) {
      stack.removeLast();
    }
  }

  void pop(int which) {
    if (!stack.isEmpty()) {
      show(which, stack.pop());
    }
  }

  void report(boolean ofIcon) {
    if (host.allows(Permission.READ_TITLE)) {
      String text = ofIcon ? icon : window;
      host.replyOsc(
          (ofIcon ? "L" : "l") + (features.get(REPORT_IN_HEX) ? Hex.encode(text) : text), false);
    }
  }

  /** XTSMTITLE and XTRMTITLE. Titles are always in UTF-8. */
  void setFeatures(Sequence sequence, boolean on) {
    if (sequence.isEmpty()) {
      resetFeatures();
      return;
    }
    for (int i = 0; i < sequence.size(); i++) {
      features.set(sequence.get(i), on);
    }
  }

  void resetFeatures() {
    features.clear();
  }

  private void show(int which, Pair titles) {
    if (which != WINDOW_ONLY) {
      icon = titles.icon();
    }
    if (which != ICON_ONLY && !window.equals(titles.window())) {
      window = titles.window();
      host.post(listener -> listener.titleChanged(titles.window()));
    }
  }

  private static String clean(String text) {
    int[] kept =
        text.codePoints().filter(c -> !Character.isISOControl(c)).limit(MAX_LENGTH).toArray();
    return new String(kept, 0, kept.length);
  }
}
