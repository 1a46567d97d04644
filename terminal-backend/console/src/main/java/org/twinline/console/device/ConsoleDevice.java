package org.twinline.console.device;

import java.io.Closeable;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Registration;
import org.twinline.console.cast.CastWriter;
import org.twinline.console.cast.ScreenDump;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.EmulatorListener;
import org.twinline.emulator.Frame;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.PromptMark;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.terminal.TerminalSize;

/** The wiring of a console: output to the emulator and its listeners, and keys to their reader. */
public final class ConsoleDevice {
  private static final int BLOCK = 1 << 13;

  private final Emulator emulator;
  private final Callbacks callbacks = new Callbacks();
  private final InterruptHandlers interrupts = new InterruptHandlers(callbacks);
  private final LinkRules links = new LinkRules(callbacks, () -> tellDisplay(Display::changed));
  private final LineDiscipline keyboard = new LineDiscipline(interrupts::raise, this::isAbandoned);

  private final List<Consumer<byte[]>> outputListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> bellListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> closeListeners = new CopyOnWriteArrayList<>();
  private final List<CastWriter> recordings = new CopyOnWriteArrayList<>();
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Keeps each write in one piece. The UI thread needs it neither to paint nor to send keys. */
  private final Object writing = new Object();

  private final byte[] translated = new byte[2 * BLOCK];
  private final ScreenChanges screenChanges = new ScreenChanges(this::resizeNow, this::clearNow);
  private final AtomicLong clearCount = new AtomicLong();
  private volatile @Nullable BackgroundReader backgroundReader;
  private volatile boolean readOnly;
  private volatile boolean playingBack;
  private volatile LineDiscipline keyTarget = keyboard;

  /** Weak, so that a thread that waits for keys does not keep a discarded widget alive. */
  private volatile WeakReference<Display> display = new WeakReference<>(null);

  private volatile boolean ownedByDisplay;
  private volatile TerminalSize requestedSize;
  private final EditorLink editor =
      new EditorLink(() -> display.get(), () -> keyboard.equals(keyTarget));

  private ConsoleDevice(TerminalType type, TerminalSize size) {
    requestedSize = size;
    emulator =
        Emulator.builder(size.columns(), size.rows()).type(type).listener(new Events()).build();
  }

  public static ConsoleDevice open(TerminalType type, TerminalSize size) {
    return new ConsoleDevice(type, size);
  }

  /** Returns the device inside a {@code Console}. */
  public static ConsoleDevice of(DeviceOwner console) {
    return console.device;
  }

  public Callbacks callbacks() {
    return callbacks;
  }

  public Emulator emulator() {
    return emulator;
  }

  public InterruptHandlers interrupts() {
    return interrupts;
  }

  public LinkRules links() {
    return links;
  }

  public LineDiscipline keyboard() {
    return keyboard;
  }

  public void setBackgroundReader(BackgroundReader reader) {
    backgroundReader = reader;
  }

  /** Returns the background reader if the calling thread is its own. */
  @Nullable BackgroundReader callingBackgroundReader() {
    BackgroundReader reader = backgroundReader;
    return reader != null && reader.isCurrentThread() ? reader : null;
  }

  /** Takes the keyboard from the background reader, and returns what gives it back. */
  Runnable claimKeyboard() {
    BackgroundReader reader = backgroundReader;
    return reader == null || reader.isCurrentThread() ? () -> {} : reader.pause();
  }

  ScreenChanges screenChanges() {
    return screenChanges;
  }

  /**
   * Sets the one widget that shows this console.
   *
   * @param owner whether the console closes once that widget has been garbage-collected
   */
  public void setDisplay(Display newDisplay, boolean owner) {
    ownedByDisplay = false;
    display = new WeakReference<>(newDisplay);
    ownedByDisplay = owner;
  }

  private void tellDisplay(Consumer<Display> event) {
    Display current = display.get();
    if (current != null) {
      event.accept(current);
    }
  }

  private boolean isAbandoned() {
    return ownedByDisplay && display.get() == null;
  }

  /** Sends output to the screen unchanged. */
  public void output(byte[] bytes, int offset, int length) {
    synchronized (writing) {
      if (!recordings.isEmpty() || !outputListeners.isEmpty()) {
        for (CastWriter recording : recordings) {
          recording.awaitRoom();
          recording.output(bytes, offset, length);
        }
        for (Consumer<byte[]> listener : outputListeners) {
          callbacks.run(() -> listener.accept(Arrays.copyOfRange(bytes, offset, offset + length)));
        }
      }
      emulator.write(bytes, offset, length);
    }
  }

