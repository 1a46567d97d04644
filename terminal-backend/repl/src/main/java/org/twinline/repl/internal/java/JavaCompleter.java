package org.twinline.repl.internal.java;

import java.util.List;
import jdk.jshell.SourceCodeAnalysis;
import org.twinline.readline.completion.Completion;

/** Completes Java names as JShell finds them. */
final class JavaCompleter {
  private final JavaSession session;

  JavaCompleter(JavaSession session) {
    this.session = session;
  }

  void complete(Completion completion) {
    String before = completion.editor().line().subSequence(0, completion.end()).toString();
    session.use(shell -> complete(shell.sourceCodeAnalysis(), completion, before));
  }

  private boolean complete(SourceCodeAnalysis analysis, Completion completion, String before) {
    for (CompletionContext context : CompletionContext.of(analysis, before)) {
      var anchor = new int[1];
      List<String> names =
          analysis.completionSuggestions(context.text(), context.text().length(), anchor).stream()
              .map(SourceCodeAnalysis.Suggestion::continuation)
              .distinct()
              .toList();
      if (!names.isEmpty()) {
        completion.setRange(anchor[0] + context.shift(), before.length());
        names.forEach(completion::add);
        return true;
      }
    }
    return false;
  }
}
