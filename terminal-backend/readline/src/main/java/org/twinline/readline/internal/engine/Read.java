package org.twinline.readline.internal.engine;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ReadResult;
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

  /** The state of the line when the change hook last ran. */
  long seenTurnover = -1;

  int seenPoint;

  /** How the read will end once the code that is running returns, given the line's text by then. */
  @Nullable Function<String, ReadResult> ending;

  Read(ReadOptions options, Consumer<ReadResult> then, @Nullable Outer outer, SpecialKeys keys) {
    this.options = options;
    this.then = then;
    this.outer = outer;
    specialKeys = keys;
    maskedKeymap = options.isMasked() ? MaskedKeymap.create(keys) : null;
  }
}
