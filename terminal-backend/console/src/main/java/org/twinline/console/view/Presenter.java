package org.twinline.console.view;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.device.Display;
import org.twinline.console.keys.HostSystem;
import org.twinline.console.keys.KeyRules;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Glyphs;
import org.twinline.console.paint.Painter;
import org.twinline.console.paint.Drawing.CursorLook;
import org.twinline.console.paint.Surface;
import org.twinline.emulator.CursorStyle;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Frame;
import org.twinline.readline.terminal.TerminalSize;

/**
 * A console widget without its toolkit. The widget hands events in, and calls {@link #frame} when
 * its host is asked to. Everything here belongs to the UI thread.
 */
public final class Presenter {
  /** What {@link #frame} returns when nothing will change by itself. */
  public static final long IDLE = -1;

  private static final double MIN_ZOOM = 0.4;
  private static final double MAX_ZOOM = 6;
  private static final double ZOOM_STEP = 1.125;
  private static final int MAX_TEXT_TO_FIND = 200;
  private static final long BUSY_NANOS = 10_000_000;

  private final ConsoleDevice device;
  private final Emulator emulator;
  private final Host host;
  private final Viewport viewport;
  private final Selection selection;
  private final Finder finder;
  private final Keyboard keyboard;
  private final KeyRules keys;
  private final Mouse mouse;
  private final Fitter fitter;
  private final Blinker blinker = new Blinker();
  private final News news = new News();
  private Scheme scheme;
  private Geometry geometry = new Geometry(new CellSize(8, 16, 12), 0, 0, 0, 0, 0, 0);
  private @Nullable Painter painter;
  private ViewState state;
  private List<Link> links = List.of();
  private String composing = "";
  private boolean focused;
  private boolean readOnly;
  private boolean visualBell = true;

  /** Creates a presenter, which hears nothing from the console before {@link #start}. */
  public Presenter(Console console, Host host, Scheme scheme) {
    this.host = host;
    this.scheme = scheme;
    device = ConsoleDevice.of(console);
    emulator = device.emulator();
    emulator.setDefaultPalette(scheme.palette());
    viewport = new Viewport(emulator);
    selection = new Selection(viewport);
    finder = new Finder(viewport, this::invalidate);
    keyboard = new Keyboard(this, emulator);
    keys = new KeyRules(keyboard, HostSystem.current());
    mouse = new Mouse(this, device, viewport, selection);
    fitter = new Fitter(device);
    state = currentState(null);
  }

  /** Starts to show the console. An owner's console closes once the widget has been collected. */
  public void start(boolean owner) {
    device.setDisplay(news, owner);
  }

