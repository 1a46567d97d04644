package org.twinline.console.view;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.keys.Chord;

/** Does what a shortcut, the context menu or the application asks of a widget. */
final class Actions {
  private static final double ZOOM_STEP = 1.125;

  private final ConsoleDevice device;
  private final WidgetToolkit toolkit;
  private final ViewOptions options;
  private final Viewport viewport;
  private final Selection selection;
  private final Finder finder;
  private final ProgramInput input;
  private final Exporter exporter;
  private final BoundChords bound;
  private final AtomicLong copies = new AtomicLong();
  private final AtomicLong offers = new AtomicLong();

  Actions(
      Console console,
      WidgetToolkit toolkit,
      ViewOptions options,
      Viewport viewport,
      Selection selection,
      Finder finder,
      ProgramInput input) {
    device = ConsoleDevice.of(console);
    bound = new BoundChords(device);
    exporter = new Exporter(console, toolkit);
    this.toolkit = toolkit;
    this.options = options;
    this.viewport = viewport;
    this.selection = selection;
    this.finder = finder;
    this.input = input;
  }

  void perform(ConsoleAction action) {
    switch (action) {
      case COPY -> copy();
      case PASTE -> input.paste(toolkit::clipboard);
      case COPY_AS_HTML -> exporter.copyAsHtml(selection.span());
      case SAVE_TRANSCRIPT -> exporter.save();
      case SELECT_ALL -> selection.selectAll();
      case FIND -> toolkit.openFindBar(finder.initialText());
      case ZOOM_IN -> options.set(ViewOption.ZOOM, options.get(ViewOption.ZOOM) * ZOOM_STEP);
      case ZOOM_OUT -> options.set(ViewOption.ZOOM, options.get(ViewOption.ZOOM) / ZOOM_STEP);
      case RESET_ZOOM -> options.set(ViewOption.ZOOM, 1.0);
      case PAGE_UP -> viewport.scrollBy(-Math.max(1, viewport.rows() - 1));
      case PAGE_DOWN -> viewport.scrollBy(Math.max(1, viewport.rows() - 1));
      case PREVIOUS_PROMPT -> viewport.jumpToPrompt(-1);
      case NEXT_PROMPT -> viewport.jumpToPrompt(1);
      case CLEAR -> clear();
      case CLEAR_SCROLLBACK -> device.emulator().clearScrollback();
      case FOCUS_NEXT -> toolkit.moveFocus(false);
      case FOCUS_PREVIOUS -> toolkit.moveFocus(true);
      case SHOW_MENU -> toolkit.showMenuAtCursor();
      case TOGGLE_SCROLL_LOCK ->
          options.set(ViewOption.SCROLL_LOCK, !options.get(ViewOption.SCROLL_LOCK));
    }
  }

  /** With no selection of the widget's, the editor may have one that was made with the keyboard. */
  private void copy() {
    if (selection.span() == null) {
      bound.spelledOut(BoundChords.COPY).ifPresent(input::send);
    }
    copyTo(toolkit::setClipboard, copies);
  }

  private void clear() {
    selection.clear();
    viewport.follow();
    device.requestClear();
  }

  void pastePrimarySelection() {
    input.paste(toolkit::primarySelection);
  }

  void offerPrimarySelection() {
    copyTo(toolkit::setPrimarySelection, offers);
  }

  /** A long text that is still being read gives way to one that is copied later. */
  private void copyTo(Consumer<String> clipboard, AtomicLong count) {
    if (selection.span() != null) {
      long mine = count.incrementAndGet();
      selection
          .text()
          .whenRead(
              toolkit,
              text -> {
                if (!text.isEmpty() && count.get() == mine) {
                  clipboard.accept(text);
                }
              });
    }
  }

  List<List<MenuEntry>> menu() {
    return List.of(
        List.of(
            entry("Copy", ConsoleAction.COPY),
            entry("Copy as HTML", ConsoleAction.COPY_AS_HTML),
            entry("Paste", ConsoleAction.PASTE),
            entry("Select All", ConsoleAction.SELECT_ALL)),
        List.of(
            entry("Find…", ConsoleAction.FIND),
            entry("Save As…", ConsoleAction.SAVE_TRANSCRIPT),
            entry("Scroll Lock", ConsoleAction.TOGGLE_SCROLL_LOCK),
            entry("Clear", ConsoleAction.CLEAR),
            entry("Clear Scrollback", ConsoleAction.CLEAR_SCROLLBACK)),
        List.of(
            entry("Zoom In", ConsoleAction.ZOOM_IN),
            entry("Zoom Out", ConsoleAction.ZOOM_OUT),
            entry("Actual Size", ConsoleAction.RESET_ZOOM)));
  }

  private MenuEntry entry(String label, ConsoleAction action) {
    boolean enabled =
        switch (action) {
          case COPY -> selection.span() != null || bound.hasDesktopKeys();
          case PASTE -> !input.isReadOnly();
          default -> true;
        };
    List<String> chords = options.get(ViewOption.SHORTCUTS).chords(action);
    return new MenuEntry(
        label,
        action,
        enabled,
        action == ConsoleAction.TOGGLE_SCROLL_LOCK ? options.get(ViewOption.SCROLL_LOCK) : null,
        chords.isEmpty() ? null : Chord.parse(chords.get(0)));
  }
}
