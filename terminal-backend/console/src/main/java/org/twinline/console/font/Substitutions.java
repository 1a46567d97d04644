package org.twinline.console.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;

/**
 * Applies the {@code GSUB} table, which joins an emoji's glyphs. A run is one emoji, so the
 * features of all scripts are taken, and no lookup skips marks.
 */
final class Substitutions {
  private static final Set<String> FEATURES =
      Set.of("ccmp", "liga", "rlig", "clig", "calt", "rclt");
  private static final int MAX_GLYPHS = 64;
  private static final int NO_MATCH = -1;

  private final Table gsub;
  private final List<Integer> glyphs;
  private final Budget budget;
  private int depth;

  private Substitutions(Table gsub, List<Integer> glyphs, Budget budget) {
    this.gsub = gsub;
    this.glyphs = glyphs;
    this.budget = budget;
  }

  /** Changes the glyphs in place. */
  static void apply(Table gsub, List<Integer> glyphs, Budget budget) {
    var run = new Substitutions(gsub, glyphs, budget);
    for (int lookup : run.lookups()) {
      for (int at = 0; at < glyphs.size(); ) {
        int end = run.lookup(lookup, at);
        at = end == NO_MATCH ? at + 1 : end;
      }
    }
  }

  private SortedSet<Integer> lookups() {
    SortedSet<Integer> lookups = new TreeSet<>();
    Table features = gsub.follow16(6);
    for (int i = 0; i < features.u16(0); i++) {
      if (FEATURES.contains(features.tag(2 + 6L * i))) {
        Table feature = features.follow16(6 + 6L * i);
        budget.spend(feature.u16(2));
        for (int j = 0; j < feature.u16(2); j++) {
          lookups.add(feature.u16(4 + 2L * j));
        }
      }
    }
    return lookups;
  }

  /** Applies a lookup at one place, and returns where what it has replaced ends. */
  private int lookup(int index, int at) {
    Table lookup = gsub.follow16(8).follow16(2 + 2L * index);
    int end = NO_MATCH;
    budget.descend(++depth);
    for (int i = 0; i < lookup.u16(4) && end == NO_MATCH; i++) {
      budget.spend(1);
      Table subtable = lookup.follow16(6 + 2L * i);
      end =
          lookup.u16(0) == 7
              ? subtable(subtable.u16(2), subtable.follow32(4), at)
              : subtable(lookup.u16(0), subtable, at);
    }
    depth--;
    return end;
  }

  private int subtable(int type, Table table, int at) {
    int format = table.u16(0);
    if ((type == 5 || type == 6) && format == 3) {
      IntBinaryOperator covered =
          (offset, glyph) -> coverage(table.at(offset), glyph) >= 0 ? offset : -1;
      return rule(table.at(2), type == 6, new Matchers(covered, covered, covered, true), at);
    }
    int glyph = glyphs.get(at);
    int index = coverage(table.follow16(2), glyph);
    if (index < 0) {
      return NO_MATCH;
    }
    return switch (type) {
      case 1 ->
          replace(
              at,
              1,
              List.of(format == 1 ? (glyph + table.i16(4)) & 0xffff : table.u16(6 + 2L * index)));
      case 2 -> replace(at, 1, sequence(table.follow16(6 + 2L * index)));
      case 4 -> ligature(table.follow16(6 + 2L * index), at);
      case 5, 6 -> context(table, type == 6, index, at);
      default -> NO_MATCH;
    };
  }

  private static List<Integer> sequence(Table table) {
    List<Integer> sequence = new ArrayList<>();
    for (int i = 0; i < table.u16(0); i++) {
      sequence.add(table.u16(2 + 2L * i));
    }
    return sequence;
  }

  private int replace(int at, int count, List<Integer> replacement) {
    glyphs.subList(at, at + count).clear();
    glyphs.addAll(at, replacement);
    if (glyphs.size() > MAX_GLYPHS) {
      throw new DamagedFontException("an emoji has too many glyphs");
    }
    return at + replacement.size();
  }

  private int ligature(Table set, int at) {
    for (int i = 0; i < set.u16(0); i++) {
      Table ligature = set.follow16(2 + 2L * i);
      int count = Math.max(1, ligature.u16(2));
      if (matches(ligature.at(4), count - 1, at + 1, 1, Matchers.GLYPH)) {
        return replace(at, count, List.of(ligature.u16(0)));
      }
    }
    return NO_MATCH;
  }