  /** Returns a zoom within the limits. */
  public static double clampZoom(double zoom) {
    return Double.isNaN(zoom) ? 1 : Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom));
  }

  public KeyRules keys() {
    return keys;
  }

  public Mouse mouse() {
    return mouse;
  }

  public Finder finder() {
    return finder;
  }

  public ViewState state() {
    return state;
  }

  public Geometry geometry() {
    return geometry;
  }

  List<Link> links() {
    return links;
  }

  /** Asks for a frame. Any thread may. */
  public void invalidate() {
    news.changed();
  }

  /** Sets where to paint, after any change of size, font, padding or scale. */
  public void layOut(Surface surface, Glyphs glyphs, Geometry newGeometry) {
    geometry = newGeometry;
    painter = new Painter(surface, glyphs, geometry);
    emulator.setCellSize(geometry.cell().width(), geometry.cell().height());
    fitter.fit(geometry);
    invalidate();
  }

  /** Sets the colours. */
  public void setScheme(Scheme newScheme) {
    if (!newScheme.equals(scheme)) {
      scheme = newScheme;
      emulator.setDefaultPalette(scheme.palette());
    }
  }

  public void setShortcuts(Shortcuts shortcuts) {
    keyboard.setShortcuts(shortcuts);
  }

  public void setCursorStyle(CursorStyle style) {
    blinker.setPreferred(style);
    invalidate();
  }

  public void setVisualBell(boolean visualBell) {
    this.visualBell = visualBell;
  }

  public void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
    invalidate();
  }

  boolean isReadOnly() {
    return readOnly;
  }

  /** Notes a change of keyboard focus, and tells a program that has asked to know. */
  public void setFocused(boolean nowFocused) {
    if (nowFocused != focused && !readOnly) {
      device.report(emulator.input().focus(nowFocused));
    }
    focused = nowFocused;
    if (!focused) {
      keys.reset();
      mouse.cancel();
    }
    blinker.restartCursor(System.nanoTime());
    invalidate();
  }

  /** Takes an input method's news: text that is final, and text that is still being composed. */
  public void compose(String committed, String stillComposing) {
    keys.reset();
    keyboard.text(committed);
    composing = readOnly ? "" : stillComposing;
    viewport.follow();
    invalidate();
  }

  void send(byte[] bytes) {
    if (!readOnly) {
      device.type(bytes);
    }
  }

  void pastePrimarySelection() {
    paste(host.primarySelection());
  }

  private void paste(String text) {
    if (!text.isEmpty()) {
      send(emulator.input().paste(text));
    }
  }

  void offerSelection() {
    if (!selection.text().isEmpty()) {
      host.setPrimarySelection(selection.text());
    }
  }

  /** Scrolls so that this many lines lie above the view. */
  public void scrollTo(long linesAbove) {
    viewport.scrollTo(viewport.frame().firstLine() + linesAbove);
    invalidate();
  }

  /** Returns what the find bar opens with: the selection if that is a short line, or else "". */
  public String textToFind() {
    String text = selection.text();
    return text.length() <= MAX_TEXT_TO_FIND && text.indexOf('\n') < 0 ? text : "";
  }

  /** Ends a search, and leaves its match selected. */
  public void closeFind() {
    Span match = finder.current();
    if (match != null) {
      selection.select(match);
    }
    finder.search("");
  }

  /** Returns whether a menu should offer an action. */
  public boolean isEnabled(ConsoleAction action) {
    return switch (action) {
      case COPY -> selection.span() != null;
      case PASTE -> !readOnly;
      default -> true;
    };
  }

  /** Does what a shortcut, a menu or the application asks. */
  public void perform(ConsoleAction action) {
    advance();
    switch (action) {
      case COPY -> {
        if (!selection.text().isEmpty()) {
          host.setClipboard(selection.text());
        }
      }
      case PASTE -> paste(host.clipboard());
      case SELECT_ALL -> selection.selectAll();
      case ZOOM_IN -> host.setZoom(clampZoom(host.zoom() * ZOOM_STEP));
      case ZOOM_OUT -> host.setZoom(clampZoom(host.zoom() / ZOOM_STEP));
      case RESET_ZOOM -> host.setZoom(1);
      case PAGE_UP -> viewport.scrollBy(-Math.max(1, viewport.rows() - 1));
      case PAGE_DOWN -> viewport.scrollBy(Math.max(1, viewport.rows() - 1));
      case PREVIOUS_PROMPT -> viewport.jumpToPrompt(-1);
      case NEXT_PROMPT -> viewport.jumpToPrompt(1);
      case CLEAR_SCROLLBACK -> emulator.clearScrollback();
      case FIND, FOCUS_NEXT, FOCUS_PREVIOUS -> host.perform(action);
    }
    invalidate();
  }

  /** Catches up with the emulator. */
  private void advance() {
    if (news.typed.getAndSet(false)) {
      viewport.follow();
      blinker.restartCursor(System.nanoTime());
    }
    Frame before = viewport.frame();
    viewport.refresh();
    Frame frame = viewport.frame();
    selection.follow(before, frame);
    if (frame.layout() != before.layout()) {
      finder.relayout();
    }
  }

  /**
   * Brings the widget's state up to date, and its surface too if it is in sight.
   *
   * @return the milliseconds after which to call again unasked, or {@link #IDLE}
   */
  public long frame(boolean inSight) {
    news.framePending.set(false);
    advance();
    boolean busy = mouse.autoscroll(System.nanoTime());
    if (finder.isActive() || busy) {
      busy |= finder.work();
      advance();
    }
    long now = System.nanoTime();
    if (news.rang.getAndSet(false) && visualBell) {
      blinker.ring(now);
    }
    Frame frame = viewport.frame();
    boolean searched = finder.isActive() || Link.anyRules(device.links());
    List<Passage> passages = searched && inSight ? viewport.passages() : List.of();
    links = Link.findAll(device.links(), frame, passages);
    Link hovered = mouse.hovered(links);
    long wait = busy || frame.held() ? BUSY_NANOS : Long.MAX_VALUE;
    if (inSight && painter != null) {
      wait = Math.min(wait, paint(painter, passages, hovered, now));
    }
    ViewState before = state;
    state = currentState(hovered);
    if (!state.equals(before)) {
      host.stateChanged(before, state);
    }
    return wait == Long.MAX_VALUE ? IDLE : wait / 1_000_000 + 1;
  }

  private long paint(Painter target, List<Passage> passages, @Nullable Link hovered, long now) {
    Frame frame = viewport.frame();
    var composer = new Composer(frame, scheme, blinker.isTextOff(now));
    for (int i = links.size() - 1; i >= 0; i--) {
      composer.link(links.get(i).span(), hovered != null && hovered.belongsWith(links.get(i)));
    }
    for (Span match : finder.matchesIn(passages)) {
      composer.match(match, match.equals(finder.current()));
    }
    Span selected = selection.span();
    if (selected != null) {
      composer.selection(selected);
    }
    composer.composing(composing);
    if (blinker.isFlashing(now)) {
      composer.flash();
    }
    boolean active = focused && !readOnly && !device.isClosed();
    CursorLook cursor = active ? blinker.cursor(frame, now) : CursorLook.OUTLINE;
    return target.paint(composer.finish(cursor))
        ? blinker.untilNextChange(frame, now, active, composer.hasBlinkingText())
        : BUSY_NANOS;
  }

  private ViewState currentState(@Nullable Link hovered) {
    Frame frame = viewport.frame();
    ViewState.Pointer idle =
        mouse.programHasMouse() ? ViewState.Pointer.ARROW : ViewState.Pointer.TEXT;
    return new ViewState(
        viewport.title(),
        new TerminalSize(frame.columns(), viewport.rows()),
        fitter.preferred(),
        selection.text(),
        (int) (frame.screenLine() - frame.firstLine()),
        (int) (frame.topLine() - frame.firstLine()),
        finder.status(),
        finder.isUnderBar(),
        hovered == null ? idle : ViewState.Pointer.HAND,
        hovered == null ? "" : hovered.hiddenTarget(),
        ScreenText.of(frame, selection.span()));
  }

  /** Notes what other threads report. However much comes, one frame is asked for. */
  private final class News implements Display {
    final AtomicBoolean framePending = new AtomicBoolean();
    final AtomicBoolean typed = new AtomicBoolean();
    final AtomicBoolean rang = new AtomicBoolean();
    private final AtomicReference<@Nullable String> toCopy = new AtomicReference<>();
    private final AtomicReference<@Nullable Consumer<String>> asker = new AtomicReference<>();

    @Override
    public void changed() {
      if (!framePending.get() && framePending.compareAndSet(false, true)) {
        host.requestFrame();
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
    public void copy(String text) {
      handOver(toCopy, text, host::setClipboard);
    }

    @Override
    public void readClipboard(Consumer<String> answer) {
      handOver(asker, answer, latest -> latest.accept(host.clipboard()));
    }

    /** Gives the UI thread only the latest of a burst, so that output cannot flood its queue. */
    private <T> void handOver(AtomicReference<@Nullable T> slot, T value, Consumer<T> action) {
      if (slot.getAndSet(value) == null) {
        host.runLater(
            () -> {
              T latest = slot.getAndSet(null);
              if (latest != null) {
                action.accept(latest);
              }
            });
      }
    }
  }
}
