package org.twinline.readline.internal.engine;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ContinuationPrompt;
import org.twinline.readline.CursorHighlighter;
import org.twinline.readline.Editor;
import org.twinline.readline.Highlighter;
import org.twinline.readline.Indenter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.completion.Completer;

/** The values behind a {@link ReadRequest}, which never changes one that it has handed out. */
public final class ReadOptions {
  public String prompt = "";
  public String rightPrompt = "";
  public String continuationPrompt = "";
  public String initialText = "";
  public @Nullable Duration timeout;
  public int characterCount = Integer.MAX_VALUE;
  public boolean alreadyPrompted;
  public boolean afterOutput;
  public boolean eraseEmptyLine;
  public boolean addToHistory = true;
  public boolean suggestions;

  /** What stands for each character in a masked read, which may be nothing. */
  public @Nullable String mask;

  public @Nullable Highlighter highlighter;
  public @Nullable Predicate<String> validator;
  public @Nullable ContinuationPrompt continuationPrompts;
  public @Nullable String transientPrompt;
  public @Nullable CursorHighlighter cursorHighlighter;
  public @Nullable UnaryOperator<String> suggester;
  public @Nullable Completer completer;
  public @Nullable Indenter indenter;
  public @Nullable Consumer<Editor> changeHook;

  public @Nullable Consumer<Editor> startupHook;
  public @Nullable Consumer<Editor> preInputHook;
  public @Nullable Consumer<Editor> idleHook;
  public Duration idlePeriod = Duration.ZERO;
  public @Nullable Consumer<Editor> redisplay;

  public ReadOptions copy() {
    var copy = new ReadOptions();
    copy.prompt = prompt;
    copy.rightPrompt = rightPrompt;
    copy.continuationPrompt = continuationPrompt;
    copy.initialText = initialText;
    copy.timeout = timeout;
    copy.characterCount = characterCount;
    copy.alreadyPrompted = alreadyPrompted;
    copy.afterOutput = afterOutput;
    copy.eraseEmptyLine = eraseEmptyLine;
    copy.addToHistory = addToHistory;
    copy.suggestions = suggestions;
    copy.mask = mask;
    copy.highlighter = highlighter;
    copy.validator = validator;
    copy.startupHook = startupHook;
    copy.preInputHook = preInputHook;
    copy.idleHook = idleHook;
    copy.idlePeriod = idlePeriod;
    copy.redisplay = redisplay;
    copy.continuationPrompts = continuationPrompts;
    copy.transientPrompt = transientPrompt;
    copy.cursorHighlighter = cursorHighlighter;
    copy.suggester = suggester;
    copy.completer = completer;
    copy.indenter = indenter;
    copy.changeHook = changeHook;
    return copy;
  }

  boolean isMasked() {
    return mask != null;
  }
}
