package org.twinline.console.device;

import java.io.Closeable;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.twinline.console.Registration;
import org.twinline.console.cast.CastWriter;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.EmulatorListener;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.PromptMark;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.terminal.TerminalSize;

/** The wiring of a console: output to the emulator and its listeners, and keys to their reader. */
public final class ConsoleDevice {
  private final Emulator emulator;
  private final Callbacks callbacks = new Callbacks();
  private final InterruptHandlers interrupts = new InterruptHandlers(callbacks);
  private final LinkRules links = new LinkRules(callbacks, () -> tellDisplay(Display::changed));
  private final KeyRouter keys = new KeyRouter(interrupts::raise, this::isAbandoned);
  private final ScreenOutput screen;
  private final Listeners<Runnable> bellListeners = new Listeners<>();
  private final Listeners<Runnable> closeListeners = new Listeners<>();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final ScreenChanges screenChanges = new ScreenChanges(this::resizeNow, this::clearNow);
  private final AtomicLong clearCount = new AtomicLong();
  private volatile boolean readOnly;

  /** Weak, so that a thread that waits for keys does not keep a discarded widget alive. */
  private volatile WeakReference<Display> display = new WeakReference<>(null);

  private volatile boolean ownedByDisplay;
  private volatile TerminalSize requestedSize;
  private final EditorLink editor = new EditorLink(() -> display.get(), () -> !keys.isDiverted());

  private ConsoleDevice(TerminalType type, TerminalSize size) {
    requestedSize = size;
    emulator =
        Emulator.builder(size.columns(), size.rows()).type(type).listener(new Events()).build();
    screen = new ScreenOutput(emulator, callbacks);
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

  public KeyRouter keys() {
    return keys;
  }

  public ScreenOutput screen() {
    return screen;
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
    screen.write(bytes, offset, length);
  }

  /** Sends recorded output. Whoever asked its queries is long gone, so they get no replies. */
  public void playBack(byte[] bytes) {
    screen.playBack(bytes);
  }

  /** Returns whether output has left the cursor behind text, while no line is being edited. */
  public boolean isCursorInsideRow() {
    return !keys.keyboard().isRaw() && emulator.cursorColumn() > 0;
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
  public void type(byte[] typed) {
    if (typed.length > 0 && !readOnly) {
      keys.type(typed);
      tellDisplay(Display::typed);
    }
  }

  /** Sends text as a paste. */
  public void paste(String text) {
    InputEncoder encoder = emulator.input();
    byte[] pasted = encoder.paste(text);
    // The background reader turns the mode on only once it has a key.
    boolean owesBrackets = !encoder.bracketsPaste() && keys.goToBackgroundReader();
    type(owesBrackets && pasted.length > 0 ? Pastes.bracket(pasted) : pasted);
  }

  /** Sends what the terminal says of its own: a reply, or a mouse or focus report. */
  public void report(byte[] bytes) {
    keys.report(bytes);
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
    rewrapAll();
    requestedSize = new TerminalSize(size.columns(), size.rows());
    tellDisplay(Display::changed);
  }

  /** Takes the emulator's lock for one block at a time, so that a widget can paint meanwhile. */
  private void rewrapAll() {
    boolean more = true;
    while (more) {
      more = emulator.rewrapOlderLines(Long.MAX_VALUE);
    }
  }

  /**
   * Resizes to a widget's bounds: now, or as soon as the line editor has drawn. The widget has the
   * older lines of a long scrollback rewrapped later.
   */
  public void fit(TerminalSize size) {
    screenChanges.requestSize(size);
  }

  private void resizeNow(TerminalSize size) {
    if (size.equals(size())) {
      return;
    }
    if (display.get() == null) {
      emulator.resize(size.columns(), size.rows());
    } else {
      emulator.resizeLazily(size.columns(), size.rows());
    }
    announceSize();
  }

  private void announceSize() {
    keys.resized();
    screen.resized(size());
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
    if (keys.isDiverted()) {
      // A program on a pty will not draw its prompt again.
      screen.clearAboveCursorLine();
    } else {
      screen.clear();
      cleared();
    }
  }

  private void cleared() {
    clearCount.incrementAndGet();
    keys.keyboard().wake();
  }

  long clearCount() {
    return clearCount.get();
  }

  /** Starts a recording with the screen as it is. */
  public Closeable record(Writer writer) {
    CastWriter recording = screen.startRecording(writer);
    Registration withConsole = onClose(recording::stop);
    return () -> {
      screen.stopRecording(recording);
      withConsole.close();
      recording.finish();
    };
  }

  public Registration onBell(Runnable listener) {
    return bellListeners.add(listener);
  }

  /** Runs an action, which must bear running twice, when the console closes or if it has. */
  public Registration onClose(Runnable action) {
    Registration registration = closeListeners.add(action);
    if (isClosed()) {
      action.run();
    }
    return registration;
  }

  public boolean isClosed() {
    return closed.get();
  }

  public void close() {
    if (!closed.getAndSet(true)) {
      keys.keyboard().close();
      closeListeners.forEach(callbacks::run);
      tellDisplay(Display::changed);
    }
  }

  private final class Events implements EmulatorListener {
    @Override
    public void reply(byte[] bytes) {
      if (!screen.isPlayingBack()) {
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
