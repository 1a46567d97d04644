package org.twinline.repl.internal.java;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.PersistentSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;
import org.twinline.readline.completion.Completer;
import org.twinline.repl.internal.OpenBrackets;
import org.twinline.repl.internal.ReplException;
import org.twinline.repl.internal.ReplOutput;
import org.twinline.repl.internal.SlashCommands;

/** The commands that show, change and forget snippets. */
final class SnippetCommands {
  private static final Pattern NUMBERS = Pattern.compile("#?(\\d{1,9})(?:-(\\d{1,9}))?");

  private final JavaSession session;
  private final ReplOutput output;
  private String textToEdit = "";

  SnippetCommands(JavaSession session, ReplOutput output) {
    this.session = session;
    this.output = output;
  }

  void addTo(SlashCommands commands) {
    Completer names =
        completion ->
            completion.addMatching(
                session.snippets().stream().flatMap(SnippetCommands::name).toList());
    commands.add(
        "/list",
        "[SNIPPETS]",
        "Shows snippets: all, or by name, number or range",
        names,
        this::list);
    commands.add(
        "/edit", "[SNIPPETS]", "Puts snippets, or the last one, on the line", names, this::edit);
    commands.add("/drop", "SNIPPETS", "Forgets snippets", names, this::drop);
    commands.add("/vars", "Shows the variables and their values", this::variables);
    commands.add("/methods", "Shows the methods", this::methods);
    commands.add("/types", "Shows the classes, interfaces, enums and records", this::types);
    commands.add("/imports", "Shows the imports", this::imports);
    commands.add("/reset", "Forgets all snippets", this::reset);
  }

  /** Returns what {@code /edit} chose for the next line, once. */
  String takeTextToEdit() {
    String text = textToEdit;
    textToEdit = "";
    return text;
  }

  /** Returns snippets as text that evaluates to the same snippets again. */
  static String source(List<Snippet> snippets) {
    return snippets.stream().map(SnippetCommands::terminated).collect(Collectors.joining("\n"));
  }

  /** An expression has no semicolon, so it would run on into the next snippet. */
  private static String terminated(Snippet snippet) {
    String source = snippet.source().strip();
    boolean expression =
        snippet instanceof ExpressionSnippet
            || snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
    if (!expression || source.endsWith(";")) {
      return source;
    }
    return source + (OpenBrackets.scan(source).inLiteral() ? "\n;" : ";");
  }

  private static Stream<String> name(Snippet snippet) {
    return snippet instanceof PersistentSnippet named ? Stream.of(named.name()) : Stream.empty();
  }

  private List<Snippet> choose(String words) {
    List<Snippet> all = session.snippets();
    Set<Snippet> chosen = new LinkedHashSet<>();
    for (String word : words.split("\\s+", -1)) {
      List<Snippet> found = all.stream().filter(snippet -> isMeant(snippet, word)).toList();
      if (found.isEmpty()) {
        throw new ReplException("You have no snippet " + word + ". /list shows them.");
      }
      chosen.addAll(found);
    }
    return List.copyOf(chosen);
  }

  private static boolean isMeant(Snippet snippet, String word) {
    Matcher range = NUMBERS.matcher(word);
    if (!range.matches()) {
      return name(snippet).anyMatch(word::equals);
    }
    int number = Integer.parseInt(snippet.id());
    return number >= Integer.parseInt(range.group(1))
        && number <= Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1)));
  }

  private void list(String words) {
    for (Snippet snippet : words.isEmpty() ? session.snippets() : choose(words)) {
      String source = snippet.source().strip().replace("\n", "\n      ");
      output.line("%4s  %s".formatted(snippet.id(), source));
    }
  }

  private void edit(String words) {
    List<Snippet> all = session.snippets();
    if (all.isEmpty()) {
      throw new ReplException("There is no snippet to edit yet.");
    }
    textToEdit = source(words.isEmpty() ? all.subList(all.size() - 1, all.size()) : choose(words));
  }

  private void drop(String words) {
    for (Snippet snippet : choose(words)) {
      session.use(shell -> shell.drop(snippet));
      output.note(
          "Dropped "
              + (snippet instanceof DeclarationSnippet declaration
                  ? Feedback.title(declaration)
                  : "#" + snippet.id()));
    }
  }

  private void variables() {
    for (VarSnippet variable : session.use(shell -> shell.variables().toList())) {
      // A value's toString is the user's code too.
      Optional<String> value = session.run(running -> running.use(shell -> value(shell, variable)));
      if (value.isEmpty()) {
        return;
      }
      output.value(variable.typeName() + " " + variable.name(), value.get());
    }
  }

  private static String value(JShell shell, VarSnippet variable) {
    return shell.status(variable) == Snippet.Status.VALID
        ? String.valueOf(shell.varValue(variable))
        : "(not yet defined)";
  }

  private void methods() {
    for (MethodSnippet method : session.use(shell -> shell.methods().toList())) {
      String signature = method.signature();
      output.line(
          signature.substring(signature.lastIndexOf(')') + 1) + " " + Feedback.title(method));
    }
  }

  private void types() {
    session.use(shell -> shell.types().toList()).forEach(type -> output.line(type.name()));
  }

  private void imports() {
    session
        .use(shell -> shell.imports().toList())
        .forEach(each -> output.line(each.source().strip()));
  }

  private void reset() {
    session.reset();
    output.note("Starting afresh.");
  }
}
