package org.twinline.readline.internal.engine;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Highlighter;
import org.twinline.readline.ReadResult;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.display.Decorations;
import org.twinline.readline.internal.input.Timers;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.terminal.SpecialKeys;

/** One read in progress. */
final class Read {
  /** What a nested read has set aside. */
  record Outer(
      Read read, LineBuffer.Saved line, HistoryBrowser.Place place, String prompt, String keymap) {}

  final ReadOptions options;
  final Consumer<ReadResult> then;
  final @Nullable Outer outer;
  final @Nullable Keymap maskedKeymap;
  final SpecialKeys specialKeys;
  Timers.@Nullable Timer timeout;
  Timers.@Nullable Timer idle;

  /** How the read will end once the code that is running returns, given the line's text by then. */
  @Nullable Function<String, ReadResult> ending;

  Read(ReadOptions options, Consumer<ReadResult> then, @Nullable Outer outer, SpecialKeys keys) {
    this.options = options;
    this.then = then;
    this.outer = outer;
    specialKeys = keys;
    maskedKeymap = options.isMasked() ? MaskedKeymap.create(keys) : null;
  }

  /** Returns what this read shows. A highlighter that fails is reported once, and then left out. */
  Decorations decorations(History history, Consumer<RuntimeException> errors) {
    var highlighter = new AtomicReference<>(options.highlighter);
    return new Decorations(
        options.mask,
        options.rightPrompt,
        options.continuationPrompt,
        text -> {
          Highlighter current = highlighter.get();
          try {
            return current == null ? List.of() : List.copyOf(current.highlight(text));
          } catch (RuntimeException failure) {
            highlighter.set(null);
            errors.accept(failure);
            return List.of();
          }
        },
        text -> options.suggestions ? suggest(history, text) : "",
        options.highlighter != null || options.suggestions);
  }

  private static String suggest(History history, String text) {
    for (int i = history.size() - 1; i >= 0 && !text.isEmpty(); i--) {
      String entry = history.get(i);
      if (entry.length() > text.length() && entry.startsWith(text)) {
        int lineBreak = entry.indexOf('\n', text.length());
        return entry.substring(text.length(), lineBreak < 0 ? entry.length() : lineBreak);
      }
    }
    return "";
  }
}
