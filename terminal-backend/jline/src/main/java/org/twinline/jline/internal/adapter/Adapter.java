package org.twinline.jline.internal.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jspecify.annotations.Nullable;
import org.twinline.jline.internal.compat.JLineCalls;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.text.Utf8Decoder;

/**
 * A terminal on one of JLine's. In raw mode the interrupt and suspend keys arrive as bytes and
 * become signals here, so that later keys cannot overtake them.
 */
public class Adapter implements Terminal {
  /** JLine's reads cannot be woken, so this is how soon a read notices a signal. */
  private static final long SLICE_MILLIS = 10;

  private static final org.jline.terminal.Terminal.Signal INT =
      org.jline.terminal.Terminal.Signal.INT;
  private static final org.jline.terminal.Terminal.Signal WINCH =
      org.jline.terminal.Terminal.Signal.WINCH;

  private final org.jline.terminal.Terminal jline;
  private final Keyboard keyboard;
  private final Utf8Decoder decoder = new Utf8Decoder();
  private final Queue<Signal> signals = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean woken = new AtomicBoolean();
  private final boolean borrowed;
  private final boolean suspends;
  private final WindowsKeys windowsKeys;
  private @Nullable Subscription resizes;
  private volatile @Nullable Attributes cooked;
  private volatile @Nullable Runnable interruptHandler;
  private volatile boolean signalKeysEnabled;
  private volatile boolean closed;
  private volatile TerminalSize size = TerminalSize.DEFAULT;
  private @Nullable Subscription interrupts;
  private @Nullable Thread exitHook;

  /** Takes the terminal over. */
  public Adapter(org.jline.terminal.Terminal jline) {
    this(jline, false);
  }

  private Adapter(org.jline.terminal.Terminal jline, boolean borrowed) {
    this.jline = jline;
    this.borrowed = borrowed;
    keyboard = new Keyboard(jline.reader());
    suspends = JobControl.isAvailable(jline);
    windowsKeys = new WindowsKeys(jline, !borrowed);
    resizes = borrowed ? null : subscribeToResizes(jline, signals);
  }

  /** Uses a terminal during each read, and leaves it wholly to the application between them. */
  public static Terminal borrowing(org.jline.terminal.Terminal jline) {
    return new Adapter(jline, true);
  }

  private static Subscription subscribeToResizes(
      org.jline.terminal.Terminal jline, Queue<Signal> queue) {
    return new Subscription(jline, WINCH, () -> post(queue, Signal.RESIZE));
  }

  private void stopHearingResizes() {
    if (resizes != null) {
      resizes.cancel();
      resizes = null;
    }
  }

  private static void post(Queue<Signal> queue, Signal signal) {
    if (!queue.contains(signal)) {
      queue.add(signal);
    }
  }

  @Override
  public String type() {
    // JLine's names for Windows consoles, which speak xterm's sequences.
    String type = jline.getType();
    return type.equals("windows-vtp") || type.equals("windows-conemu") ? "xterm-256color" : type;
  }

  @Override
  public TerminalSize size() {
    try {
      Size now = jline.getSize();
      if (now.getColumns() > 0 && now.getRows() > 0) {
        size = new TerminalSize(now.getColumns(), now.getRows());
      }
    } catch (IllegalStateException closedByJlinesExitHook) {
      closed = true;
    }
    return size;
  }

  @Override
  public boolean isInteractive() {
    return !(jline instanceof org.jline.terminal.impl.DumbTerminal);
  }

  @Override
  public boolean isInheritedByChildren() {
    return JLineCalls.systemStream(jline) != null;
  }

