package org.twinline.console.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.console.device.BackgroundReader;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.device.LineDiscipline;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.TerminalInput;

/**
 * Edits lines for standard input, whether or not the program is reading yet. A thread exists only
 * while a line is being edited: from its first key, or from when the program waits at a prompt.
 *
 * <p>Lines go to the newest run or process, or else to the console's own stream. Any other reader
 * of the terminal comes first. To end a line early, this class answers the editor's read with the
 * end of input, which unlike a cancellation is in order with the keys and so loses none.
 */
public final class InputEditor implements BackgroundReader {
  /** How long to wait for a slow completer before going on without the editor's thread. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** The JDK's readers call {@code available} a few times after each read. That is no polling. */
  private static final int FEWEST_POLLS = 4;

  private enum Ending {
    NEVER,
    IF_NOTHING_TYPED,
    BETWEEN_KEYS
  }

  /** The line that is being edited. */
  private static final class Edit {
    final EditedInput target;
    volatile Ending ending = Ending.NEVER;
    volatile boolean discarded;
    boolean typedIn;
    boolean endedEarly;

    Edit(EditedInput target) {
      this.target = target;
    }
  }

  private final ConsoleDevice device;
  private final LineDiscipline keyboard;
  private final Supplier<Readline> readline;
  private final StreamPrinter printer;
  private final EditedInput shared;
  private final Deque<EditedInput> programs = new ArrayDeque<>();
  private final List<Thread> otherReaders = new ArrayList<>();
  private boolean editsAhead;
  private boolean hadOtherReader;
  private boolean failed;
  private volatile @Nullable Thread thread;
  private volatile @Nullable Edit edit;

  private InputEditor(ConsoleDevice device, Supplier<Readline> readline, StreamPrinter printer) {
    this.device = device;
    this.readline = readline;
    this.printer = printer;
    keyboard = device.keys().keyboard();
    shared = new EditedInput(this, printer, () -> {});
  }

  /** Creates the editor of a console. It takes no key until an input is in use. */
  public static InputEditor of(
      ConsoleDevice device, Supplier<Readline> readline, StreamPrinter printer) {
    var editor = new InputEditor(device, readline, printer);
    device.keys().setBackgroundReader(editor);
    device.onClose(editor::update);
    return editor;
  }

  /**
   * Returns the console's own stream. Keys are edited ahead of its reads from now on, unless the
   * application also reads the terminal itself, and so may be the one that they are meant for.
   */
  public synchronized EditedInput useSharedInput() {
    editsAhead |= !hadOtherReader;
    update();
    return shared;
  }

  /** Drops what was typed for the console's own stream, because its program has ended. */
  public synchronized void resetSharedInput() {
    if (hadOtherReader || !programs.isEmpty()) {
      keyboard.putBack(programs.isEmpty() ? shared.lines.takeUnread() : new byte[0]);
    } else {
      discardKeys();
    }
    shared.lines.clear();
    editsAhead = false;
    update();
  }

  /**
   * Returns the input that a read is served from: during a task, the console's own is the task's.
   */
  synchronized EditedInput sourceFor(EditedInput input) {
    EditedInput newest = programs.peek();
    return input.equals(shared) && newest != null && !newest.isForProcess() ? newest : input;
  }

  /** A program that polls for lines can get them only if they are edited ahead. */
  synchronized void polled(EditedInput input, int timesInARow) {
    boolean polling = !hadOtherReader || timesInARow >= FEWEST_POLLS;
    if (polling && input.equals(shared) && !editsAhead) {
      editsAhead = true;
      update();
    }
  }

  /** Opens the input of a program in this JVM, which gets the lines until it ends. */
  public EditedInput openForTask(Runnable onChange) {
    return open(new EditedInput(this, printer, onChange));
  }

  /** Opens the input of a process, which gets the lines until it ends. */
  public EditedInput openForProcess(Runnable onChange) {
    return open(new EditedInput(this, null, onChange));
  }

  private synchronized EditedInput open(EditedInput input) {
    programs.push(input);
    update();
    return input;
  }

  synchronized void end(EditedInput input) {
    if (input.equals(programs.peek())) {
      discardKeys();
    }
    programs.remove(input);
    input.ended = true;
    input.lines.clear();
    update();
  }

  /** Drops the unfinished line and the keys behind it, unless another reader has the keyboard. */
  public synchronized void discardKeys() {
    Edit current = edit;
    if (current != null) {
      current.discarded = true;
      keyboard.wake();
    }
    if (otherReaders.isEmpty()) {
      keyboard.discard();
    }
    update();
  }

