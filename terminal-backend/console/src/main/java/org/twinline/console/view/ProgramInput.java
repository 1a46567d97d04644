package org.twinline.console.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.twinline.console.device.ConsoleDevice;

/**
 * Sends keys and pastes to the program in the order in which the user gave them. A paste can come
 * late: JavaFX runs an event loop while it reads the clipboard, and an editor asks for the paste
 * only once it has read the key. What is typed meanwhile is held back.
 */
final class ProgramInput {
  /** After this long an editor is taken to be busy, or to use the key for something else. */
  private static final long PASTE_REQUEST_NANOS = 1_500_000_000;

  private final ConsoleDevice device;
  private final ViewOptions options;
  private final Deque<Runnable> heldBack = new ArrayDeque<>();
  private boolean readingClipboard;
  private OptionalLong pasteExpectedSince = OptionalLong.empty();

  ProgramInput(ConsoleDevice device, ViewOptions options) {
    this.device = device;
    this.options = options;
  }

  boolean isReadOnly() {
    return !options.get(ViewOption.EDITABLE) || device.isReadOnly();
  }

  void send(byte[] bytes) {
    inTurn(() -> device.type(bytes));
  }

  void paste(Supplier<String> clipboard) {
    inTurn(() -> pasteNow(clipboard));
  }

  /** Says that the last key will make the editor ask for a paste. */
  void expectPaste() {
    inTurn(() -> pasteExpectedSince = OptionalLong.of(System.nanoTime()));
  }

  /** Answers the editor's request, ahead of what has been typed since. */
  void pasteForEditor(Supplier<String> clipboard) {
    pasteExpectedSince = OptionalLong.empty();
    if (!isReadOnly()) {
      heldBack.addFirst(() -> pasteNow(clipboard));
    }
    release();
  }

  /** Stops waiting for a request that is overdue. Returns whether one is still awaited. */
  boolean awaitsPaste(long now) {
    if (pasteExpectedSince.isPresent()
        && now - pasteExpectedSince.getAsLong() > PASTE_REQUEST_NANOS) {
      pasteExpectedSince = OptionalLong.empty();
      release();
    }
    return pasteExpectedSince.isPresent();
  }

  private void inTurn(Runnable step) {
    if (!isReadOnly()) {
      heldBack.add(step);
      release();
    }
  }

  private void release() {
    while (!readingClipboard && pasteExpectedSince.isEmpty() && !heldBack.isEmpty()) {
      heldBack.remove().run();
    }
  }

  private void pasteNow(Supplier<String> clipboard) {
    readingClipboard = true;
    try {
      String text = clipboard.get();
      if (!text.isEmpty()) {
        device.paste(text);
      }
    } finally {
      readingClipboard = false;
    }
  }
}
