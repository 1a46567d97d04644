package org.twinline.console.cast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * One line of JSON, as maps, lists, strings and doubles. The console stays on the JDK alone, and
 * asciicast needs no more than this.
 */
public final class Json {
  private static final int MAX_DEPTH = 64;
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private enum Literal {
    TRUE,
    FALSE,
    NULL
  }

  private final String text;
  private int position;

  private Json(String text) {
    this.text = text;
  }

  /**
   * Reads one value.
   *
   * @throws IllegalArgumentException with the column, if the text is not JSON
   */
  public static Object parse(String text) {
    var json = new Json(text);
    Object value = json.value(0);
    json.skipSpace();
    if (json.position < text.length()) {
      throw json.expected("the end of the line");
    }
    return value;
  }

  /** Returns a string in quotes, with every control character escaped. */
  public static String quote(CharSequence text) {
    var quoted = new StringBuilder(text.length() + 16).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int known = c == '/' ? -1 : ESCAPED.indexOf(c);
      if (known >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(known));
      } else if (Character.isISOControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw expected("at most " + MAX_DEPTH + " levels of nesting");
    } else if (accept("\"")) {
      return string();
    } else if (accept("[")) {
      return array(depth);
    } else if (accept("{")) {
      return object(depth);
    } else if (accept("true")) {
      return Literal.TRUE;
    } else if (accept("false")) {
      return Literal.FALSE;
    }
    return accept("null") ? Literal.NULL : number();
  }

  private List<Object> array(int depth) {
    var values = new ArrayList<Object>();
    if (!accept("]")) {
      do {
        values.add(value(depth + 1));
      } while (accept(","));
      require("]");
    }
    return values;
  }

  private Map<String, Object> object(int depth) {
    var members = new HashMap<String, Object>();
    if (!accept("}")) {
      do {
        require("\"");
        String name = string();
        require(":");
        members.put(name, value(depth + 1));
      } while (accept(","));
      require("}");
    }
    return members;
  }

  private Double number() {
    int end = position;
    while (end < text.length() && "+-.eE0123456789".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    try {
      Double number = Double.valueOf(text.substring(position, end));
      position = end;
      return number;
    } catch (NumberFormatException e) {
      throw expected("a value");
    }
  }

  private String string() {
    var string = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      string.append(c == '\\' ? escape() : c);
    }
    return string.toString();
  }

  private char escape() {
    char c = next();
    if (ESCAPES.indexOf(c) >= 0) {
      return ESCAPED.charAt(ESCAPES.indexOf(c));
    }
    int unit = 0;
    for (int i = 0; i < 4; i++) {
      int digit = c == 'u' ? Character.digit(next(), 16) : -1;
      if (digit < 0) {
        throw expected("an escape such as \\n or \\u001b");
      }
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }

  private char next() {
    if (position == text.length()) {
      throw expected("a closing quote");
    }
    return text.charAt(position++);
  }

  private boolean accept(String token) {
    skipSpace();
    boolean found = text.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  private void require(String token) {
    if (!accept(token)) {
      throw expected(token);
    }
  }

  private void skipSpace() {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException("expected " + what + " at column " + (position + 1));
  }
}
