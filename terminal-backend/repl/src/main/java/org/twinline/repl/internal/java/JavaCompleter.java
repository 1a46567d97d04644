package org.twinline.repl.internal.java;

import java.util.Comparator;
import java.util.List;
import jdk.jshell.SourceCodeAnalysis;
import org.twinline.readline.TextStyle;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;

/** Completes Java names as JShell finds them. That is slow, so it runs off the editing thread. */
final class JavaCompleter implements Completer {
  /** Each signature costs a compilation, and each summary the parsing of a source file. */
  private static final int MAX_WITH_SIGNATURE = 16;

  private static final int MAX_WITH_SUMMARY = 5;

  /** The groups of the menu, in order. */
  private enum Kind {
    VARIABLE("Variables and keywords"),
    METHOD("Methods"),
    TYPE("Types"),
    PACKAGE("Packages");

    final String title;

    Kind(String title) {
      this.title = title;
    }

    /** JShell tells only the text, so this goes by Java's naming conventions. */
    static Kind of(String name) {
      if (name.contains("(")) {
        return METHOD;
      } else if (name.endsWith(".")) {
        return PACKAGE;
      }
      return name.matches("\\p{Lu}.*\\p{Ll}.*") ? TYPE : VARIABLE;
    }
  }

  private final JavaSession session;

  JavaCompleter(JavaSession session) {
    this.session = session;
  }

  @Override
  public void complete(Completion completion) {
    // After a dot all members are asked for, so that the menu can match them in the user's way.
    boolean member = completion.line().startsWith(".", completion.start() - 1);
    String before = completion.line().substring(0, member ? completion.start() : completion.end());
    for (CompletionContext context : session.analyze(it -> CompletionContext.of(it, before))) {
      var anchor = new int[1];
      List<String> names =
          session.analyze(
              analysis ->
                  analysis
                      .completionSuggestions(context.text(), context.text().length(), anchor)
                      .stream()
                      .map(SourceCodeAnalysis.Suggestion::continuation)
                      .filter(name -> !name.equals(CompletionContext.CLASS_NAME))
                      .filter(name -> !member || completion.matches(name))
                      .distinct()
                      .sorted(
                          Comparator.comparing(Kind::of).thenComparing(Comparator.naturalOrder()))
                      .toList());
      if (!names.isEmpty()) {
        completion.setRange(anchor[0] + context.shift(), completion.end());
        add(names, context.text().substring(0, anchor[0]), completion);
        return;
      }
    }
  }

  private void add(List<String> names, String lead, Completion completion) {
    boolean mixed = names.stream().map(Kind::of).distinct().count() > 1;
    completion.setSorted(false);
    for (String name : names) {
      if (completion.isCancelled()) {
        return;
      }
      String text = lead + name.replace("()", "(");
      Candidate candidate =
          Candidate.of(name)
              .withStyle(Kind.of(name) == Kind.TYPE ? JavaHighlighter.TYPE : TextStyle.PLAIN)
              .withGroup(mixed ? Kind.of(name).title : "")
              .withDocumentation(() -> session.analyze(it -> JavaDocs.full(it, text)));
      boolean described = names.size() > 1 && names.size() <= MAX_WITH_SIGNATURE;
      boolean summary = names.size() <= MAX_WITH_SUMMARY;
      completion.add(
          described
              ? candidate.withDescription(session.analyze(it -> JavaDocs.brief(it, text, summary)))
              : candidate);
    }
  }
}
