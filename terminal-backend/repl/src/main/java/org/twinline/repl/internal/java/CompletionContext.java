package org.twinline.repl.internal.java;

import java.util.ArrayList;
import java.util.List;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis;

/**
 * Text for JShell to complete at its end. JShell looks at one snippet and knows only those that
 * have run, so the earlier snippets of the same entry are wrapped with the last one in a class.
 *
 * @param shift what to add to an index in {@code text} to get the one in the entry
 */
record CompletionContext(String text, int shift) {
  static final String CLASS_NAME = "$Entry";

  /** Returns the contexts to try, best first, for the part of an entry that is before point. */
  static List<CompletionContext> of(SourceCodeAnalysis analysis, String before) {
    var members = new StringBuilder();
    var fields = new StringBuilder();
    var statements = new StringBuilder();
    String last = before;
    while (true) {
      SourceCodeAnalysis.CompletionInfo first = analysis.analyzeCompletion(last);
      if (!first.completeness().isComplete() || !isFollowed(first, last)) {
        break;
      }
      last = first.remaining();
      String source = first.source();
      List<Snippet> parsed = analysis.sourceToSnippets(source);
      Snippet.Kind kind = parsed.isEmpty() ? Snippet.Kind.ERRONEOUS : parsed.get(0).kind();
      if (kind == Snippet.Kind.METHOD || kind == Snippet.Kind.TYPE_DECL) {
        members.append(source).append('\n');
      } else if (kind == Snippet.Kind.VAR) {
        fields.append(source).append(";\n");
        statements.append(source).append(";\n");
      }
    }
    List<String> wrapped = new ArrayList<>();
    if (!members.isEmpty() || !statements.isEmpty()) {
      wrapped.add("class " + CLASS_NAME + "{" + members + "{" + statements + last);
      wrapped.add("class " + CLASS_NAME + "{" + members + fields + last);
    }
    wrapped.add(last);
    return wrapped.stream()
        .map(text -> new CompletionContext(text, before.length() - text.length()))
        .toList();
  }

  private static boolean isFollowed(SourceCodeAnalysis.CompletionInfo first, String text) {
    return !first.remaining().isBlank()
        && first.remaining().length() < text.length()
        && text.endsWith(first.remaining());
  }
}
