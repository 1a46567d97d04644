package org.twinline.demo.apps.jshell;

import java.util.List;
import jdk.jshell.SourceCodeAnalysis;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.WordSyntax;

/** Completes Java names as JShell finds them, and the REPL's commands. */
final class JavaCompleter implements Completer {
  /** Each description costs a compilation, and a long list reads better in columns. */
  private static final int MAX_DESCRIBED = 16;

  private static final String INDENT = "  ";

  private final Session session;
  private final SlashCommands commands;

  JavaCompleter(Session session, SlashCommands commands) {
    this.session = session;
    this.commands = commands;
  }

  @Override
  public WordSyntax syntax(Editor editor) {
    return WordSyntax.PLAIN.withBreaks(" \t\n");
  }

  @Override
  public void complete(Completion completion) {
    Editor editor = completion.editor();
    String before = editor.line().subSequence(0, editor.point()).toString();
    completion.setSuffix("");
    if (SlashCommands.isCommand(before)) {
      completion.addMatching(commands.descriptions());
    } else if (before.substring(before.lastIndexOf('\n') + 1).isBlank()) {
      completion.add(INDENT);
    } else {
      completeJava(completion, before);
    }
  }

  private void completeJava(Completion completion, String before) {
    SourceCodeAnalysis analysis = session.shell().sourceCodeAnalysis();
    List<String> parameters = before.endsWith("(") ? signatures(analysis, before) : List.of();
    if (!parameters.isEmpty()) {
      completion.editor().printBelow(String.join("\n", parameters));
      completion.setRange(before.length(), before.length());
      completion.add("");
      return;
    }
    var anchor = new int[1];
    List<String> names =
        analysis.completionSuggestions(before, before.length(), anchor).stream()
            .map(SourceCodeAnalysis.Suggestion::continuation)
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return;
    }
    completion.setRange(anchor[0], before.length());
    boolean described = names.size() > 1 && names.size() <= MAX_DESCRIBED;
    for (String name : names) {
      String context = before.substring(0, anchor[0]);
      completion.add(
          Candidate.of(name).withDescription(described ? describe(analysis, context, name) : ""));
    }
  }

  private static String describe(SourceCodeAnalysis analysis, String context, String name) {
    List<String> found = signatures(analysis, context + name.replace("()", "("));
    return found.isEmpty()
        ? ""
        : found.get(0) + (found.size() > 1 ? ", and " + (found.size() - 1) + " more" : "");
  }

  private static List<String> signatures(SourceCodeAnalysis analysis, String text) {
    return analysis.documentation(text, text.length(), false).stream()
        .map(SourceCodeAnalysis.Documentation::signature)
        .distinct()
        .toList();
  }
}
