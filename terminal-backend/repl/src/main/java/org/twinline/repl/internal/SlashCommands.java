package org.twinline.repl.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;

/** The REPL's own commands, which start with a slash and may be shortened. */
public final class SlashCommands {
  private static final Pattern ANY_SLASH = Pattern.compile("\\s*/(?![/*])");
  private static final Pattern SLASH_WORD = Pattern.compile("\\s*(/[a-z]*)(?:\\s|$)");

  private record Entry(
      String name,
      String argument,
      String description,
      Completer completer,
      Consumer<String> action) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private boolean slashStartsCode;

  /** Adds a command that takes no argument. */
  public void add(String name, String description, Runnable action) {
    add(name, "", description, completion -> {}, argument -> action.run());
  }

  /**
   * Adds a command whose action gets the rest of the line.
   *
   * @param argument what the help calls the argument, in brackets if it may be left out
   */
  public void add(
      String name,
      String argument,
      String description,
      Completer completer,
      Consumer<String> action) {
    entries.put(name, new Entry(name, argument, description, completer, action));
  }

  /** Leaves all but the known commands to a language whose code can start with a slash. */
  public void allowCodeWithSlash() {
    slashStartsCode = true;
  }

  public boolean isCommand(String line) {
    Matcher word = SLASH_WORD.matcher(line);
    return slashStartsCode
        ? word.lookingAt() && !startingWith(word.group(1)).isEmpty()
        : ANY_SLASH.matcher(line).lookingAt();
  }

  private List<String> startingWith(String start) {
    return entries.keySet().stream().filter(name -> name.startsWith(start)).toList();
  }

  public void run(String line) {
    String[] words = line.split("\\s+", 2);
    List<String> names = startingWith(words[0]);
    if (names.size() != 1) {
      throw new ReplException(
          "There is no command %s. Try %s"
              .formatted(words[0], String.join(" ", names.isEmpty() ? entries.keySet() : names)));
    }
    Entry entry = Objects.requireNonNull(entries.get(names.get(0)));
    boolean given = words.length > 1;
    if (given ? entry.argument().isEmpty() : entry.argument().matches(".*[^]]")) {
      throw new ReplException("Use it like this: " + usage(entry));
    }
    entry.action().accept(given ? words[1] : "");
  }

  void complete(String before, Completion completion) {
    String[] words = before.split("\\s+", 2);
    List<String> names = startingWith(words[0]);
    for (String name : names) {
      Entry entry = Objects.requireNonNull(entries.get(name));
      if (words.length == 1) {
        completion.add(
            Candidate.of(name)
                .withLabel(usage(entry))
                .withSuffix(entry.argument().isEmpty() ? "" : " ")
                .withDescription(entry.description()));
      } else if (names.size() == 1) {
        entry.completer().complete(completion);
      }
    }
  }

  /** Returns the rest of the one command that starts with a text, or an empty string. */
  String rest(String start) {
    List<String> names = start.length() > 1 ? startingWith(start) : List.of();
    return names.size() == 1 ? names.get(0).substring(start.length()) : "";
  }

  String help() {
    return entries.values().stream()
        .map(entry -> "\n  %-22s %s".formatted(usage(entry), entry.description()))
        .collect(Collectors.joining());
  }

  private static String usage(Entry entry) {
    return (entry.name() + " " + entry.argument()).strip();
  }
}