  /** Sends output to the screen, with a carriage return before each line feed. */
  public void outputLines(byte[] bytes, int offset, int length) {
    synchronized (writing) {
      for (int at = offset, end = offset + length; at < end; ) {
        int to = at + Math.min(BLOCK, end - at);
        output(translated, 0, translate(bytes, at, to));
        at = to;
      }
    }
  }

  private int translate(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; ) {
      int end = lineEnd(bytes, at, to);
      System.arraycopy(bytes, at, translated, count, end - at);
      count += end - at;
      if (end < to) {
        translated[count++] = '\r';
        translated[count++] = '\n';
      }
      at = end + 1;
    }
    return count;
  }

  private static int lineEnd(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  /** Sends recorded output. Whoever asked its queries is long gone, so they get no replies. */
  public void playBack(byte[] bytes) {
    synchronized (writing) {
      playingBack = true;
      try {
        output(bytes, 0, bytes.length);
      } finally {
        playingBack = false;
      }
    }
  }

  /** Sends a control sequence of the console's own, which listeners and recordings do not get. */
  public void control(String sequence) {
    synchronized (writing) {
      emulator.write(sequence);
    }
  }

  /** Marks the cursor's line as a prompt, which the user can jump to. */
  public void markPrompt() {
    control("\033]133;A\007");
  }

  /** Marks the cursor's line as the end of a run. */
  public void markEndOfRun(int exitStatus) {
    control("\033]133;D;" + exitStatus + "\007");
  }

  /** Returns whether output has left the cursor behind text, while no line is being edited. */
  public boolean isCursorInsideRow() {
    return !keyboard.isRaw() && emulator.cursorColumn() > 0;
  }

  /** Sets whether keys and pastes are dropped. */
  public void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
    tellDisplay(Display::changed);
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  /** Sends keys, and brings the view back to the prompt. */
  public void type(byte[] keys) {
    if (keys.length > 0 && !readOnly) {
      LineDiscipline target = keyTarget;
      BackgroundReader reader = target.equals(keyboard) ? backgroundReader : null;
      if (reader != null && keyboard.interruptsOn(keys)) {
        reader.dropFinishedLines();
      }
      target.type(keys);
      if (reader != null) {
        reader.keysArrived();
      }
      tellDisplay(Display::typed);
    }
  }

  /** Sends text as a paste. */
  public void paste(String text) {
    InputEncoder encoder = emulator.input();
    BackgroundReader reader = backgroundReader;
    // The background reader turns the mode on only once it has a key.
    boolean owesBrackets = !encoder.bracketsPaste() && reader != null && reader.isListening();
    byte[] keys = encoder.paste(text);
    type(owesBrackets && keys.length > 0 ? Pastes.bracket(keys) : keys);
  }

  /** Sends what the terminal says of its own: a reply, or a mouse or focus report. */
  public void report(byte[] bytes) {
    keyTarget.reply(bytes);
    BackgroundReader reader = backgroundReader;
    if (reader != null) {
      reader.keysArrived();
    }
  }

  synchronized LineDiscipline divertKeys() {
    var diverted = new LineDiscipline(() -> {}, this::isAbandoned);
    diverted.setRaw(true);
    diverted.setSignalKeys(false);
    if (!keyTarget.equals(keyboard)) {
      throw new IllegalStateException("Another pty is still attached to this console");
    }
    keyTarget = diverted;
    return diverted;
  }

  synchronized void restoreKeys(LineDiscipline diverted) {
    keyTarget = keyboard;
    diverted.close();
  }

  public EditorLink editor() {
    return editor;
  }

  public TerminalSize size() {
    return new TerminalSize(emulator.columns(), emulator.rows());
  }

  /** Returns what the application or the program last asked for: a new object each time it asks. */
  public TerminalSize requestedSize() {
    return requestedSize;
  }

  /** Resizes at the application's wish. */
  public void resize(TerminalSize size) {
    if (size.columns() > Emulator.MAX_SIZE || size.rows() > Emulator.MAX_SIZE) {
      throw new IllegalArgumentException(
          "a terminal has 1 to %d columns and rows, not %dx%d"
              .formatted(Emulator.MAX_SIZE, size.columns(), size.rows()));
    }
    fit(size);
    screenChanges.awaitChanges();
    requestedSize = new TerminalSize(size.columns(), size.rows());
    tellDisplay(Display::changed);
  }

  /** Resizes to a widget's bounds: now, or as soon as the line editor has drawn. */
  public void fit(TerminalSize size) {
    screenChanges.requestSize(size);
  }

  private void resizeNow(TerminalSize size) {
    if (!size.equals(size())) {
      emulator.resize(size.columns(), size.rows());
      announceSize();
    }
  }

  private void announceSize() {
    keyboard.resized();
    keyTarget.resized();
    recordings.forEach(recording -> recording.resize(size()));
  }

  /** Clears the screen and the scrollback: now, or as soon as the line editor has drawn. */
  public void requestClear() {
    screenChanges.requestClear();
  }

  /** Clears the screen and the scrollback, and waits for that unless a slow command holds it up. */
  public void clear() {
    screenChanges.requestClear();
    screenChanges.awaitChanges();
  }

  private void clearNow() {
    if (keyboard.equals(keyTarget)) {
      sendUnannounced("\033[H\033[2J\033[3J");
      cleared();
    } else if (!emulator.frame().alternateScreen()) {
      // A program on a pty will not draw its prompt again, so the cursor's line stays.
      int above = rowsAboveCursorLine();
      sendUnannounced((above == 0 ? "" : "\033[" + above + "S\033[" + above + "A") + "\033[3J");
    }
  }

  private int rowsAboveCursorLine() {
    Frame frame = emulator.frame();
    int row = frame.cursorRow();
    while (row > 0 && frame.lines().get(row - 1).wrapped()) {
      row--;
    }
    return row;
  }

  /** Writes for the screen and the recordings, without the lock that writers hold. */
  private void sendUnannounced(String sequence) {
    byte[] bytes = sequence.getBytes(StandardCharsets.UTF_8);
    recordings.forEach(recording -> recording.output(bytes, 0, bytes.length));
    emulator.write(bytes, 0, bytes.length);
  }

  private void cleared() {
    clearCount.incrementAndGet();
    keyboard.wake();
  }

  long clearCount() {
    return clearCount.get();
  }

  /** Starts a recording with the screen as it is. */
  public Closeable record(Writer writer) {
    synchronized (writing) {
      CastWriter recording = CastWriter.start(writer, size(), emulator.type().term());
      byte[] screen = ScreenDump.of(emulator.frame()).getBytes(StandardCharsets.UTF_8);
      recording.output(screen, 0, screen.length);
      recordings.add(recording);
      Registration withConsole = onClose(recording::stop);
      return () -> {
        recordings.remove(recording);
        withConsole.close();
        recording.finish();
      };
    }
  }

  public Registration onOutput(Consumer<byte[]> listener) {
    return register(outputListeners, listener);
  }

  public Registration onBell(Runnable listener) {
    return register(bellListeners, listener);
  }

  /** Runs an action, which must bear running twice, when the console closes or if it has. */
  public Registration onClose(Runnable action) {
    Registration registration = register(closeListeners, action);
    if (isClosed()) {
      action.run();
    }
    return registration;
  }

  private static <T> Registration register(List<T> listeners, T listener) {
    listeners.add(listener);
    var removed = new AtomicBoolean();
    return () -> {
      if (!removed.getAndSet(true)) {
        listeners.remove(listener);
      }
    };
  }

  public boolean isClosed() {
    return closed.get();
  }

  public void close() {
    if (!closed.getAndSet(true)) {
      keyboard.close();
      closeListeners.forEach(callbacks::run);
      tellDisplay(Display::changed);
    }
  }

  private final class Events implements EmulatorListener {
    @Override
    public void reply(byte[] bytes) {
      if (!playingBack) {
        report(bytes);
      }
    }

    @Override
    public void screenChanged() {
      tellDisplay(Display::changed);
    }

    @Override
    public void wasReset() {
      cleared();
    }

    @Override
    public void bell() {
      tellDisplay(Display::bell);
      bellListeners.forEach(callbacks::run);
    }

    @Override
    public void promptMarked(PromptMark mark, long line) {
      tellDisplay(current -> current.promptMarked(mark, line));
    }

    @Override
    public void copyToClipboard(String text) {
      tellDisplay(current -> current.copy(text));
    }

    @Override
    public void clipboardRequested(Consumer<String> answer) {
      Display current = display.get();
      if (current == null) {
        answer.accept("");
      } else {
        current.readClipboard(answer);
      }
    }

    @Override
    public void resized(int columns, int rows) {
      requestedSize = new TerminalSize(columns, rows);
      announceSize();
    }
  }
}
