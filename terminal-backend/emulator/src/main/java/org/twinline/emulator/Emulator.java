package org.twinline.emulator;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.twinline.emulator.control.HostConnection;
import org.twinline.emulator.control.VirtualTerminal;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.parser.Parser;

/**
 * A terminal without a window: it takes a program's output, and keeps the screen that xterm would
 * show for it.
 *
 * <p><b>Threads.</b> Any thread may call any method. Output is parsed on the writer's thread, 16 KB
 * at a time under a fair lock, so a reader waits for at most one such slice. Longer writes from
 * different threads may interleave. The listener is called on the thread that made the change, in
 * order, with no lock held. Everything that the methods return is immutable.
 *
 * <p><b>Line numbers.</b> Lines are numbered from 0 in the order in which they reach the screen,
 * and keep their numbers as they scroll into the scrollback. Only a change of width renumbers them:
 * see {@link Frame#layout()}.
 */
public final class Emulator {
  /** The most columns, and the most rows, that a terminal may have. */
  public static final int MAX_SIZE = 4096;

  private static final int DEFAULT_SCROLLBACK = 10_000;
  private static final int SLICE = 16 * 1024;

  /** A wide character needs two columns. */
  private static final int MIN_COLUMNS = 2;

  private final ReentrantLock lock = new ReentrantLock(true);
  private final TerminalType type;
  private final EmulatorListener listener;
  private final HostConnection host;
  private final VirtualTerminal terminal;
  private final Parser parser;

  /** Creates an {@code xterm-256color} with 10,000 lines of scrollback and no permissions. */
  public Emulator(int columns, int rows) {
    this(builder(columns, rows));
  }

  private Emulator(Builder builder) {
    type = builder.type;
    listener = builder.listener;
    host = new HostConnection(type, builder.permissions, builder.clock);
    terminal = new VirtualTerminal(host, builder.columns, builder.rows, builder.scrollback);
    parser = new Parser(terminal.dispatcher());
  }

  /**
   * Starts to describe an emulator. A width of 1 is taken as 2.
   *
   * @throws IllegalArgumentException if a size is not from 1 to {@link #MAX_SIZE}
   */
  public static Builder builder(int columns, int rows) {
    checkSize(columns, rows);
    return new Builder(Math.max(columns, MIN_COLUMNS), rows);
  }

