package org.twinline.readline.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.twinline.readline.ContinuationPrompt;
import org.twinline.readline.CursorHighlighter;
import org.twinline.readline.Highlighter;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.display.Decorations;

/** Builds a read's decorations. A function of the application's that fails is then left out. */
final class ReadDecorations {

  private final ReadOptions options;
  private final History history;
  private final Failures failures;
  private final Set<String> failed = new HashSet<>();

  ReadDecorations(ReadOptions options, History history, Failures failures) {
    this.options = options;
    this.history = history;
    this.failures = failures;
  }

  Decorations build() {
    ContinuationPrompt prompts = options.continuationPrompts;
    Highlighter colors = options.highlighter;
    CursorHighlighter cursor = options.cursorHighlighter;
    return new Decorations(
        options.mask,
        options.rightPrompt,
        options.continuationPrompt,
        prompts == null
            ? null
            : (text, row) -> ask("continuation prompt", () -> prompts.forRow(text, row), ""),
        colors == null
            ? null
            : text -> ask("highlighter", () -> List.copyOf(colors.highlight(text)), List.of()),
        cursor == null
            ? null
            : (text, point) ->
                ask(
                    "cursor highlighter",
                    () -> List.copyOf(cursor.highlight(text, point)),
                    List.of()),
        options.suggestions || options.suggester != null ? this::suggest : null);
  }

  private <T> T ask(String what, Supplier<T> function, T otherwise) {
    List<T> answer = new ArrayList<>(1);
    if (!failed.contains(what)
        && !failures.guard(what, () -> answer.add(Objects.requireNonNull(function.get(), what)))) {
      failed.add(what);
    }
    return answer.isEmpty() ? otherwise : answer.get(0);
  }

  private String suggest(String text) {
    UnaryOperator<String> suggester = options.suggester;
    String own = suggester == null ? "" : ask("suggestion", () -> suggester.apply(text), "");
    return own.isEmpty() && options.suggestions ? suggestFromHistory(text) : own;
  }

  private String suggestFromHistory(String text) {
    for (int i = text.isEmpty() ? -1 : history.size() - 1; i >= 0; i--) {
      i = history.search(text, i, -1);
      String entry = i < 0 ? "" : history.get(i);
      if (entry.length() > text.length() && entry.startsWith(text)) {
        int lineBreak = entry.indexOf('\n', text.length());
        return entry.substring(text.length(), lineBreak < 0 ? entry.length() : lineBreak);
      }
    }
    return "";
  }
}
