package org.twinline.readline.internal.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadResult;
import org.twinline.text.Utf8Decoder;

/** Gathers one line from input that is not a terminal. */
final class PlainLine {
  private final ReadOptions options;
  private final Utf8Decoder decoder = new Utf8Decoder();
  private final StringBuilder text = new StringBuilder();
  private final long started;
  private final LongSupplier clock;
  private int characters;

  PlainLine(ReadOptions options, LongSupplier clock) {
    this.options = options;
    this.clock = clock;
    started = clock.getAsLong();
  }

  ReadOptions options() {
    return options;
  }

  /** Takes a byte, and returns the line if that completed it. */
  @Nullable ReadResult accept(int input) {
    int before = text.length();
    decoder.accept(input, text::appendCodePoint);
    characters += text.codePointCount(before, text.length());
    if (input != '\n') {
      boolean full =
          characters >= options.characterCount || text.length() >= Editor.MAX_LINE_LENGTH;
      return full ? new ReadResult.Line(text.toString()) : null;
    }
    int end = text.length() - 1;
    text.setLength(end > 0 && text.charAt(end - 1) == '\r' ? end - 1 : end);
    if (options.validator == null || options.validator.test(text.toString())) {
      return new ReadResult.Line(text.toString());
    }
    text.append('\n');
    return null;
  }

  /** Returns what the end of the input makes of the text: a last line needs no terminator. */
  ReadResult end() {
    decoder.flush(text::appendCodePoint);
    return text.isEmpty() ? new ReadResult.EndOfInput("") : new ReadResult.Line(text.toString());
  }

  String unfinished() {
    return options.isMasked() ? "" : text.toString();
  }

  Optional<Duration> timeLeft() {
    if (options.timeout == null) {
      return Optional.empty();
    }
    Duration left = options.timeout.minusNanos(clock.getAsLong() - started);
    return Optional.of(left.isNegative() ? Duration.ZERO : left);
  }
}
