package org.twinline.console.view;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.Display;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.PromptMark;

/**
 * Collects what the console reports from any thread. However much comes, one frame is asked for.
 */
final class ConsoleEvents implements Display {
  private final WidgetToolkit toolkit;
  private final MarkList marks;
  private final Runnable paste;
  private final AtomicBoolean framePending = new AtomicBoolean();
  private final AtomicBoolean typed = new AtomicBoolean();
  private final AtomicBoolean rang = new AtomicBoolean();
  private final AtomicReference<@Nullable String> toCopy = new AtomicReference<>();
  private final AtomicReference<@Nullable Consumer<String>> asker = new AtomicReference<>();

  ConsoleEvents(WidgetToolkit toolkit, Emulator emulator, Runnable paste) {
    this.paste = paste;
    this.toolkit = toolkit;
    marks = new MarkList(emulator, this::changed);
  }

  MarkList marks() {
    return marks;
  }

  /** Says that a frame has begun, so that a later change asks for another. */
  void frameStarted() {
    framePending.set(false);
  }

  /** Returns whether keys were sent since the last call. */
  boolean takeTyped() {
    return typed.getAndSet(false);
  }

  /** Returns whether the bell rang since the last call. */
  boolean takeBell() {
    return rang.getAndSet(false);
  }

  @Override
  public void changed() {
    if (!framePending.get() && framePending.compareAndSet(false, true)) {
      toolkit.requestFrame();
    }
  }

  @Override
  public void typed() {
    typed.set(true);
    changed();
  }

  @Override
  public void bell() {
    rang.set(true);
    changed();
  }

  @Override
  public void promptMarked(PromptMark mark, long line) {
    marks.promptMarked(mark, line);
  }

  @Override
  public void copy(String text) {
    handOver(toCopy, text, toolkit::setClipboard);
  }

  @Override
  public void paste() {
    toolkit.runLater(paste);
  }

  @Override
  public void readClipboard(Consumer<String> answer) {
    handOver(asker, answer, latest -> latest.accept(toolkit.clipboard()));
  }

  /** Gives the UI thread only the latest of a burst, so that output cannot flood its queue. */
  private <T> void handOver(AtomicReference<@Nullable T> slot, T value, Consumer<T> action) {
    if (slot.getAndSet(value) == null) {
      toolkit.runLater(
          () -> {
            T latest = slot.getAndSet(null);
            if (latest != null) {
              action.accept(latest);
            }
          });
    }
  }
}
