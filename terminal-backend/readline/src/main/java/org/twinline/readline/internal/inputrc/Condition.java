package org.twinline.readline.internal.inputrc;

import java.util.List;
import java.util.Optional;
import org.twinline.readline.settings.Setting;

/** The outcome of an {@code $if} test. A test that cannot be understood is false. */
enum Condition {
  FALSE,
  TRUE,
  /** True because the application calls itself Bash. */
  IS_BASH;

  private static final int MAJOR_VERSION = 8;
  private static final int MINOR_VERSION = 3;
  private static final int MAX_VERSION_DIGITS = 9;
  private static final List<String> OPERATORS = List.of("==", "!=", "<=", ">=", "=", "<", ">");

  /** Evaluates the rest of an {@code $if} line. */
  static Condition test(InputrcTarget target, LineScanner line) {
    if (!line.hasMore()) {
      return invalid(line, line.all(), "$if needs a test");
    }
    Token subject = line.upTo("=!<>");
    if (subject.is("version")) {
      return version(line);
    } else if (subject.is("mode") || subject.is("term")) {
      if (!line.take("=") || line.at("= \t")) {
        String form = subject.is("mode") ? "mode=emacs or mode=vi" : "term=NAME";
        return invalid(line, line.all(), "write " + form + ", with one = and no spaces");
      }
      return subject.is("mode") ? mode(target, line) : terminal(target, line.word());
    } else if (subject.is(target.application())) {
      return subject.is("bash") ? IS_BASH : TRUE;
    }
    return variable(target, line, subject);
  }

  private static Condition mode(InputrcTarget target, LineScanner line) {
    Token mode = line.word();
    if (!mode.is("emacs") && !mode.is("vi")) {
      return invalid(line, mode, "the mode is emacs or vi, not " + mode.shown());
    }
    return of(mode.is(target.settings().get(Setting.EDITING_MODE.name())));
  }

  private static Condition terminal(InputrcTarget target, Token name) {
    String type = target.terminalType();
    int hyphen = type.indexOf('-');
    return of(name.is(type) || (hyphen > 0 && name.is(type.substring(0, hyphen))));
  }

  private static Condition version(LineScanner line) {
    String operator = operator(line);
    line.skipBlanks();
    Token number = line.upTo("#");
    int dot = number.text().indexOf('.');
    String major = dot < 0 ? number.text() : number.text().substring(0, dot);
    String minor = dot < 0 || number.text().endsWith(".") ? "0" : number.text().substring(dot + 1);
    if (operator.isEmpty() || !isNumber(major) || !isNumber(minor) || line.hasMore()) {
      return invalid(line, line.all(), "write a version test like `version >= 7.0`");
    }
    int order = Integer.compare(MAJOR_VERSION, Integer.parseInt(major));
    order = order != 0 ? order : Integer.compare(MINOR_VERSION, Integer.parseInt(minor));
    return of(
        switch (operator) {
          case "<" -> order < 0;
          case "<=" -> order <= 0;
          case ">" -> order > 0;
          case ">=" -> order >= 0;
          case "!=" -> order != 0;
          default -> order == 0;
        });
  }

  /** Tests a variable; a word that is none, and is compared to nothing, is another application. */
  private static Condition variable(InputrcTarget target, LineScanner line, Token name) {
    boolean spaced = !line.at("=!<>");
    String operator = operator(line);
    Optional<Setting<?>> setting = Setting.named(name.text());
    if (setting.isEmpty()) {
      if (!operator.isEmpty()) {
        Assignment.reportUnknownVariable(line, name);
      } else {
        line.reportLookalike(name);
      }
      return FALSE;
    }
    Token value = line.word();
    boolean equality = operator.equals("=") || operator.equals("==");
    if (!spaced || value.isEmpty() || (!equality && !operator.equals("!="))) {
      String form = "`" + setting.get() + " == value` or `" + setting.get() + " != value`";
      return invalid(line, line.all(), "write " + form + ", with a space before the operator");
    }
    if (setting.get().type() == Boolean.class && !value.is("on") && !value.is("off")) {
      line.report(value, setting.get() + " is on or off, and never " + value.shown());
    }
    return of(equality == value.is(target.settings().get(name.text())));
  }

  private static String operator(LineScanner line) {
    line.skipBlanks();
    for (String operator : OPERATORS) {
      if (line.take(operator)) {
        return operator;
      }
    }
    return "";
  }

  private static boolean isNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_VERSION_DIGITS;
  }

  private static Condition invalid(LineScanner line, Token token, String message) {
    line.report(token, message);
    return FALSE;
  }

  private static Condition of(boolean holds) {
    return holds ? TRUE : FALSE;
  }
}