  /** Waits until a line that has been told to end is off the screen. */
  public synchronized void awaitEnding() {
    Edit ending = edit;
    if (ending == null || ending.ending != Ending.BETWEEN_KEYS || isCurrentThread()) {
      return;
    }
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    boolean interrupted = false;
    while (ending.equals(edit) && deadline - System.nanoTime() > 0) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized Runnable pause() {
    Thread reader = Thread.currentThread();
    otherReaders.add(reader);
    hadOtherReader = true;
    editsAhead = false;
    update();
    awaitEnding();
    keyboard.putBack((programs.isEmpty() ? shared : programs.getFirst()).lines.takeUnread());
    return () -> resume(reader);
  }

  private synchronized void resume(Thread reader) {
    otherReaders.remove(reader);
    update();
  }

  @Override
  public boolean isCurrentThread() {
    return Thread.currentThread().equals(thread);
  }

  @Override
  public synchronized boolean isListening() {
    return target() != null;
  }

  @Override
  public synchronized void keysArrived() {
    failed = false;
    if (thread == null) {
      update();
    }
  }

  @Override
  public synchronized void dropFinishedLines() {
    (programs.isEmpty() ? shared : programs.getFirst()).lines.takeUnread();
  }

  boolean isKeyboardClosed() {
    return keyboard.isClosed();
  }

  /** Returns the input that the next line is for, or null if keys are not ours to take. */
  private @Nullable EditedInput target() {
    if (!otherReaders.isEmpty() || keyboard.isClosed()) {
      return null;
    }
    return !programs.isEmpty() ? programs.peek() : editsAhead || shared.isWaiting() ? shared : null;
  }

  private static boolean waitsAtPrompt(EditedInput input) {
    return input.prompted && input.isWaiting();
  }

  /** Starts or ends the editing of a line, as the state now demands, and wakes who waits. */
  synchronized void update() {
    Edit current = edit;
    if (current != null) {
      Ending ending = endingOf(current);
      if (ending != current.ending) {
        current.ending = ending;
        keyboard.wake();
      }
    } else if (thread == null && nextEdit() != null) {
      var started = new Thread(this::editLines, "twinline-input");
      started.setDaemon(true);
      thread = started;
      started.start();
    }
    notifyAll();
  }

  private Ending endingOf(Edit current) {
    if (current.discarded || !current.target.equals(target())) {
      return Ending.BETWEEN_KEYS;
    }
    return waitsAtPrompt(current.target) ? Ending.NEVER : Ending.IF_NOTHING_TYPED;
  }

  private @Nullable Edit nextEdit() {
    EditedInput target = target();
    return target != null && !failed && (keyboard.hasKeys() || waitsAtPrompt(target))
        ? new Edit(target)
        : null;
  }

  private void editLines() {
    for (Edit current = beginEdit(); current != null; current = beginEdit()) {
      try {
        finishEdit(current, LineReading.read(readline.get()));
      } catch (RuntimeException | Error failure) {
        device.callbacks().report(failure);
        synchronized (this) {
          failed = true; // The next key tries again.
        }
      }
      // A command may have left the thread interrupted, which would cancel every later line.
      Thread.interrupted();
    }
  }

  private synchronized @Nullable Edit beginEdit() {
    Edit next = nextEdit();
    edit = next;
    if (next == null) {
      thread = null;
    } else {
      next.ending = endingOf(next);
    }
    notifyAll();
    return next;
  }

  private synchronized void finishEdit(Edit finished, ReadResult result) {
    edit = null;
    if (finished.endedEarly && result instanceof ReadResult.EndOfInput end) {
      keyboard.putBack(finished.discarded ? new byte[0] : end.unfinished().getBytes(UTF_8));
    } else if (!finished.discarded) {
      deliver(result, finished.target);
    }
    notifyAll();
  }

  private synchronized void deliver(ReadResult result, EditedInput target) {
    target.prompted = false;
    if (result instanceof ReadResult.Line line) {
      target.lines.addLine(line.text());
    } else if (result instanceof ReadResult.Interrupted) {
      target.lines.takeUnread();
      device.interrupts().raise();
    } else if (result instanceof ReadResult.EndOfInput || target.blocked) {
      target.lines.addEndOfFile();
    }
  }

  /** Returns whether the calling thread has the keyboard already, as a command does. */
  synchronized boolean isInsideAnotherRead() {
    return isCurrentThread() || otherReaders.contains(Thread.currentThread());
  }

  /** Edits a line on the calling thread, since the read that it is inside cannot end first. */
  void readNested(EditedInput target) throws InterruptedException {
    ReadResult result = LineReading.read(readline.get());
    if (!(result instanceof ReadResult.Cancelled)) {
      deliver(result, target);
    } else if (Thread.interrupted()) {
      throw new InterruptedException();
    } else {
      deliver(new ReadResult.EndOfInput(""), target);
    }
  }

  @Override
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    Edit current = edit;
    // A command that polls for signals would keep an early end for some later read.
    if (current == null || limit == 0) {
      return keyboard.read(limit, timeoutMillis);
    }
    TerminalInput input = keyboard.readLines(limit, timeoutMillis, () -> mustEnd(current));
    if (input == TerminalInput.Signal.END) {
      current.endedEarly = true;
    } else if (input instanceof TerminalInput.Bytes && !current.typedIn) {
      current.typedIn = true;
      device.screen().markPrompt(); // Only now is it certain that the unfinished line was one.
    }
    return input;
  }

  /** The keyboard asks this under its own lock, so it must not take this object's. */
  private boolean mustEnd(Edit current) {
    return current.discarded
        || switch (current.ending) {
          case NEVER -> false;
          case IF_NOTHING_TYPED -> !current.typedIn && !keyboard.hasKeys();
          case BETWEEN_KEYS -> !current.typedIn || keyboard.isBetweenKeys();
        };
  }
}
