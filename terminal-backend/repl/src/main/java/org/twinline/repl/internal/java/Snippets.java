package org.twinline.repl.internal.java;

import java.util.ArrayList;
import java.util.List;
import jdk.jshell.SourceCodeAnalysis;

/**
 * A text as JShell takes it: one snippet at a time.
 *
 * @param unfinished what follows the complete snippets, if it needs more lines
 */
record Snippets(List<String> complete, String unfinished) {
  static Snippets split(SourceCodeAnalysis analysis, String text) {
    List<String> complete = new ArrayList<>();
    for (String rest = text; !rest.isBlank(); ) {
      SourceCodeAnalysis.CompletionInfo info = analysis.analyzeCompletion(rest);
      switch (info.completeness()) {
        case COMPLETE, COMPLETE_WITH_SEMI -> {
          complete.add(info.source());
          rest = info.remaining();
        }
        case DEFINITELY_INCOMPLETE, CONSIDERED_INCOMPLETE -> {
          return new Snippets(complete, rest);
        }
        case UNKNOWN -> {
          // The compiler will say what is wrong with it.
          complete.add(rest);
          rest = "";
        }
        case EMPTY -> rest = "";
      }
    }
    return new Snippets(complete, "");
  }
}
