package org.twinline.readline;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.internal.engine.ReadOptions;

/**
 * How to read a line. A request is immutable, so one can serve many reads; each method returns a
 * changed copy.
 *
 * <p>A prompt may have several lines and escape sequences. Complete sequences take no room; wrap
 * anything else that takes none in {@code \001} and {@code \002}.
 */
public final class ReadRequest {
  final ReadOptions options;

  private ReadRequest(ReadOptions options) {
    this.options = options;
  }

  /** Returns the plain request for a line after a prompt. */
  public static ReadRequest prompt(String prompt) {
    var options = new ReadOptions();
    options.prompt = Objects.requireNonNull(prompt, "prompt");
    return new ReadRequest(options);
  }

  /** Shows a second prompt at the right edge, for as long as the text leaves room for it. */
  public ReadRequest rightPrompt(String prompt) {
    return with(o -> o.rightPrompt = prompt);
  }

  /** Starts each row that follows a line break in the text with this prompt. */
  public ReadRequest continuationPrompt(String prompt) {
    return with(o -> o.continuationPrompt = prompt);
  }

  /** Like {@link #continuationPrompt}, with a prompt that depends on the row. */
  public ReadRequest continuationPrompts(ContinuationPrompt prompts) {
    return with(o -> o.continuationPrompts = prompts);
  }

  /**
   * Puts a short prompt in place of the full one, and of the right one, once a line is accepted.
   */
  public ReadRequest transientPrompt(String prompt) {
    return with(o -> o.transientPrompt = prompt);
  }

  /** Starts with this text in the line, and point after it. */
  public ReadRequest initialText(String text) {
    return with(o -> o.initialText = text);
  }

  /** Ends the read with {@link ReadResult.TimedOut} if no line is accepted in this time. */
  public ReadRequest timeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("A timeout cannot be negative: " + timeout);
    }
    return with(o -> o.timeout = timeout);
  }

  /** Accepts the line as soon as it has this many characters, without waiting for Enter. */
  public ReadRequest characterCount(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("The character count must be positive, not " + count);
    }
    return with(o -> o.characterCount = count);
  }

  /** Says that the prompt is on the screen already, with the cursor after it. */
  public ReadRequest alreadyPrompted() {
    return with(o -> o.alreadyPrompted = true);
  }

  /**
   * Treats the prompt as the unfinished last line of output, as it is for a program that prints and
   * then reads its standard input. {@link Readline#rewriteOpenLine} then changes the prompt. A read
   * that ends without Enter or Ctrl-C erases what was typed, and later output follows the prompt.
   */
  public ReadRequest afterOutput() {
    return with(o -> o.afterOutput = true);
  }

  /** Erases the prompt when an empty line is accepted. */
  public ReadRequest eraseEmptyLine() {
    return with(o -> o.eraseEmptyLine = true);
  }

  /** Keeps the accepted line out of the history, where any non-empty line otherwise goes. */
  public ReadRequest withoutHistory() {
    return with(o -> o.addToHistory = false);
  }

  /**
   * Reads a secret. It is not shown, and reaches no history, kill ring, undo list, keyboard macro,
   * highlighter or trace. Only typing, pasting, moving and erasing work, on their default keys.
   */
  public ReadRequest masked() {
    return with(o -> o.mask = "");
  }

  /** Like {@link #masked()}, but shows {@code mask} for each character until the read ends. */
  public ReadRequest masked(char mask) {
    return with(o -> o.mask = String.valueOf(mask));
  }

  /** Colours the line as it is typed. */
  public ReadRequest highlighter(Highlighter highlighter) {
    return with(o -> o.highlighter = highlighter);
  }

  /** Colours the line by where the cursor is, over the colours of {@link #highlighter}. */
  public ReadRequest cursorHighlighter(CursorHighlighter highlighter) {
    return with(o -> o.cursorHighlighter = highlighter);
  }

  /** Completes with this completer, in place of the editor's own. */
  public ReadRequest completer(Completer completer) {
    return with(o -> o.completer = completer);
  }

  /**
   * Shows the application's suggestions as {@link #suggestions()} shows the history's. With both,
   * the application's come first.
   *
   * @param restOfLine gives the text that may follow a line, or an empty string
   */
  public ReadRequest suggestions(UnaryOperator<String> restOfLine) {
    return with(o -> o.suggester = restOfLine);
  }

  /**
   * Shows, in grey, the rest of the newest history entry that starts with the line. At the end of
   * the line, {@code forward-char} or {@code end-of-line} takes it, and {@code forward-word} a
   * word.
   */
  public ReadRequest suggestions() {
    return with(o -> o.suggestions = true);
  }

  /**
   * Makes {@code accept-line} insert a line break while {@code isComplete} rejects the text. The
   * history keys then move between the text's lines before they leave it. Alt+Enter and Shift+Enter
   * always insert a break, and Ctrl+Enter always accepts.
   */
  public ReadRequest validator(Predicate<String> isComplete) {
    return with(o -> o.validator = isComplete);
  }

  /** Indents each new row of a multi-line entry, and has Tab indent at the start of one. */
  public ReadRequest indenter(Indenter indenter) {
    return with(o -> o.indenter = indenter);
  }

  /**
   * Runs a hook before the screen is redrawn, if the text or point has changed. It suits {@link
   * Editor#setStatus}, and is not run in a masked read.
   */
  public ReadRequest onChange(Consumer<Editor> hook) {
    return with(o -> o.changeHook = hook);
  }

  /** Runs a hook before the prompt is shown. */
  public ReadRequest onStartup(Consumer<Editor> hook) {
    return with(o -> o.startupHook = hook);
  }

  /** Runs a hook after the prompt is shown and before the first key is read. */
  public ReadRequest onPreInput(Consumer<Editor> hook) {
    return with(o -> o.preInputHook = hook);
  }

  /** Runs a hook each time that {@code period} passes with no key. */
  public ReadRequest onIdle(Duration period, Consumer<Editor> hook) {
    if (period.toMillis() < 1) {
      throw new IllegalArgumentException("The idle period must be 1 ms or more, not " + period);
    }
    return with(
        o -> {
          o.idlePeriod = period;
          o.idleHook = hook;
        });
  }

  /**
   * Calls {@code redisplay} whenever the line may have changed, instead of drawing it. {@link
   * Editor#prompt} then gives the message or search prompt while there is one.
   */
  public ReadRequest redisplay(Consumer<Editor> redisplay) {
    return with(o -> o.redisplay = redisplay);
  }

  private ReadRequest with(Consumer<ReadOptions> change) {
    ReadOptions copy = options.copy();
    change.accept(copy);
    return new ReadRequest(copy);
  }
}