  /**
   * How a rule's values are compared with glyphs. Each function takes a value and a glyph, and
   * returns that value if they match.
   *
   * @param listsFirst whether the rule has a value for the first glyph of its input too
   */
  private record Matchers(
      IntBinaryOperator before,
      IntBinaryOperator input,
      IntBinaryOperator after,
      boolean listsFirst) {
    static final IntBinaryOperator GLYPH = (value, glyph) -> glyph;
  }

  private int context(Table table, boolean chained, int coverageIndex, int at) {
    var matchers = new Matchers(Matchers.GLYPH, Matchers.GLYPH, Matchers.GLYPH, false);
    Table sets = table.at(4);
    int index = coverageIndex;
    if (table.u16(0) == 2) {
      IntBinaryOperator input = classes(table, chained ? 6 : 4);
      matchers = new Matchers(classes(table, 4), input, classes(table, chained ? 8 : 4), false);
      sets = table.at(chained ? 10 : 6);
      index = input.applyAsInt(0, glyphs.get(at));
    }
    if (index >= sets.u16(0) || sets.u16(2 + 2L * index) == 0) {
      return NO_MATCH;
    }
    Table set = table.at(sets.u16(2 + 2L * index));
    int end = NO_MATCH;
    for (int i = 0; i < set.u16(0) && end == NO_MATCH; i++) {
      end = rule(set.follow16(2 + 2L * i), chained, matchers, at);
    }
    return end;
  }

  private int rule(Table rule, boolean chained, Matchers matchers, int at) {
    if (chained && !matches(rule.at(2), rule.u16(0), at - 1, -1, matchers.before())) {
      return NO_MATCH;
    }
    Table input = chained ? rule.at(2 + 2L * rule.u16(0)) : rule;
    int count = Math.max(1, input.u16(0));
    int listed = matchers.listsFirst() ? count : count - 1;
    Table values = input.at(chained ? 2 : 4);
    Table rest = values.at(2L * listed);
    if (!matches(values, listed, at + count - listed, 1, matchers.input())
        || (chained && !matches(rest.at(2), rest.u16(0), at + count, 1, matchers.after()))) {
      return NO_MATCH;
    }
    int actionCount = chained ? rest.u16(2 + 2L * rest.u16(0)) : input.u16(2);
    Table actions = chained ? rest.at(4 + 2L * rest.u16(0)) : rest;
    int following = glyphs.size() - at - count;
    budget.spend(actionCount);
    for (int i = 0; i < actionCount; i++) {
      int place = at + actions.u16(4L * i);
      if (place < glyphs.size() - following) {
        lookup(actions.u16(4L * i + 2), place);
      }
    }
    return Math.max(at + 1, glyphs.size() - following);
  }

  private boolean matches(Table values, int count, int from, int step, IntBinaryOperator matcher) {
    budget.spend(1);
    for (int i = 0; i < count; i++) {
      int place = from + i * step;
      int value = values.u16(2L * i);
      if (place < 0
          || place >= glyphs.size()
          || matcher.applyAsInt(value, glyphs.get(place)) != value) {
        return false;
      }
    }
    return true;
  }

  /** Returns a glyph's index in a coverage table, or -1. */
  private static int coverage(Table table, int glyph) {
    if (table.u16(0) == 1) {
      return table.at(4).find(table.u16(2), 2, glyph);
    }
    int index = range(table, glyph);
    return index < 0 ? -1 : table.u16(8 + 6L * index) + glyph - table.u16(4 + 6L * index);
  }

  private static IntBinaryOperator classes(Table subtable, int field) {
    return (value, glyph) ->
        subtable.u16(field) == 0 ? 0 : classOf(subtable.follow16(field), glyph);
  }

  private static int classOf(Table table, int glyph) {
    if (table.u16(0) == 1) {
      int index = glyph - table.u16(2);
      return index >= 0 && index < table.u16(4) ? table.u16(6 + 2L * index) : 0;
    }
    int index = range(table, glyph);
    return index < 0 ? 0 : table.u16(8 + 6L * index);
  }

  /** Returns which range of a coverage or class table of format 2 holds a glyph, or -1. */
  private static int range(Table table, int glyph) {
    int index = table.at(4).floor(table.u16(2), 6, glyph);
    return index >= 0 && glyph <= table.u16(6 + 6L * index) ? index : -1;
  }
}
