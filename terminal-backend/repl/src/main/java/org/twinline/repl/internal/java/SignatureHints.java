package org.twinline.repl.internal.java;

import java.util.List;
import java.util.stream.Collectors;
import jdk.jshell.SourceCodeAnalysis;
import org.twinline.readline.Editor;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;
import org.twinline.repl.internal.OpenBrackets;
import org.twinline.repl.internal.run.Daemons;

/** Shows under the line the signatures of the call that point is in. */
final class SignatureHints {
  private static final int MAX_ROWS = 3;

  /** A longer entry is a paste, and scanning it after each key would slow the editor. */
  private static final int MAX_LENGTH = 20_000;

  private final JavaSession session;
  private final Readline readline;

  /** The text up to the bracket of the call whose signatures are wanted, or nothing. */
  private volatile String call = "";

  SignatureHints(JavaSession session, Readline readline) {
    this.session = session;
    this.readline = readline;
  }

  /**
   * Follows point. It compiles only when point has come into another call, and on another thread.
   */
  void update(Editor editor) {
    String now =
        editor.point() > MAX_LENGTH
            ? ""
            : callAtEnd(editor.line().subSequence(0, editor.point()).toString());
    if (now.equals(call)) {
      return;
    }
    call = now;
    editor.setStatus("");
    if (!now.isEmpty()) {
      Daemons.start("twinline-signatures", () -> look(now));
    }
  }

  void clear() {
    call = "";
    readline.setStatus("");
  }

  private static String callAtEnd(String text) {
    List<Integer> open = OpenBrackets.scan(text).open();
    int bracket = open.isEmpty() ? -1 : open.get(open.size() - 1);
    return text.startsWith("(", bracket) ? text.substring(0, bracket + 1) : "";
  }

  private void look(String wanted) {
    List<String> signatures;
    try {
      signatures =
          session.analyze(analysis -> wanted.equals(call) ? find(analysis, wanted) : List.of());
    } catch (RuntimeException unavailable) {
      // JShell has ended, or its compiler tripped over unfinished code. Running the entry tells
      // which.
      return;
    }
    String rows = signatures.stream().limit(MAX_ROWS).collect(Collectors.joining("\n"));
    String more =
        signatures.size() > MAX_ROWS ? "  (and " + (signatures.size() - MAX_ROWS) + " more)" : "";
    readline.edit(
        editor -> {
          if (wanted.equals(call) && !rows.isEmpty()) {
            editor.setStatusAnsi(TextStyle.PLAIN.faint().apply(rows + more));
          }
        });
  }

  private static List<String> find(SourceCodeAnalysis analysis, String call) {
    return CompletionContext.of(analysis, call).stream()
        .map(context -> JavaDocs.signatures(analysis, context.text()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
