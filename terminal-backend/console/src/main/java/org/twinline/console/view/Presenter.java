package org.twinline.console.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Marks;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.keys.HostSystem;
import org.twinline.console.keys.KeyRules;
import org.twinline.console.paint.Drawing.CursorLook;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Glyphs;
import org.twinline.console.paint.Painter;
import org.twinline.console.paint.Surface;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Frame;
import org.twinline.readline.terminal.TerminalSize;

/**
 * A console widget without its toolkit. The widget hands events in, and calls {@link #frame} when
 * its toolkit is asked to. Everything here belongs to the UI thread.
 */
public final class Presenter {
  /** What {@link #frame} returns when nothing will change by itself. */
  public static final long IDLE = -1;

  private static final long BUSY_NANOS = 10_000_000;

  /** Where to paint, with the grid as it would be with no gutter. */
  private record Target(Surface surface, Glyphs glyphs, Geometry geometry) {}

  private final ConsoleDevice device;
  private final Emulator emulator;
  private final WidgetToolkit toolkit;
  private final ViewOptions options = new ViewOptions();
  private final Blinker blinker = new Blinker(options);
  private final ProgramInput input;
  private final ConsoleEvents events;
  private final Viewport viewport;
  private final CellLocator cells;
  private final Selection selection;
  private final Finder finder;
  private final Actions actions;
  private final KeyRules keys;
  private final Mouse mouse;
  private final Fitter fitter;
  private final CompletionPopup popup;
  private final MarkLayout markLayout;

  private Scheme scheme;
  private @Nullable Target target;
  private @Nullable Painter painter;
  private int gutterColumns;
  private ViewState state;
  private volatile SelectedText selectedText = SelectedText.NONE;
  private List<Link> links = List.of();
  private String composing = "";
  private boolean focused;

  /** Creates a presenter, which hears nothing from the console before {@link #start}. */
  public Presenter(Console console, WidgetToolkit toolkit, Scheme scheme) {
    this.toolkit = toolkit;
    this.scheme = scheme;
    device = ConsoleDevice.of(console);
    emulator = device.emulator();
    emulator.setDefaultPalette(scheme.palette());
    input = new ProgramInput(device, options);
    events = new ConsoleEvents(toolkit, emulator, () -> input.pasteForEditor(toolkit::clipboard));
    viewport = new Viewport(emulator);
    cells = new CellLocator(viewport, options);
    selection = new Selection(viewport, events::changed);
    finder = new Finder(viewport, selection, events::changed);

    actions = new Actions(console, toolkit, options, viewport, selection, finder, input);
    keys =
        new KeyRules(
            new Keyboard(device, options, viewport, selection, input, this::perform),
            HostSystem.current());
    mouse = new Mouse(this, device, viewport, selection, actions);
    fitter = new Fitter(device);
    popup = new CompletionPopup(device, cells, events::changed);
    markLayout = new MarkLayout(events.marks(), this::scrollToLine, device.callbacks());
    state = currentState(null);
    prefer(state.preferredSize());
  }

  /** Starts to show the console. An owner's console closes once the widget has been collected. */
  public void start(boolean owner) {
    options.addListener((option, before, now) -> applyOptions());
    device.setDisplay(events, owner);
    device.editor().setMenuWanted(options.get(ViewOption.COMPLETION_POPUP));
  }

  private void applyOptions() {
    keys.setOptionAsMeta(options.get(ViewOption.OPTION_AS_META));
    device.editor().setMenuWanted(options.get(ViewOption.COMPLETION_POPUP));
    viewport.setLocked(options.get(ViewOption.SCROLL_LOCK));
    invalidate();
  }

  private void prefer(TerminalSize size) {
    options.set(ViewOption.PREF_COLUMN_COUNT, size.columns());
    options.set(ViewOption.PREF_ROW_COUNT, size.rows());
  }

