package org.twinline.readline.history;

import java.time.Instant;
import java.util.Optional;

/**
 * A line in the history.
 *
 * @param number the entry's number; see {@link History#firstNumber}
 * @param text the line, which may hold newlines
 * @param time when it was entered, to the second; empty if its file did not say
 */
public record HistoryEntry(long number, String text, Optional<Instant> time) {}
