package org.twinline.console.device;

import java.io.Closeable;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.twinline.console.Registration;
import org.twinline.console.cast.CastWriter;
import org.twinline.console.cast.ScreenDump;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.EmulatorListener;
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

  LineDiscipline keyboard() {
    return keyboard;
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

  /** Sends keys, and brings the view back to the prompt. */
  public void type(byte[] keys) {
    if (keys.length > 0) {
      keyTarget.type(keys);
      tellDisplay(Display::typed);
    }
  }

  /** Sends what the terminal says of its own: a reply, or a mouse or focus report. */
  public void report(byte[] bytes) {
    keyTarget.reply(bytes);
  }

  /** Waits until a key is there for the line editor, or none can come. */
  public void awaitKey() throws InterruptedException {
    keyboard.awaitKey();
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
    fit(size);
    requestedSize = new TerminalSize(size.columns(), size.rows());
    tellDisplay(Display::changed);
  }

  /** Resizes to a widget's bounds. */
  public void fit(TerminalSize size) {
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
