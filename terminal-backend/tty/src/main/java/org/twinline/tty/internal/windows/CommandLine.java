package org.twinline.tty.internal.windows;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Windows hands a child one string of arguments and one of variables. This class writes both. */
final class CommandLine {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|[\\s\"*?]");
  private static final Pattern PLAIN_FOR_CMD = Pattern.compile("[\\w./\\\\:@#$+-]+");

  /** What cmd.exe acts on even between quotes. */
  private static final Pattern UNSAFE_FOR_CMD = Pattern.compile("[%\"\r\n]");

  private CommandLine() {}

  static boolean isBatchFile(String program) {
    String name = program.toLowerCase(Locale.ROOT);
    return name.endsWith(".bat") || name.endsWith(".cmd");
  }

  /** Quotes by the rules of the C runtime and {@code CommandLineToArgvW}. */
  static String forProgram(String program, List<String> arguments) {
    // The program's own name has no escapes, and a file name holds no quote.
    return "\""
        + program
        + "\""
        + arguments.stream().map(word -> " " + quote(word)).collect(Collectors.joining());
  }

  private static String quote(String word) {
    if (!NEEDS_QUOTES.matcher(word).find()) {
      return word;
    }
    var quoted = new StringBuilder("\"");
    int backslashes = 0;
    for (int i = 0; i < word.length(); i++) {
      char next = word.charAt(i);
      // Backslashes are special only before a quote.
      quoted.append(next == '"' ? "\\".repeat(backslashes + 1) : "").append(next);
      backslashes = next == '\\' ? backslashes + 1 : 0;
    }
    return quoted.append("\\".repeat(backslashes)).append('"').toString();
  }

  /**
   * Quotes for cmd.exe, which runs batch files and has other rules.
   *
   * @throws IOException if cmd.exe would not take a word as text
   */
  static String forBatchFile(String cmd, String file, List<String> arguments) throws IOException {
    var line = new StringBuilder("\"" + cmd + "\" /d /v:off /s /c \"\"" + checked(file) + "\"");
    for (String word : arguments) {
      line.append(' ')
          .append(PLAIN_FOR_CMD.matcher(word).matches() ? word : '"' + checked(word) + '"');
    }
    return line.append('"').toString();
  }

  private static String checked(String word) throws IOException {
    if (UNSAFE_FOR_CMD.matcher(word).find()) {
      throw new IOException(
          "a batch file cannot be given %, a quote or a line break as text: " + word);
    }
    return word;
  }

  /** Returns the variables in the order that Windows requires, each ended by a NUL, and a NUL. */
  static String environmentBlock(Map<String, String> variables) {
    Map<String, String> sorted = new TreeMap<>();
    variables.forEach(
        (name, value) -> sorted.put(name.toUpperCase(Locale.ROOT), name + "=" + value));
    return String.join("\0", sorted.values()) + "\0\0";
  }
}
