package org.twinline.console.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * One program's standard input: the lines that an {@link InputEditor} has finished for it. Closing
 * the stream does nothing. Its state is guarded by the editor's monitor.
 */
public final class EditedInput extends InputStream {
  /** How often a waiting read looks whether the console's widget has been collected. */
  private static final long CHECK_MILLIS = 1000;

  final TypedLines lines = new TypedLines();
  boolean blocked;
  boolean prompted;
  boolean ended;
  private int pollsSinceRead;

  private final InputEditor editor;
  private final @Nullable StreamPrinter printer;
  private final Runnable onChange;
  private final ReentrantLock reading = new ReentrantLock();

  /**
   * Creates an input.
   *
   * @param printer holds the prompt in place while a read waits; null for a process's input, which
   *     is always being read
   * @param onChange is told, with no lock held, that {@link #isWaiting} may have changed
   */
  EditedInput(InputEditor editor, @Nullable StreamPrinter printer, Runnable onChange) {
    this.editor = editor;
    this.printer = printer;
    this.onChange = onChange;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    EditedInput source = editor.sourceFor(this);
    if (!source.equals(this)) {
      return source.read(bytes, offset, length);
    }
    try {
      reading.lockInterruptibly();
      try {
        return length == 0 ? 0 : take(bytes, offset, length);
      } finally {
        reading.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a line");
    }
  }

  private int take(byte[] bytes, int offset, int length) throws InterruptedException {
    while (true) {
      synchronized (editor) {
        pollsSinceRead = 0;
        if (!lines.isEmpty()) {
          return lines.take(bytes, offset, length);
        } else if (isOver()) {
          return -1;
        }
      }
      if (editor.isInsideAnotherRead()) {
        editor.readNested(this);
      } else if (printer == null) {
        awaitLine();
        setPrompted(false);
      } else {
        awaitLineAfterPrompt(printer);
      }
    }
  }

  boolean isForProcess() {
    return printer == null;
  }

  private boolean isOver() {
    return ended || editor.isKeyboardClosed();
  }

  private void awaitLineAfterPrompt(StreamPrinter prompts) throws InterruptedException {
    try {
      setState(true, prompts.holdPrompt());
      awaitLine();
    } finally {
      prompts.releasePrompt();
      setState(false, false);
    }
  }

  private void awaitLine() throws InterruptedException {
    synchronized (editor) {
      while (lines.isEmpty() && !isOver()) {
        editor.wait(CHECK_MILLIS);
      }
    }
  }

  /** Says whether a process seems to be waiting at a prompt. */
  void setPrompted(boolean atPrompt) {
    setState(atPrompt, atPrompt);
  }

  private void setState(boolean nowBlocked, boolean nowPrompted) {
    synchronized (editor) {
      if (blocked == nowBlocked && prompted == nowPrompted) {
        return;
      }
      blocked = nowBlocked;
      prompted = nowPrompted;
      editor.update();
    }
    onChange.run();
  }

  /** Returns whether the program waits for a line that has not been typed yet. */
  public boolean isWaiting() {
    synchronized (editor) {
      return blocked && lines.isEmpty();
    }
  }

  @Override
  public int available() {
    synchronized (editor) {
      EditedInput source = editor.sourceFor(this);
      if (!source.equals(this)) {
        return source.available();
      }
      pollsSinceRead++;
      editor.polled(this, pollsSinceRead);
      return lines.available();
    }
  }

  /** Drops all that was typed and not read. Reads return -1 from now on. */
  public void end() {
    editor.end(this);
  }
}