  @Override
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    long start = System.nanoTime();
    long left = timeoutMillis;
    try {
      do {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        Signal signal = closed ? Signal.END : signals.poll();
        if (signal != null) {
          return signal;
        }
        long slice = woken.get() ? 0 : Math.min(left, SLICE_MILLIS);
        if (keyboard.await(slice)) {
          Signal raised = signalOf(keyboard.peek());
          if (raised != null) {
            keyboard.take();
            return raised;
          }
          if (limit > 0) {
            return take(limit);
          }
          Thread.sleep(slice);
        } else if (keyboard.hasEnded()) {
          return Signal.END;
        }
        left = timeoutMillis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      } while (timeoutMillis > 0 && !woken.getAndSet(false) && left > 0);
      return Signal.NOTHING;
    } catch (IOException problem) {
      if (closed) {
        return Signal.END;
      }
      throw new UncheckedIOException(problem);
    }
  }

  private TerminalInput take(int limit) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try {
      do {
        bytes.write(keyboard.take());
      } while (bytes.size() < limit && keyboard.await(0) && signalOf(keyboard.peek()) == null);
    } catch (InterruptedException afterTheseBytes) {
      Thread.currentThread().interrupt();
    }
    return new TerminalInput.Bytes(bytes.toByteArray());
  }

  private @Nullable Signal signalOf(byte typed) {
    Attributes modes = cooked;
    int key = Byte.toUnsignedInt(typed);
    if (modes == null || !signalKeysEnabled) {
      return null;
    } else if (key == key(modes, ControlChar.VINTR, SpecialKeys.DEFAULT.interrupt())) {
      return Signal.INTERRUPT;
    }
    return key == suspendKey(modes) ? Signal.SUSPEND : null;
  }

  private int suspendKey(Attributes modes) {
    return suspends ? key(modes, ControlChar.VSUSP, SpecialKeys.NONE) : SpecialKeys.NONE;
  }

  @Override
  public void suspend() {
    if (suspends) {
      JobControl.suspend(jline);
    }
  }

  @Override
  public void wake() {
    woken.set(true);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    synchronized (decoder) {
      var text = new StringBuilder(length);
      for (int i = offset; i < offset + length; i++) {
        decoder.accept(Byte.toUnsignedInt(bytes[i]), text::appendCodePoint);
      }
      try {
        if (!closed) {
          jline.writer().write(text.toString());
          jline.writer().flush();
        }
      } catch (IllegalStateException closedMeanwhile) {
        closed = true;
      }
    }
  }

  @Override
  public synchronized void enterRawMode(String farewell) {
    if (closed || cooked != null || !isInteractive()) {
      return;
    }
    Attributes before = jline.getAttributes();
    var raw = new Attributes(before);
    raw.setLocalFlags(
        EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN, LocalFlag.ISIG), false);
    raw.setInputFlags(
        EnumSet.of(InputFlag.ICRNL, InputFlag.INLCR, InputFlag.IGNCR, InputFlag.ISTRIP), false);
    // JLine would raise these itself, as well as deliver them.
    for (ControlChar key : EnumSet.of(ControlChar.VINTR, ControlChar.VQUIT, ControlChar.VSUSP)) {
      raw.setControlChar(key, -1);
    }
    // Reads then return by themselves, so that none is left waiting to take a child's key.
    raw.setControlChar(ControlChar.VMIN, 0);
    raw.setControlChar(ControlChar.VTIME, 1);
    var hook = new Thread(() -> exit(farewell), "twinline-jline-exit");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException ending) {
      return;
    }
    exitHook = hook;
    signalKeysEnabled = true;
    cooked = before;
    trapInterrupt();
    if (borrowed) {
      resizes = subscribeToResizes(jline, signals);
    }
    jline.setAttributes(raw);
    windowsKeys.startReading();
  }

  private void exit(String farewell) {
    byte[] bytes = farewell.getBytes(UTF_8);
    String systemStream = JLineCalls.systemStream(jline);
    if (systemStream != null) {
      // JLine's own exit hook may have closed its writer by now.
      PrintStream stream = systemStream.equals("Error") ? System.err : System.out;
      stream.write(bytes, 0, bytes.length);
      stream.flush();
    } else {
      write(bytes, 0, bytes.length);
    }
    leaveRawMode();
  }

  @Override
  public synchronized void leaveRawMode() {
    Attributes before = cooked;
    if (before == null) {
      return;
    }
    cooked = null;
    try {
      trapInterrupt();
      if (borrowed) {
        stopHearingResizes();
      }
      jline.setAttributes(before);
      windowsKeys.stopReading();
      if (exitHook != null) {
        Runtime.getRuntime().removeShutdownHook(exitHook);
      }
    } catch (IllegalStateException endingOrClosed) {
      exitHook = null;
    }
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    signalKeysEnabled = enabled;
  }

  @Override
  public synchronized void setInterruptHandler(@Nullable Runnable handler) {
    interruptHandler = handler;
    if (!closed) {
      trapInterrupt();
    }
  }

  @Override
  public @Nullable Runnable interruptHandler() {
    return interruptHandler;
  }

  private void trapInterrupt() {
    boolean wanted = cooked != null || interruptHandler != null;
    if (wanted && interrupts == null) {
      interrupts = new Subscription(jline, INT, this::interrupted);
    } else if (!wanted && interrupts != null) {
      interrupts.cancel();
      interrupts = null;
    }
  }

  private void interrupted() {
    Runnable handler = interruptHandler;
    if (cooked != null || handler == null) {
      post(signals, Signal.INTERRUPT);
      return;
    }
    try {
      handler.run();
    } catch (Throwable failure) {
      // This may be the thread on which JLine reads keys, which must go on.
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }
  }

  @Override
  public SpecialKeys specialKeys() {
    Attributes saved = cooked;
    Attributes modes = saved == null && !closed ? jline.getAttributes() : saved;
    SpecialKeys usual = SpecialKeys.DEFAULT;
    return modes == null
        ? usual
        : new SpecialKeys(
            key(modes, ControlChar.VEOF, usual.endOfFile()),
            key(modes, ControlChar.VERASE, usual.erase()),
            key(modes, ControlChar.VWERASE, usual.eraseWord()),
            key(modes, ControlChar.VKILL, usual.eraseLine()),
            key(modes, ControlChar.VLNEXT, usual.literalNext()),
            key(modes, ControlChar.VINTR, usual.interrupt()),
            suspendKey(modes));
  }

  /** A Windows console defines only some of the keys. */
  private static int key(Attributes modes, ControlChar slot, int usual) {
    Integer key = modes.getControlChars().get(slot);
    if (key == null) {
      return usual;
    }
    return key < 1 || key > 0xfe ? SpecialKeys.NONE : key;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      interruptHandler = null;
      leaveRawMode();
      trapInterrupt();
      stopHearingResizes();
      closed = true;
      try {
        jline.close();
      } catch (IOException problem) {
        throw new UncheckedIOException(problem);
      }
    }
  }
}
