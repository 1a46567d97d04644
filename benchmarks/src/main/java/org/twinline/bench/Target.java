package org.twinline.bench;

/** The bound that a figure must reach, and the rule that gave it if it depends on a peer. */
public record Target(double bound, boolean isFloor, String rule) {
  public static Target atLeast(double bound) {
    return new Target(bound, true, "");
  }

  public static Target atMost(double bound) {
    return new Target(bound, false, "");
  }

  public Target because(String newRule) {
    return new Target(bound, isFloor, newRule);
  }

  boolean isMetBy(double value) {
    return isFloor ? value >= bound : value <= bound;
  }

  String describe() {
    return (isFloor ? "≥ " : "≤ ")
        + Report.number(bound)
        + (rule.isEmpty() ? "" : " (" + rule + ")");
  }
}
