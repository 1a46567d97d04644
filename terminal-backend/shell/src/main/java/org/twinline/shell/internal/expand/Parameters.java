package org.twinline.shell.internal.expand;

import java.util.List;
import org.twinline.shell.ExpansionException;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.syntax.ShellSyntax;
import org.twinline.shell.internal.syntax.Wildcard;

/** The forms of <code>${...}</code>. None of them assigns to a variable. */
final class Parameters {
  /** A longer operator comes before one that it starts with. */
  private static final List<String> OPERATORS =
      List.of(
          ":-", ":=", ":+", ":?", "-", "=", "+", "?", ":", "##", "#", "%%", "%", "//", "/#", "/%",
          "/", "^^", "^", ",,", ",");

  private final ShellState state;
  private final WordExpander words;

  Parameters(ShellState state, WordExpander words) {
    this.state = state;
    this.words = words;
  }

  /** Returns the index after the name, number or special character that starts at an index. */
  static int endOfName(String text, int start, boolean inBraces) {
    int end = ShellSyntax.endOfName(text, start);
    if (end > start || start == text.length()) {
      return end;
    }
    while (inBraces && end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end == start && "0123456789?$!#@*-".indexOf(text.charAt(start)) >= 0 ? start + 1 : end;
  }

  String expand(String body) throws ExpansionException {
    int end = endOfName(body, 0, true);
    if (body.length() > 1 && endOfName(body, 1, true) == body.length()) {
      String named = state.variable(body.substring(1), "");
      if (body.startsWith("#")) {
        return Integer.toString(named.codePointCount(0, named.length()));
      } else if (body.startsWith("!")) {
        return state.variable(named, "");
      }
    }
    String name = body.substring(0, end);
    String rest = body.substring(end);
    String operator = OPERATORS.stream().filter(rest::startsWith).findFirst().orElse("");
    if (name.isEmpty() || (operator.isEmpty() && !rest.isEmpty())) {
      throw new ExpansionException("${" + body + "}", "unknown form of substitution");
    }
    String operand = rest.substring(operator.length());
    String value = state.variable(name, "");
    boolean missing = operator.startsWith(":") ? value.isEmpty() : state.variable(name) == null;
    if (missing && operator.endsWith("?")) {
      throw new ExpansionException(name, operand.isEmpty() ? "not set" : words.expand(operand));
    }
    return switch (operator) {
      case ":-", "-", ":=", "=" -> missing ? words.expand(operand) : value;
      case ":+", "+" -> missing ? "" : words.expand(operand);
      case ":" -> substring(value, operand);
      case "#", "##" ->
          value.substring(
              Math.max(0, prefixEnd(value, 0, pattern(operand), operator.equals("##"))));
      case "%", "%%" -> {
        int start = suffixStart(value, pattern(operand), operator.equals("%%"));
        yield start < 0 ? value : value.substring(0, start);
      }
      case "/", "//", "/#", "/%" -> replace(value, operator, operand);
      case "^", "^^", ",", ",," ->
          changeCase(value, operator, pattern(operand.isEmpty() ? "?" : operand));
      default -> value;
    };
  }

  private Wildcard pattern(String typed) throws ExpansionException {
    return new Wildcard(typed.contains("$") ? words.expand(typed) : Wildcard.ofTyped(typed));
  }

  private String substring(String value, String operand) throws ExpansionException {
    int colon = ShellSyntax.find(":", operand, 0);
    int size = value.codePointCount(0, value.length());
    long offset = Arithmetic.evaluate(words.expand(operand.substring(0, colon)), state);
    long length =
        colon == operand.length()
            ? size
            : Arithmetic.evaluate(words.expand(operand.substring(colon + 1)), state);
    long start = offset < 0 ? size + offset : offset;
    long end = length < 0 ? size + length : Math.min(size, start + Math.min(size, length));
    return start < 0 || start > size || end < start
        ? ""
        : new String(value.codePoints().toArray(), (int) start, (int) (end - start));
  }

  private String replace(String value, String operator, String operand) throws ExpansionException {
    int slash = ShellSyntax.find("/", operand, 0);
    Wildcard pattern = pattern(operand.substring(0, slash));
    String replacement = words.expand(operand.substring(Math.min(slash + 1, operand.length())));
    if (operator.equals("/%")) {
      int start = suffixStart(value, pattern, true);
      return start < 0 ? value : value.substring(0, start) + replacement;
    } else if (operator.equals("/#")) {
      int end = prefixEnd(value, 0, pattern, true);
      return end < 0 ? value : replacement + value.substring(end);
    }
    var out = new StringBuilder();
    boolean wanted = true;
    for (int at = 0; at < value.length(); ) {
      int end = wanted ? prefixEnd(value, at, pattern, true) : -1;
      if (end > at) {
        out.append(replacement);
        wanted = operator.equals("//");
        at = end;
      } else {
        out.append(value.charAt(at++));
      }
    }
    return out.toString();
  }

  /** Returns where the shortest or longest match from {@code start} ends, or -1. */
  private static int prefixEnd(String value, int start, Wildcard pattern, boolean longest) {
    for (int i = 0; i <= value.length() - start; i++) {
      int end = longest ? value.length() - i : start + i;
      if (isBoundary(value, end) && pattern.matches(value.substring(start, end))) {
        return end;
      }
    }
    return -1;
  }

  private static int suffixStart(String value, Wildcard pattern, boolean longest) {
    for (int i = 0; i <= value.length(); i++) {
      int start = longest ? i : value.length() - i;
      if (isBoundary(value, start) && pattern.matches(value.substring(start))) {
        return start;
      }
    }
    return -1;
  }

  private static boolean isBoundary(String value, int index) {
    return index == value.length() || !Character.isLowSurrogate(value.charAt(index));
  }

  private static String changeCase(String value, String operator, Wildcard which) {
    int[] points = value.codePoints().toArray();
    for (int i = 0; i < points.length && (i == 0 || operator.length() == 2); i++) {
      if (which.matches(Character.toString(points[i]))) {
        points[i] =
            operator.startsWith("^")
                ? Character.toUpperCase(points[i])
                : Character.toLowerCase(points[i]);
      }
    }
    return new String(points, 0, points.length);
  }
}
