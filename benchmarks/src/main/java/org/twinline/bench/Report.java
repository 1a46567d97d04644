package org.twinline.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Gathers figures, judges them, and lays them out as Markdown tables. */
public final class Report {
  /** Ten times the input may cost ten times as much, and a fifth more for noise. */
  private static final Target GROWTH = Target.atMost(12);

  /** Another program's figure for the same work. */
  public record Peer(String name, double value) {}

  private final Table figures = new Table("Work", "Twinline", "Peers", "Target", "Result");
  private final Table growth = new Table("Ten times the size", "Time, ms", "Memory, MB", "Result");
  private boolean missed;

  /** Adds a figure. The name of the work gives the unit. */
  public void figure(String work, double ours, Target target, Peer... peers) {
    String others =
        Arrays.stream(peers)
            .map(peer -> peer.name() + " " + number(peer.value()))
            .collect(Collectors.joining("; "));
    figures.add(work, number(ours), others, target.describe(), verdict(target.isMetBy(ours)));
  }

  /** Adds the cost of some work, and of ten times as much. */
  public void growth(String work, Sample once, Sample tenfold) {
    boolean met =
        GROWTH.isMetBy(tenfold.millis() / once.millis())
            && GROWTH.isMetBy(tenfold.megabytes() / once.megabytes());
    growth.add(
        work,
        change(once.millis(), tenfold.millis()),
        change(once.megabytes(), tenfold.megabytes()),
        verdict(met));
  }

  boolean hasMiss() {
    return missed;
  }

  private String verdict(boolean met) {
    missed |= !met;
    return met ? "met" : "**missed**";
  }

  private static String change(double from, double to) {
    return number(from) + " → " + number(to) + " (" + number(to / from) + "×)";
  }

  static String number(double value) {
    boolean whole = value >= 100 || value == Math.rint(value);
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%.1f", value);
  }

  @Override
  public String toString() {
    return figures.toString() + growth;
  }

  private static final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
      add(headings);
    }

    void add(String... cells) {
      rows.add(List.of(cells));
    }

    private int width(int column) {
      return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
    }

    @Override
    public String toString() {
      var text = new StringBuilder();
      for (int row = 0; rows.size() > 1 && row < rows.size(); row++) {
        var rule = new StringBuilder("|");
        text.append(row == 0 ? "\n|" : "|");
        for (int column = 0; column < rows.get(row).size(); column++) {
          String cell = rows.get(row).get(column);
          text.append(' ').append(cell).append(" ".repeat(width(column) - cell.length()));
          text.append(" |");
          rule.append("-".repeat(width(column) + 2)).append('|');
        }
        text.append('\n').append(row == 0 ? rule + "\n" : "");
      }
      return text.toString();
    }
  }
}
