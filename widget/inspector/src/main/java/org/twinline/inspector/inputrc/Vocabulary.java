package org.twinline.inspector.inputrc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinline.readline.settings.Setting;

/**
 * The names that an inputrc may use with one editor.
 *
 * @param commands each command's description by its name
 */
record Vocabulary(Map<String, String> commands, List<String> keymaps) {
  /** A word that fits, and what it means. */
  record Choice(String word, String description) {}

  /** The words that could replace the last {@code typed} chars before the caret. */
  record Offer(int typed, List<Choice> choices) {}

  private static final Pattern VARIABLE = Pattern.compile("(?i)\\s*set\\s+(\\S*)");
  private static final Pattern VALUE = Pattern.compile("(?i)\\s*set\\s+(\\S+)\\s+(\\S*)");
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*(\\$\\w*)");
  private static final Pattern COMMAND =
      Pattern.compile("\\s*+(?:\"(?:\\\\.|[^\"\\\\])*+\"|[^\"#$:\\s][^:\\s]*+):\\s*+([\\w-]*+)");
  private static final Map<String, String> DIRECTIVES =
      Map.of(
          "$if",
              "Applies the next lines only for a mode, terminal, version, application or variable.",
          "$else", "Starts the lines that apply when the $if does not hold.",
          "$endif", "Ends an $if.",
          "$include", "Reads another file here.");

  /** Returns what fits at the end of a line's text before the caret. */
  Offer complete(String before) {
    Matcher variable = VARIABLE.matcher(before);
    if (variable.matches()) {
      return offer(
          variable.group(1),
          Setting.all().stream().collect(Collectors.toMap(Setting::name, Setting::description)));
    }
    Matcher value = VALUE.matcher(before);
    if (value.matches()) {
      return offer(
          value.group(2), Setting.named(value.group(1)).map(this::valuesOf).orElse(Map.of()));
    }
    Matcher directive = DIRECTIVE.matcher(before);
    if (directive.matches()) {
      return offer(directive.group(1), DIRECTIVES);
    }
    Matcher command = COMMAND.matcher(before);
    return command.matches() ? offer(command.group(1), commands) : new Offer(0, List.of());
  }

  private Map<String, String> valuesOf(Setting<?> setting) {
    Stream<String> values = Stream.empty();
    if (setting.equals(Setting.KEYMAP)) {
      values = keymaps.stream();
    } else if (setting.type().equals(Boolean.class)) {
      values = Stream.of("on", "off");
    } else if (setting.type().isEnum()) {
      values =
          Arrays.stream(setting.type().getEnumConstants())
              .map(constant -> constant.toString().toLowerCase(Locale.ROOT));
    }
    return values.collect(Collectors.toMap(word -> word, word -> setting.description()));
  }

  /** Words that start with the typed text come before those that only hold it. */
  private static Offer offer(String typed, Map<String, String> words) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    return new Offer(
        typed.length(),
        words.entrySet().stream()
            .map(entry -> new Choice(entry.getKey(), entry.getValue()))
            .filter(choice -> choice.word().contains(wanted))
            .sorted(
                Comparator.comparing((Choice choice) -> !choice.word().startsWith(wanted))
                    .thenComparing(Choice::word))
            .toList());
  }
}
