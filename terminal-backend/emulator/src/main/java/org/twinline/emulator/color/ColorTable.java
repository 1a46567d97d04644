package org.twinline.emulator.color;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Palette;

/** The colours that the output has set, over the application's defaults. */
public final class ColorTable {
  /** How many colours have an index. The special colours follow them. */
  public static final int INDEXED = 256;

  /** The colours for bold, underline, blink, reverse and italic. They are kept but not painted. */
  public static final int SPECIAL = 5;

  /** The slot of the first dynamic colour, the foreground, which OSC 10 sets. */
  public static final int FIRST_DYNAMIC = INDEXED + SPECIAL;

  public static final int DYNAMIC = 10;

  /** How many palettes the stack holds. */
  public static final int MAX_STACK = 10;

  private static final int BACKGROUND = FIRST_DYNAMIC + 1;
  private static final int CURSOR = FIRST_DYNAMIC + 2;
  private static final int UNSET = -1;

  private final int[] chosen = new int[FIRST_DYNAMIC + DYNAMIC];
  private final Map<Integer, int[]> stack = new HashMap<>();
  private int depth;
  private Palette defaults = Palette.xterm();
  private @Nullable Palette palette;

  public ColorTable() {
    reset(0, chosen.length);
  }

  public void setDefaults(Palette defaults) {
    this.defaults = defaults;
    palette = null;
  }

  public int get(int slot) {
    if (chosen[slot] != UNSET) {
      return chosen[slot];
    }
    if (slot < INDEXED) {
      return defaults.color(slot);
    }
    return switch (slot - FIRST_DYNAMIC + 10) {
      case 11, 14, 16, 19 -> defaults.background();
      case 12, 18 -> defaults.cursor();
      default -> defaults.foreground();
    };
  }

  public void set(int slot, int rgb) {
    chosen[slot] = rgb;
    palette = null;
  }

  public void reset(int from, int to) {
    Arrays.fill(chosen, from, to, UNSET);
    palette = null;
  }

  public void resetAll() {
    reset(0, chosen.length);
    stack.clear();
    depth = 0;
  }

  /** Stores the colours at a place from 1 on the stack, or with 0 on top of it. */
  public void push(int place) {
    int at = place == 0 ? depth + 1 : place;
    if (at <= MAX_STACK) {
      stack.put(at, chosen.clone());
      depth = place == 0 ? at : depth;
    }
  }

  /** Restores the colours from a place on the stack, or with 0 takes them off the top. */
  public void pop(int place) {
    int[] stored = stack.get(place == 0 ? depth : place);
    if (stored != null) {
      System.arraycopy(stored, 0, chosen, 0, chosen.length);
      palette = null;
      depth -= place == 0 ? 1 : 0;
    }
  }

  public int depth() {
    return depth;
  }

  public int stored() {
    return stack.size();
  }

  public Palette palette() {
    if (palette == null) {
      Palette built = defaults;
      for (int i = 0; i < INDEXED; i++) {
        built = chosen[i] == UNSET ? built : built.withColor(i, chosen[i]);
      }
      palette =
          built
              .withForeground(get(FIRST_DYNAMIC))
              .withBackground(get(BACKGROUND))
              .withCursor(get(CURSOR));
    }
    return palette;
  }
}
