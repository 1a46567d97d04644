package org.twinline.readline.internal.completion;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinline.readline.internal.input.Control;

/** The colours of the {@code LS_COLORS} variable. An entry that is not understood is skipped. */
final class LsColors {
  private static final String DEFAULTS =
      "lc=\\e[:rc=m:rs=0:cl=\\e[K:di=01;34:ln=01;36:pi=33:so=01;35:bd=01;33:cd=01;33:ex=01;32"
          + ":su=37;41:sg=30;43:st=37;44:ow=34;42:tw=30;42";
  private static final String PREFIX_SUFFIX = "readline-colored-completion-prefix";
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\([0-7]{1,3})|\\\\[xX](\\p{XDigit}{1,2})|\\\\(.)|\\^([?-~])");

  private final Map<String, String> byKey = new HashMap<>();

  /** The last entry comes first, as it wins. */
  private final Deque<Map.Entry<String, String>> bySuffix = new ArrayDeque<>();

  LsColors(String variable) {
    for (String entry : (DEFAULTS + ":" + variable).split("(?<!\\\\):", -1)) {
      int equals = entry.indexOf('=');
      if (equals > 0) {
        String value = unescape(entry.substring(equals + 1));
        if (entry.startsWith("*")) {
          bySuffix.addFirst(Map.entry(unescape(entry.substring(1, equals)), value));
        } else {
          byKey.put(entry.substring(0, equals), value);
        }
      }
    }
  }

  Cell paintPrefix(Cell prefix) {
    return paint(
        prefix,
        bySuffix.stream()
            .filter(entry -> entry.getKey().equals(PREFIX_SUFFIX))
            .findFirst()
            .map(Map.Entry::getValue)
            .orElse(code("so")));
  }

  Cell paintFile(Cell name, Path file) {
    FileStatus status = FileStatus.of(file);
    String key = status.colorKey(this::isColored);
    if (status.type() == FileStatus.Type.LINK) {
      boolean asTarget = code("ln").equals("target");
      try {
        Path target = file.toRealPath();
        key = asTarget ? FileStatus.of(target).colorKey(this::isColored) : key;
      } catch (IOException broken) {
        key = asTarget || isColored("or") ? "or" : key;
      }
    } else if (key.equals("mi") && !isColored(key)) {
      key = "or";
    }
    if (key.equals("fi")) {
      for (Map.Entry<String, String> entry : bySuffix) {
        if (file.toString().endsWith(entry.getKey())) {
          return paint(name, entry.getValue());
        }
      }
    }
    return paint(name, code(key));
  }

  private Cell paint(Cell text, String color) {
    String shown = color.isEmpty() && isColored("no") ? code("no") : color;
    if (shown.isEmpty()) {
      return text;
    }
    String end = byKey.getOrDefault("ec", sequence(code("rs")));
    return text.between(sequence(shown), end + code("cl"));
  }

  private String sequence(String color) {
    return code("lc") + color + code("rc");
  }

  private String code(String key) {
    return byKey.getOrDefault(key, "");
  }

  private boolean isColored(String key) {
    return !Set.of("", "0", "00").contains(code(key));
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match -> {
              int c;
              if (match.group(1) != null) {
                c = Integer.parseInt(match.group(1), 8);
              } else if (match.group(2) != null) {
                c = Integer.parseInt(match.group(2), 16);
              } else if (match.group(3) != null) {
                int named = "abefnrtv?_".indexOf(match.group(3));
                c =
                    named < 0
                        ? match.group(3).codePointAt(0)
                        : "\7\b\33\f\n\r\t\13\177 ".charAt(named);
              } else {
                c = match.group().equals("^?") ? Control.DELETE : match.group().charAt(1) & 0x1f;
              }
              return Matcher.quoteReplacement(Character.toString(c));
            });
  }
}
