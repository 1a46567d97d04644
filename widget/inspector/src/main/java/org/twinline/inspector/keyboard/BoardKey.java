package org.twinline.inspector.keyboard;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Key;

/**
 * A key of a US keyboard, and its place in key widths from the top left.
 *
 * @param characters what it types without and with Shift; empty for a named key
 */
record BoardKey(
    String name, String characters, @Nullable Key named, int row, double left, double width) {
  static final int ROWS = 5;
  static final double WIDTH = 14.5;
  static final List<BoardKey> ALL = layOut();

  int character(boolean shift) {
    return characters.charAt(shift ? 1 : 0);
  }

  String cap(boolean shift) {
    return name.isEmpty() ? Character.toString(character(shift)) : name;
  }

  private static List<BoardKey> layOut() {
    List<BoardKey> keys = new ArrayList<>();
    characters(keys, 0, 0, "`1234567890-=", "~!@#$%^&*()_+");
    keys.add(new BoardKey("Bksp", "", Key.BACKSPACE, 0, 13, 1.5));
    keys.add(new BoardKey("Tab", "", Key.TAB, 1, 0, 1.5));
    characters(keys, 1, 1.5, "qwertyuiop[]\\", "QWERTYUIOP{}|");
    keys.add(new BoardKey("Esc", "", Key.ESCAPE, 2, 0, 1.75));
    characters(keys, 2, 1.75, "asdfghjkl;'", "ASDFGHJKL:\"");
    keys.add(new BoardKey("Enter", "", Key.ENTER, 2, 12.75, 1.75));
    characters(keys, 3, 2.25, "zxcvbnm,./", "ZXCVBNM<>?");
    keys.add(new BoardKey("↑", "", Key.UP, 3, 12.5, 1));
    keys.add(new BoardKey("Home", "", Key.HOME, 4, 0, 1.5));
    keys.add(new BoardKey("End", "", Key.END, 4, 1.5, 1.5));
    keys.add(new BoardKey("Space", "  ", null, 4, 3.25, 6));
    keys.add(new BoardKey("Delete", "", Key.DELETE, 4, 9.5, 1.75));
    keys.add(new BoardKey("←", "", Key.LEFT, 4, 11.5, 1));
    keys.add(new BoardKey("↓", "", Key.DOWN, 4, 12.5, 1));
    keys.add(new BoardKey("→", "", Key.RIGHT, 4, 13.5, 1));
    return List.copyOf(keys);
  }

  private static void characters(
      List<BoardKey> keys, int row, double left, String plain, String shifted) {
    for (int i = 0; i < plain.length(); i++) {
      keys.add(new BoardKey("", "" + plain.charAt(i) + shifted.charAt(i), null, row, left + i, 1));
    }
  }
}