  /** Interprets UTF-8 output. A character or a control sequence may be split across calls. */
  public void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int end = offset + length;
    for (int at = offset; at < end; ) {
      int to = at + Math.min(SLICE, end - at);
      List<Consumer<EmulatorListener>> events;
      Supplier<Runnable> slowWork;
      lock.lock();
      try {
        at = parser.parse(bytes, at, to);
        slowWork = host.takeUnlockedWork();
        events = endChange();
      } finally {
        lock.unlock();
      }
      tell(events);
      if (slowWork != null) {
        change(slowWork.get());
      }
    }
  }

  /** Interprets text as output. A line feed does not return the carriage. */
  public void write(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(bytes, 0, bytes.length);
  }

  /**
   * Says that the program has ended. An unfinished character becomes U+FFFD, and an unfinished
   * sequence is dropped so that it cannot swallow what is written next.
   */
  public void endOfOutput() {
    change(parser::finish);
  }

  /**
   * Changes the size, rewrapping the normal screen and the scrollback. A width of 1 is taken as 2.
   *
   * @throws IllegalArgumentException if a size is not from 1 to {@link #MAX_SIZE}
   */
  public void resize(int columns, int rows) {
    checkSize(columns, rows);
    change(() -> terminal.resize(Math.max(columns, MIN_COLUMNS), rows, Integer.MAX_VALUE));
  }

  /**
   * Like {@link #resize}, but takes no longer for a long scrollback than for one of 10,000 lines.
   * Older lines keep their text and their wrapping, so they may be wider than the screen, until
   * {@link #rewrapOlderLines} reaches them. The oldest line's number may go up.
   */
  public void resizeLazily(int columns, int rows) {
    checkSize(columns, rows);
    change(() -> terminal.resize(Math.max(columns, MIN_COLUMNS), rows, DEFAULT_SCROLLBACK));
  }

  /**
   * Rewraps some hundreds of the lines that {@link #resizeLazily} has left: first those in the
   * screenful that starts at a line, and then the newest. Lines that are newer than the rewrapped
   * ones keep their numbers.
   *
   * @return false if none were left
   */
  public boolean rewrapOlderLines(long nearLine) {
    boolean any = read(() -> terminal.screen().rewrapBlock(nearLine));
    if (any) {
      tell(EmulatorListener::screenChanged);
    }
    return any;
  }

  /** Returns to the initial state, with an empty screen and scrollback. */
  public void reset() {
    change(
        () -> {
          parser.finish();
          terminal.fullReset();
          host.post(EmulatorListener::wasReset);
        });
  }

  /** Forgets the lines that have scrolled off the screen. */
  public void clearScrollback() {
    change(() -> terminal.screen().clearScrollback());
  }

  /** Sets how many lines of scrollback are kept, dropping the oldest if there are more. */
  public void setScrollback(int lines) {
    checkScrollback(lines);
    change(() -> terminal.screen().setScrollbackLimit(lines));
  }

  /** Sets the colours that apply wherever the output has not chosen its own. */
  public void setDefaultPalette(Palette palette) {
    change(() -> terminal.colors().setDefaults(palette));
  }

  /** Replaces what the output is allowed to do. */
  public void setPermissions(Set<Permission> permissions) {
    change(() -> host.setPermissions(permissions));
  }

  /**
   * Sets the size of a cell in pixels, for pictures, size reports and requests. The default is 8 by
   * 16.
   */
  public void setCellSize(int width, int height) {
    checkPixels(width, height);
    change(() -> terminal.window().setCellSize(width, height));
  }

  /** Sets the size in pixels that a maximised terminal has. The default is 1920 by 1080. */
  public void setDisplaySize(int width, int height) {
    checkPixels(width, height);
    change(() -> terminal.window().setDisplaySize(width, height));
  }

  /** Returns the kind of terminal that this is. */
  public TerminalType type() {
    return type;
  }

  /** Returns the width in cells. */
  public int columns() {
    return read(() -> terminal.screen().columns());
  }

  /** Returns the height in cells. */
  public int rows() {
    return read(() -> terminal.screen().rows());
  }

  /** Returns the width of a cell in pixels. */
  public int cellWidth() {
    return read(() -> terminal.window().cellWidth());
  }

  /** Returns the height of a cell in pixels. */
  public int cellHeight() {
    return read(() -> terminal.window().cellHeight());
  }

  /** Returns the cursor's row on the screen, from 0. */
  public int cursorRow() {
    return read(() -> terminal.cursor().row());
  }

  /** Returns the cursor's column, from 0. While a wrap is pending it is the last column. */
  public int cursorColumn() {
    return read(() -> terminal.cursor().column());
  }

  /** Returns the text of a row of the screen, from 0, without trailing blanks. */
  public String rowText(int row) {
    return read(
        () -> {
          Screen screen = terminal.screen();
          return screen.line(screen.topLine() + Objects.checkIndex(row, screen.rows())).text();
        });
  }

  /** Returns the window title, which holds no control characters. */
  public String title() {
    return read(() -> terminal.titles().window());
  }

  /** Returns the number of the oldest line. The alternate screen has no scrollback. */
  public long firstLine() {
    return read(() -> terminal.screen().firstLine());
  }

  /** Returns the number of the screen's top line. */
  public long screenLine() {
    return read(() -> terminal.screen().topLine());
  }

  /** Returns the line with this number, or nothing if it is gone or has yet to come. */
  public Optional<Line> line(long number) {
    return read(
        () -> {
          Screen screen = terminal.screen();
          boolean kept = number >= screen.firstLine() && number < screen.topLine() + screen.rows();
          return kept ? Optional.of(screen.line(number)) : Optional.empty();
        });
  }

  /**
   * Returns all lines as they are now. It is quick however long the scrollback is, and later output
   * and resizing do not change it.
   */
  public Contents contents() {
    return read(() -> terminal.screen().contents());
  }

  /**
   * Returns an anchor that stays with a line's text. If there is no such line, or the alternate
   * screen is shown, the anchor has already ended.
   */
  public LineAnchor anchor(long line) {
    return read(() -> terminal.screen().anchor(line));
  }

  /** Returns an {@linkplain #anchor anchor} for the line that the cursor is on. */
  public LineAnchor anchorAtCursor() {
    return read(() -> anchor(screenLine() + cursorRow()));
  }

  /** Returns what to paint for the screen. Only rows that have changed are copied. */
  public Frame frame() {
    return frame(Long.MAX_VALUE);
  }

  /** Returns what to paint for a screenful that starts at a line, or as near to it as can be. */
  public Frame frame(long topLine) {
    return read(() -> terminal.frames().at(topLine));
  }

  /** Returns an encoder for the modes that are set now. Ask again for each event. */
  public InputEncoder input() {
    return read(() -> new InputEncoder(type, terminal.modes().copy()));
  }

  private <T> T read(Supplier<T> reader) {
    lock.lock();
    try {
      return reader.get();
    } finally {
      lock.unlock();
    }
  }

  private void change(Runnable action) {
    List<Consumer<EmulatorListener>> events;
    lock.lock();
    try {
      action.run();
      events = endChange();
    } finally {
      lock.unlock();
    }
    tell(events);
  }

  /** Finishes a change while the lock is held, and returns what to tell the listener. */
  private List<Consumer<EmulatorListener>> endChange() {
    terminal.screen().dropLostAnchors();
    return host.takeEvents();
  }

  private void tell(List<Consumer<EmulatorListener>> events) {
    for (int i = 0; i < events.size(); i++) {
      tell(events.get(i));
    }
    tell(EmulatorListener::screenChanged);
  }

  private void tell(Consumer<EmulatorListener> event) {
    try {
      event.accept(listener);
    } catch (Throwable failure) {
      report(failure);
    }
  }

  private static void report(Throwable failure) {
    Thread thread = Thread.currentThread();
    try {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    } catch (Throwable handlerFailure) {
      System.err.println("The handler for uncaught exceptions threw " + handlerFailure);
      failure.printStackTrace(System.err);
    }
  }

  private static void checkSize(int columns, int rows) {
    if (columns < 1 || rows < 1 || columns > MAX_SIZE || rows > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a terminal has 1 to " + MAX_SIZE + " columns and rows, not " + columns + "x" + rows);
    }
  }

  private static void checkScrollback(int lines) {
    if (lines < 0) {
      throw new IllegalArgumentException("the scrollback cannot have " + lines + " lines");
    }
  }

  private static void checkPixels(int width, int height) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException(
          "a size in pixels must be positive, not " + width + "x" + height);
    }
  }

  /** The choices that are made before an emulator starts. */
  public static final class Builder {
    private final int columns;
    private final int rows;
    private int scrollback = DEFAULT_SCROLLBACK;
    private TerminalType type = TerminalType.XTERM_256COLOR;
    private Set<Permission> permissions = Set.of();
    private EmulatorListener listener = new EmulatorListener() {};
    private LongSupplier clock = System::nanoTime;

    private Builder(int columns, int rows) {
      this.columns = columns;
      this.rows = rows;
    }

    /** Sets how many lines of scrollback are kept. The default is 10,000. */
    public Builder scrollback(int lines) {
      checkScrollback(lines);
      scrollback = lines;
      return this;
    }

    /** Sets the kind of terminal. The default is {@code xterm-256color}. */
    public Builder type(TerminalType type) {
      this.type = type;
      return this;
    }

    /** Sets what the output is allowed to do. The default is nothing. */
    public Builder permissions(Set<Permission> permissions) {
      this.permissions = Set.copyOf(permissions);
      return this;
    }

    /** Sets who is told of replies and other events. */
    public Builder listener(EmulatorListener listener) {
      this.listener = listener;
      return this;
    }

    /** Sets the clock, in nanoseconds, that limits how long a frame is held. */
    public Builder clock(LongSupplier nanos) {
      clock = nanos;
      return this;
    }

    /** Creates the emulator. */
    public Emulator build() {
      return new Emulator(this);
    }
  }
}
