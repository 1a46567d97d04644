package org.twinline.shell.internal.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Quoting;
import org.twinline.shell.ExpansionException;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.syntax.Braces;
import org.twinline.shell.internal.syntax.ShellSyntax;

/** Expands tildes, variables, arithmetic and commands in a word, and removes its quotes. */
public final class WordExpander {
  private static final String BLANKS = " \t\n";

  private enum Context {
    PLAIN,
    IN_QUOTES,
    KEEPING_QUOTES
  }

  private final ShellState state;

  public WordExpander(ShellState state) {
    this.state = state;
  }

  /** Splits a list at unquoted separators, and expands each word with its braces. */
  public List<String> expandList(String list) throws ExpansionException {
    List<String> words = new ArrayList<>();
    String separators = separators();
    for (int at = 0; at < list.length(); ) {
      int end = ShellSyntax.find(separators, list, at);
      for (String word : Braces.expand(list.substring(at, end))) {
        words.addAll(fields(word, separators));
      }
      at = end + 1;
    }
    return words;
  }

  /** Expands a line as one word, whose fields are then joined by spaces. */
  String expandLine(String line) throws ExpansionException {
    return String.join(" ", fields(line, separators()));
  }

  /** Expands a line as if it stood in double quotes, so that its own quotes stay. */
  String expandKeepingQuotes(String line) throws ExpansionException {
    var fields = new Fields("");
    scan(line, Context.KEEPING_QUOTES, fields);
    return String.join("", fields.finish());
  }

  /** Expands a word without splitting it. */
  public String expand(String word) throws ExpansionException {
    return String.join("", fields(word, ""));
  }

  private String separators() {
    return Objects.requireNonNullElse(state.variable("IFS"), BLANKS);
  }

  private List<String> fields(String word, String separators) throws ExpansionException {
    var fields = new Fields(separators);
    int tildeEnd = word.startsWith("~") ? ShellSyntax.find("/", word, 0) : 0;
    String home = state.environment().expandTilde(word.substring(0, tildeEnd));
    boolean expanded = !home.equals(word.substring(0, tildeEnd));
    if (expanded) {
      fields.append(home);
    }
    scan(word.substring(expanded ? tildeEnd : 0), Context.PLAIN, fields);
    return fields.finish();
  }

  private void scan(String text, Context context, Fields fields) throws ExpansionException {
    boolean inQuotes = context != Context.PLAIN;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      boolean keepsQuotes = context == Context.KEEPING_QUOTES;
      int end =
          (c == '\'' && inQuotes) || (c == '"' && keepsQuotes)
              ? at + 1
              : ShellSyntax.skip(text, at);
      if (end > text.length()) {
        throw new ExpansionException(text.substring(at), "not closed");
      } else if (c == '$' && end == at + 1) {
        end = Parameters.endOfName(text, at + 1, false);
      }
      String part = text.substring(at, end);
      if (part.length() == 1 || (keepsQuotes && part.equals("\\\""))) {
        fields.append(part);
      } else if (c == '"') {
        fields.append("");
        scan(inside(part, 1, 1), Context.IN_QUOTES, fields);
      } else if (c == '\'' || c == '\\') {
        fields.append(Quoting.SHELL.dequote(part, inQuotes ? "\"" : ""));
      } else {
        String value = substitute(part);
        if (value == null || inQuotes) {
          fields.append(value == null ? part : value);
        } else {
          fields.split(value);
        }
      }
      at = end;
    }
  }

  /** Returns null for a substitution that stays as it was typed. */
  private @Nullable String substitute(String part) throws ExpansionException {
    if (part.startsWith("$((") && part.endsWith("))")) {
      return Long.toString(Arithmetic.evaluate(expand(inside(part, 3, 2)), state));
    } else if (part.startsWith("$(") || part.startsWith("`")) {
      UnaryOperator<String> run = state.commandSubstitution();
      String command = inside(part, part.startsWith("`") ? 1 : 2, 1);
      return run == null ? null : withoutFinalLineBreaks(run.apply(command));
    } else if (part.startsWith("${")) {
      return new Parameters(state, this).expand(inside(part, 2, 1));
    }
    String name = part.substring(1);
    String value = state.variable(name);
    return value == null && Character.isLetterOrDigit(name.replace('_', 'a').charAt(0))
        ? ""
        : value;
  }

  private static String inside(String text, int opening, int closing) {
    return text.substring(opening, text.length() - closing);
  }

  public static String withoutFinalLineBreaks(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\n') {
      end--;
    }
    return text.substring(0, end);
  }

  /** The words that one word becomes. Only the result of an unquoted substitution is split. */
  private static final class Fields {
    private final String separators;
    private final List<String> finished = new ArrayList<>();
    private final StringBuilder current = new StringBuilder();
    private boolean started;

    Fields(String separators) {
      this.separators = separators;
    }

    void append(String text) {
      current.append(text);
      started = true;
    }

    void split(String value) {
      for (int i = 0; i < value.length(); i++) {
        if (separators.indexOf(value.charAt(i)) < 0) {
          append(value.substring(i, i + 1));
        } else {
          endField();
        }
      }
    }

    List<String> finish() {
      endField();
      return finished;
    }

    private void endField() {
      if (started) {
        finished.add(current.toString());
      }
      current.setLength(0);
      started = false;
    }
  }
}