  public ViewOptions options() {
    return options;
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

  public CompletionPopup popup() {
    return popup;
  }

  public CellLocator cells() {
    return cells;
  }

  public ViewState state() {
    return state;
  }

  /** Returns the last frame's selected text. Unlike the state, it waits for a long one. */
  public String selectedText() {
    return selectedText.await();
  }

  public Geometry geometry() {
    return cells.geometry();
  }

  /** Returns the standard items of the context menu, in groups. */
  public List<List<MenuEntry>> menu() {
    return actions.menu();
  }

  /** Returns the marks, which any thread may use. */
  public Marks marks() {
    return events.marks();
  }

  /** Returns how many columns a widget needs beside those of the console. */
  public int gutterColumns() {
    return events.marks().isInUse() ? MarkLayout.GUTTER_COLUMNS : 0;
  }

  /** Returns the marks of the last frame, for a widget that is laid out in this way. */
  public List<MarkShape> markShapes(ViewLayout layout, double scale) {
    return markLayout.shapes(layout, geometry(), scale);
  }

  List<Link> links() {
    return links;
  }

  boolean isReadOnly() {
    return input.isReadOnly();
  }

  /** Asks for a frame. Any thread may. */
  public void invalidate() {
    events.changed();
  }

  /**
   * Runs code that calls the application's listeners. What it throws is reported, as the console's.
   */
  public void runCallback(Runnable callback) {
    device.callbacks().run(callback);
  }

  /** Sets where to paint, after any change of size, font, padding or scale. */
  public void layOut(Surface surface, Glyphs glyphs, Geometry geometry) {
    target = new Target(surface, glyphs, geometry);
    layOut(target);
  }

  private void layOut(Target next) {
    gutterColumns = gutterColumns();
    Geometry plain = next.geometry();
    var geometry =
        new Geometry(
            plain.cell(),
            plain.width(),
            plain.height(),
            plain.top(),
            plain.right(),
            plain.bottom(),
            plain.left() + gutterColumns * plain.cell().width());
    cells.setGeometry(geometry);
    painter = new Painter(next.surface(), next.glyphs(), geometry);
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

  /** Notes a change of keyboard focus, and tells a program that has asked to know. */
  public void setFocused(boolean nowFocused) {
    if (nowFocused != focused && !isReadOnly()) {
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

  /** Takes an input method's event: text that is final, and text that is still being composed. */
  public void compose(String committed, String stillComposing) {
    composing = isReadOnly() ? "" : keys.compose(committed, stillComposing);
    viewport.follow();
    invalidate();
  }

  /** Scrolls so that this many lines lie above the view. */
  public void scrollTo(long linesAbove) {
    viewport.scrollTo(viewport.frame().firstLine() + linesAbove);
    invalidate();
  }

  /** Brings a line to the middle of the view, unless it is in view. */
  public void scrollToLine(long line) {
    advance();
    viewport.reveal(Math.max(viewport.frame().firstLine(), line), 0);
    advance();
    invalidate();
  }

  /** Does what a shortcut, a menu or the application asks. */
  public void perform(ConsoleAction action) {
    advance();
    actions.perform(action);
    invalidate();
  }

  /** Catches up with the emulator. */
  private void advance() {
    if (events.takeTyped()) {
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
    events.frameStarted();
    if (target != null && gutterColumns != gutterColumns()) {
      layOut(target);
    }
    advance();
    boolean busy = workInSlices();
    long now = System.nanoTime();
    if (events.takeBell()) {
      blinker.ring(now);
    }
    Frame frame = viewport.frame();
    boolean searched = finder.isActive() || Link.anyRules(device.links());
    List<Passage> passages = searched && inSight ? viewport.passages() : List.of();
    links = Link.findAll(device.links(), frame, passages);
    Link hovered = mouse.hovered(links);
    long wait = input.awaitsPaste(now) || busy || frame.held() ? BUSY_NANOS : Long.MAX_VALUE;
    if (inSight && painter != null) {
      wait = Math.min(wait, paint(painter, passages, hovered, now));
    }
    toolkit.showPopup(inSight && focused ? popup.content(frame, scheme) : null);
    ViewState before = state;
    state = currentState(hovered);
    selectedText = selection.text();
    if (!state.preferredSize().equals(before.preferredSize())) {
      runCallback(() -> prefer(state.preferredSize()));
    }
    if (!state.equals(before)) {
      runCallback(() -> toolkit.stateChanged(before, state));
    }
    return wait == Long.MAX_VALUE ? IDLE : wait / 1_000_000 + 1;
  }

  /** Does a frame's share of the work that takes many, and returns whether more may be left. */
  private boolean workInSlices() {
    // Rewrapping renumbers lines, which would end a selection or a jump.
    boolean busy =
        viewport.seekPrompt()
            || (selection.span() == null && !mouse.isPressed() && viewport.rewrapOlderLines());
    if (!busy) {
      busy = mouse.autoscroll(System.nanoTime());
      busy |= finder.work();
    }
    if (busy || finder.isActive()) {
      advance();
    }
    return busy;
  }

  private long paint(Painter with, List<Passage> passages, @Nullable Link hovered, long now) {
    Frame frame = viewport.frame();
    var composer = new Composer(frame, scheme, options.text(), blinker.isTextOff(now));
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
    boolean active = focused && !isReadOnly() && !device.isClosed();
    CursorLook cursor = active ? blinker.cursor(frame, now) : CursorLook.OUTLINE;
    return with.paint(composer.finish(cursor))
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
        selection.text().now(),
        (int) (frame.screenLine() - frame.firstLine()),
        (int) (frame.topLine() - frame.firstLine()),
        finder.status(),
        finder.isUnderBar(),
        hovered == null ? idle : ViewState.Pointer.HAND,
        hovered == null ? "" : hovered.hiddenTarget(),
        markLayout.update(frame),
        ScreenText.of(frame, selection.span()));
  }
}
