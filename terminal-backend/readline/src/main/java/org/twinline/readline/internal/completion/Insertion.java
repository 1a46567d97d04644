package org.twinline.readline.internal.completion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.settings.Setting;

/** Puts an attempt's candidates into the line, each in place of the one before. */
final class Insertion {
  private final Attempt attempt;
  private final Editor editor;
  private int end;

  Insertion(Attempt attempt) {
    this.attempt = attempt;
    editor = attempt.editor();
    end = attempt.end();
  }

  /** Inserts what the candidates start with. If that is nothing, the word is as it was typed. */
  void prefix(String prefix) {
    replace(prefix.isEmpty() || !attempt.insertsCommonPrefix ? attempt.text() : quote(prefix));
  }

  /** Inserts a candidate, and the slash, quote or suffix that finishes it. */
  void whole(Candidate candidate) {
    replace(quote(candidate.text()));
    closeQuote();
    Path file = candidate.file();
    if (file != null && Files.isDirectory(file)) {
      // A link gets its slash only once its whole name is there, so that one can stop short of it.
      boolean held =
          !attempt.marksSymlinkedDirectories
              && !candidate.text().equals(attempt.word())
              && Files.isSymbolicLink(file);
      PathSyntax syntax = PathSyntax.of(file);
      if (!held
          && editor.settings().get(Setting.MARK_DIRECTORIES)
          && !syntax.endsWithSeparator(candidate.text())
          && !follows("/")
          && !follows(syntax.separatorLike(""))) {
        boolean backslashes = syntax == PathSyntax.WINDOWS && attempt.keepsBackslashes();
        editor.insert(backslashes ? syntax.separatorLike(candidate.text()) : "/");
      }
    } else if (editor.point() == editor.line().length()) {
      String delimiter = attempt.closesQuote ? attempt.range().delimiter() : "";
      editor.insert(
          delimiter.isEmpty()
              ? Objects.requireNonNullElse(candidate.suffix(), attempt.suffix)
              : delimiter);
    }
    end = editor.point();
  }

  private void closeQuote() {
    String closing = attempt.closesQuote ? attempt.openQuote() : "";
    if (!closing.isEmpty() && follows(closing)) {
      editor.setPoint(editor.point() + 1);
    } else {
      editor.insert(closing);
    }
  }

  /** Inserts every candidate as a word of its own. */
  void all(List<Candidate> candidates) {
    String quote = attempt.openQuote();
    int start = attempt.start();
    boolean inQuotes = !quote.isEmpty() && editor.line().charAt(start - 1) == quote.charAt(0);
    var words = new StringBuilder();
    for (Candidate candidate : candidates) {
      String quoted = quote(candidate.text());
      words.append(inQuotes ? quote + quoted + quote : quoted).append(' ');
    }
    editor.replace(inQuotes ? start - 1 : start, end, words.toString());
  }

  private String quote(String text) {
    return attempt.quoting.quote(text, attempt.openQuote());
  }

  private void replace(String text) {
    int start = attempt.start();
    if (editor.settings().get(Setting.SKIP_COMPLETED_TEXT)) {
      CharSequence line = editor.line();
      int same = 0;
      while (same < text.length()
          && start + same < line.length()
          && line.charAt(start + same) == text.charAt(same)) {
        same++;
      }
      end = Math.max(end, start + same);
      if (same == text.length() && end == start + same) {
        editor.setPoint(end);
        return;
      }
    }
    editor.replace(start, end, text);
    end = editor.point();
  }

  private boolean follows(String character) {
    return editor.point() < editor.line().length()
        && editor.line().charAt(editor.point()) == character.charAt(0);
  }
}
