package org.twinline.readline;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values behind a {@link ReadRequest}, which never changes one that it has handed out. */
final class ReadOptions {
  String prompt = "";
  String rightPrompt = "";
  String continuationPrompt = "";
  String initialText = "";
  @Nullable Duration timeout;
  int characterCount = Integer.MAX_VALUE;
  boolean alreadyPrompted;
  boolean eraseEmptyLine;
  boolean addToHistory = true;
  boolean suggestions;

  /** What stands for each character in a masked read, which may be nothing. */
  @Nullable String mask;

  @Nullable Highlighter highlighter;
  @Nullable Predicate<String> validator;
  @Nullable Consumer<Editor> startupHook;
  @Nullable Consumer<Editor> preInputHook;
  @Nullable Consumer<Editor> idleHook;
  Duration idlePeriod = Duration.ZERO;
  @Nullable Consumer<Editor> redisplay;

  ReadOptions copy() {
    var copy = new ReadOptions();
    copy.prompt = prompt;
    copy.rightPrompt = rightPrompt;
    copy.continuationPrompt = continuationPrompt;
    copy.initialText = initialText;
    copy.timeout = timeout;
    copy.characterCount = characterCount;
    copy.alreadyPrompted = alreadyPrompted;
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
    return copy;
  }

  boolean isMasked() {
    return mask != null;
  }
}
