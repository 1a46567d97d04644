package org.twinline.readline.internal.display;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ContinuationPrompt;
import org.twinline.readline.CursorHighlighter;
import org.twinline.readline.Highlighter;

/**
 * What a read shows beyond GNU Readline. Its functions do not throw.
 *
 * @param mask what stands for each character of a secret, which may be nothing
 * @param suggester gives the text that may follow a line, or an empty string
 */
public record Decorations(
    @Nullable String mask,
    String rightPrompt,
    String continuationPrompt,
    @Nullable ContinuationPrompt continuationPrompts,
    @Nullable Highlighter highlighter,
    @Nullable CursorHighlighter cursorHighlighter,
    @Nullable UnaryOperator<String> suggester) {
  public static final Decorations NONE = new Decorations(null, "", "", null, null, null, null);
}
