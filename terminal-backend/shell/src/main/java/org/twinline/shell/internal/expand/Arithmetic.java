package org.twinline.shell.internal.expand;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinline.shell.ExpansionException;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.syntax.ShellSyntax;

/** Evaluates the 64-bit integer expression in {@code $((...))}. It has no assignments. */
final class Arithmetic {
  private static final int MAX_DEPTH = 64;
  private static final Pattern TOKEN =
      Pattern.compile("\\s*([\\w#]+|\\*\\*|<<|>>|[<>=!]=|&&|\\|\\||\\S)");

  /** Binary operators, from the loosest binding to the tightest. */
  private static final List<List<String>> LEVELS =
      Stream.of("||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %", "**")
          .map(level -> List.of(level.split(" ", -1)))
          .toList();

  private final String expression;
  private final ShellState state;
  private final int depth;
  private final Deque<String> tokens = new ArrayDeque<>();

  private Arithmetic(String expression, ShellState state, int depth) {
    this.expression = expression;
    this.state = state;
    this.depth = depth;
    TOKEN.matcher(expression).results().forEach(token -> tokens.add(token.group(1)));
  }

  static long evaluate(String expression, ShellState state) throws ExpansionException {
    return new Arithmetic(expression, state, 0).whole();
  }

  private long whole() throws ExpansionException {
    if (depth > MAX_DEPTH) {
      throw failure("a variable refers to itself");
    }
    long value = tokens.isEmpty() ? 0 : conditional(true);
    if (!tokens.isEmpty()) {
      throw failure("unexpected " + tokens.element());
    }
    return value;
  }

  /** With {@code live} false, the text is on a branch that is parsed but not taken. */
  private long conditional(boolean live) throws ExpansionException {
    long test = binary(0, live);
    if (!takeIf("?")) {
      return test;
    }
    long yes = conditional(live && test != 0);
    expect(":");
    long no = conditional(live && test == 0);
    return test != 0 ? yes : no;
  }

  private long binary(int level, boolean live) throws ExpansionException {
    if (level == LEVELS.size()) {
      return unary(live);
    }
    long value = binary(level + 1, live);
    while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.element())) {
      String operator = tokens.remove();
      boolean decided = operator.equals(value == 0 ? "&&" : "||");
      long right = binary(operator.equals("**") ? level : level + 1, live && !decided);
      value = live ? apply(value, operator, right) : 0;
    }
    return value;
  }

  private long apply(long a, String operator, long b) throws ExpansionException {
    if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
      throw failure("division by zero");
    } else if (b < 0 && operator.equals("**")) {
      throw failure("negative exponent");
    }
    return switch (operator) {
      case "||" -> truth(a != 0 || b != 0);
      case "&&" -> truth(a != 0 && b != 0);
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "&" -> a & b;
      case "==" -> truth(a == b);
      case "!=" -> truth(a != b);
      case "<" -> truth(a < b);
      case "<=" -> truth(a <= b);
      case ">" -> truth(a > b);
      case ">=" -> truth(a >= b);
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%" -> a % b;
      default ->
          BigInteger.valueOf(a)
              .modPow(BigInteger.valueOf(b), BigInteger.ONE.shiftLeft(Long.SIZE))
              .longValue();
    };
  }

  private long unary(boolean live) throws ExpansionException {
    if (tokens.isEmpty()) {
      throw failure("an operand is missing");
    }
    String token = tokens.remove();
    return switch (token) {
      case "+" -> unary(live);
      case "-" -> -unary(live);
      case "~" -> ~unary(live);
      case "!" -> truth(unary(live) == 0);
      case "(" -> {
        long value = conditional(live);
        expect(")");
        yield value;
      }
      default -> {
        if (ShellSyntax.endOfName(token, 0) < token.length()) {
          yield number(token);
        }
        yield live ? new Arithmetic(state.variable(token, ""), state, depth + 1).whole() : 0;
      }
    };
  }

  private long number(String token) throws ExpansionException {
    try {
      int hash = token.indexOf('#');
      return hash < 0
          ? Long.decode(token)
          : Long.parseLong(token.substring(hash + 1), Integer.parseInt(token.substring(0, hash)));
    } catch (NumberFormatException notANumber) {
      throw failure(token + " is not a number");
    }
  }

  private static long truth(boolean value) {
    return value ? 1 : 0;
  }

  private boolean takeIf(String token) {
    boolean there = token.equals(tokens.peek());
    if (there) {
      tokens.remove();
    }
    return there;
  }

  private void expect(String token) throws ExpansionException {
    if (!takeIf(token)) {
      throw failure(token + " is missing");
    }
  }

  private ExpansionException failure(String problem) {
    return new ExpansionException(expression.strip(), problem);
  }
}
