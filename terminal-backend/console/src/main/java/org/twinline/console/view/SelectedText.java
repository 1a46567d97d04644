package org.twinline.console.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.twinline.console.device.Background;
import org.twinline.emulator.Line;

/**
 * The text of a selection, with wrapped rows joined. A long one is read on another thread, from a
 * copy of the lines, so that the UI thread goes on.
 */
final class SelectedText {
  /**
   * Text is gathered in pieces: while a huge array is copied, a collection and so every thread
   * waits.
   */
  private static final int PIECE = 1 << 16;

  static final SelectedText NONE = new SelectedText(CompletableFuture.completedFuture(""));

  private final CompletableFuture<String> text;
  private final Queue<Consumer<String>> receivers = new ConcurrentLinkedQueue<>();
  private volatile boolean wanted;

  private SelectedText(CompletableFuture<String> text) {
    this.text = text;
  }

  /** Reads some cells. If that goes on in the background, it ends by running {@code whenRead}. */
  static SelectedText read(Span cells, Viewport viewport, Runnable whenRead) {
    var selected = new SelectedText(new CompletableFuture<>());
    long first = Math.max(cells.start().line(), viewport.frame().firstLine());
    if (cells.end().line() - first < Viewport.MOST_LINES_AT_ONCE) {
      selected.readFrom(first, cells, viewport::line);
    } else {
      LongFunction<Optional<Line>> copy = viewport.contents()::line;
      Background.start(
          "twinline-selection",
          () -> {
            try {
              selected.readFrom(first, cells, copy);
            } finally {
              selected.handOver();
            }
            whenRead.run();
          });
    }
    return selected;
  }

  /** Returns the text, or "" if it is still being read. */
  String now() {
    return text.getNow("");
  }

  String await() {
    wanted = true;
    return text.join();
  }

  /** Hands the text over: now, or on the UI thread once it has been read. */
  void whenRead(WidgetToolkit toolkit, Consumer<String> receiver) {
    if (text.isDone()) {
      receiver.accept(now());
    } else {
      wanted = true;
      receivers.add(read -> toolkit.runLater(() -> receiver.accept(read)));
      if (text.isDone()) {
        handOver();
      }
    }
  }

  private void handOver() {
    for (Consumer<String> receiver; (receiver = receivers.poll()) != null; ) {
      receiver.accept(now());
    }
  }

  /** Stops the reading, unless someone waits for the text. */
  void abandon() {
    if (!wanted) {
      text.complete("");
    }
  }

  private void readFrom(long first, Span cells, LongFunction<Optional<Line>> lines) {
    try {
      List<String> pieces = new ArrayList<>();
      var read = new StringBuilder();
      for (long number = first; number <= cells.end().line() && !text.isDone(); number++) {
        Optional<Line> line = lines.apply(number);
        if (line.isPresent()) {
          append(read, cells, number, line.get());
        }
        if (read.length() > PIECE) {
          pieces.add(read.toString());
          read.setLength(0);
        }
      }
      pieces.add(read.toString());
      text.complete(String.join("", pieces));
    } finally {
      // Nobody may wait for ever if the heap has no room for the text.
      text.complete("");
    }
  }

  private static void append(StringBuilder read, Span cells, long number, Line line) {
    String part = part(cells, number, line);
    boolean joined = line.wrapped() && !cells.block();
    boolean toEnd = cells.block() || cells.to(number) >= line.length();
    int end = part.length();
    while (toEnd && !joined && end > 0 && part.charAt(end - 1) == ' ') {
      end--;
    }
    read.append(part.substring(0, end));
    if (!joined && number < cells.end().line()) {
      read.append('\n');
    }
  }

  /**
   * Returns what is selected of one line. A block keeps its columns, so it gets blanks for tabs.
   */
  static String part(Span cells, long number, Line line) {
    int from = cells.from(number);
    int to = Math.min(cells.to(number), line.length());
    if (from >= to) {
      return "";
    }
    from -= line.width(from) == 0 ? 1 : 0;
    return cells.block() ? line.text(from, to) : line.textWithTabs(from, to);
  }
}
