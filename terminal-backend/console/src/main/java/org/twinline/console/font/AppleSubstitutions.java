package org.twinline.console.font;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Applies the {@code morx} table, which Apple's fonts have in place of {@code GSUB}: its ligature,
 * contextual and plain substitutions.
 */
final class AppleSubstitutions {
  private static final int DELETED = 0xffff;
  private static final int NONE = -1;

  // Classes that every state table has.
  private static final int END_OF_TEXT = 0;
  private static final int OUT_OF_BOUNDS = 1;
  private static final int DELETED_GLYPH = 2;

  // The flags of a subtable.
  private static final int VERTICAL = 0x80;
  private static final int BACKWARDS = 0x40;
  private static final int ANY_ORIENTATION = 0x20;

  // The flags of an entry, and of a ligature's action.
  private static final int MARK = 0x8000;
  private static final int STAY = 0x4000;
  private static final int ACT = 0x2000;
  private static final int LAST = 0x80000000;
  private static final int STORE = 0x40000000;

  private final List<Integer> glyphs;
  private final Budget budget;
  private final Deque<Integer> components = new ArrayDeque<>();
  private int marked;

  private AppleSubstitutions(List<Integer> glyphs, Budget budget) {
    this.glyphs = glyphs;
    this.budget = budget;
  }

  /** Changes the glyphs in place. */
  static void apply(Table morx, List<Integer> glyphs, Budget budget) {
    Table chain = morx.at(8);
    for (long i = 0; i < morx.u32(4); i++, chain = chain.follow32(4)) {
      budget.spend(1);
      Table subtable = chain.at(16 + 12 * chain.u32(8));
      for (long j = 0; j < chain.u32(12); j++, subtable = subtable.follow32(0)) {
        budget.spend(1);
        boolean horizontal = (subtable.u8(4) & (VERTICAL | ANY_ORIENTATION)) != VERTICAL;
        if (horizontal && (subtable.i32(8) & chain.i32(0)) != 0) {
          new AppleSubstitutions(glyphs, budget).run(subtable);
        }
      }
    }
    glyphs.removeIf(glyph -> glyph == DELETED);
  }

  private void run(Table subtable) {
    Table body = subtable.at(12);
    boolean backwards = (subtable.u8(4) & BACKWARDS) != 0;
    if (backwards) {
      Collections.reverse(glyphs);
    }
    switch (subtable.u8(7)) {
      case 1 -> runMachine(body, 8, (entry, at) -> contextual(body, entry, at));
      case 2 -> runMachine(body, 6, (entry, at) -> ligature(body, entry, at));
      case 4 -> glyphs.replaceAll(glyph -> lookUp(body, glyph, glyph));
      default -> {}
    }
    if (backwards) {
      Collections.reverse(glyphs);
    }
  }

  private void runMachine(Table machine, int entrySize, ObjIntConsumer<Table> action) {
    int state = 0;
    marked = NONE;
    for (int at = 0; at <= glyphs.size(); ) {
      budget.spend(1);
      int glyphClass =
          at == glyphs.size()
              ? END_OF_TEXT
              : glyphs.get(at) == DELETED
                  ? DELETED_GLYPH
                  : lookUp(machine.follow32(4), glyphs.get(at), OUT_OF_BOUNDS);
      long index = machine.follow32(8).u16(2 * (state * machine.u32(0) + glyphClass));
      Table entry = machine.follow32(12).at(index * entrySize);
      action.accept(entry, at);
      state = entry.u16(0);
      at += (entry.u16(2) & STAY) == 0 || at == glyphs.size() ? 1 : 0;
    }
  }

  private void contextual(Table machine, Table entry, int at) {
    substitute(machine, entry.u16(4), marked);
    substitute(machine, entry.u16(6), Math.min(at, glyphs.size() - 1));
    if ((entry.u16(2) & MARK) != 0) {
      marked = at;
    }
  }

  private void substitute(Table machine, int table, int at) {
    if (table != 0xffff && at >= 0 && at < glyphs.size()) {
      Table lookup = machine.follow32(16).follow32(4L * table);
      glyphs.set(at, lookUp(lookup, glyphs.get(at), glyphs.get(at)));
    }
  }

  private void ligature(Table machine, Table entry, int at) {
    if ((entry.u16(2) & MARK) != 0 && at < glyphs.size() && !components.contains(at)) {
      components.push(at);
    }
    if ((entry.u16(2) & ACT) == 0) {
      return;
    }
    Table actions = machine.follow32(16).at(4L * entry.u16(4));
    Deque<Integer> stored = new ArrayDeque<>();
    long sum = 0;
    for (int i = 0, action = 0; (action & LAST) == 0 && !components.isEmpty(); i++) {
      action = actions.i32(4L * i);
      int place = components.pop();
      // The action's low 30 bits are a signed offset.
      sum += machine.follow32(20).u16(2L * (glyphs.get(place) + ((action << 2) >> 2)));
      if ((action & (LAST | STORE)) != 0) {
        glyphs.set(place, machine.follow32(24).u16(2 * sum));
        stored.push(place);
      } else {
        glyphs.set(place, DELETED);
      }
    }
    stored.forEach(components::push);
  }

  /** Reads one of Apple's lookup tables. */
  private static int lookUp(Table table, int glyph, int otherwise) {
    int format = table.u16(0);
    if (glyph == DELETED) {
      return otherwise;
    } else if (format == 0) {
      return table.u16(2 + 2L * glyph);
    } else if (format == 8) {
      int index = glyph - table.u16(2);
      return index >= 0 && index < table.u16(4) ? table.u16(6 + 2L * index) : otherwise;
    }
    // The other formats have sorted units, which start with the last glyph that they cover.
    int index = table.at(12).floor(table.u16(4), table.u16(2), glyph - 1) + 1;
    if (index >= table.u16(4)) {
      return otherwise;
    }
    Table unit = table.at(12 + (long) index * table.u16(2));
    return switch (format) {
      case 2 -> glyph >= unit.u16(2) ? unit.u16(4) : otherwise;
      case 4 ->
          glyph >= unit.u16(2) ? table.u16(unit.u16(4) + 2L * (glyph - unit.u16(2))) : otherwise;
      case 6 -> glyph == unit.u16(0) ? unit.u16(2) : otherwise;
      default -> otherwise;
    };
  }
}
