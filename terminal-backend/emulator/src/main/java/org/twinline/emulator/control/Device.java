package org.twinline.emulator.control;

import org.twinline.emulator.color.Colors;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.parser.ParserListener;

/** Puts the terminal's parts together, and resets them. */
public final class Device {
  private final Host host;
  private final Page page;
  private final Colors colors = new Colors();
  private final Titles titles;
  private final Window window;
  private final Frames frames;
  private final ModeControls modeControls;
  private final Rectangles rectangles;

  public Device(Host host, int columns, int rows, int scrollback) {
    this.host = host;
    page = Page.create(columns, rows, scrollback);
    titles = new Titles(host);
    window = new Window(host, page, titles);
    frames = new Frames(host, page, colors);
    modeControls = new ModeControls(host, page, window, frames);
    rectangles = new Rectangles(host, page);
    fullReset();
  }

  /** Creates what drives this device from a parser. */
  public ParserListener dispatcher() {
    var printer = new Printer(page);
    var reports = new Reports(host, page, frames, rectangles);
    var state = new PresentationState(host, page);
    var escapes = new EscapeControls(host, page, reports, this::fullReset);
    return new Dispatcher(
        host,
        page.modes(),
        printer,
        escapes,
        new CsiControls(page, printer, new SetupControls(host, this, reports, state)),
        new OscControls(host, page, titles, colors),
        new DcsControls(host, reports, state));
  }

  public Screen screen() {
    return page.screen();
  }

  public Cursor cursor() {
    return page.cursor();
  }

  public Modes modes() {
    return page.modes();
  }

  public Colors colors() {
    return colors;
  }

  public Titles titles() {
    return titles;
  }

  public Window window() {
    return window;
  }

  public Frames frames() {
    return frames;
  }

  public void resize(int columns, int rows) {
    page.resize(columns, rows);
  }

  /** RIS. */
  public void fullReset() {
    host.reset();
    modeControls.fullReset();
    for (boolean alternate : new boolean[] {true, false}) {
      page.screen().setAlternate(alternate);
      softReset();
      page.eraser().clearScreen();
    }
    page.screen().clearScrollback();
    page.cursor().moveTo(0, 0);
    page.tabs().reset();
    page.pen().clearStack();
    rectangles.setExtent(0);
    titles.resetFeatures();
    colors.resetAll();
  }

  /** DECSTR. */
  void softReset() {
    modeControls.softReset();
    frames.setCursorStyle(0);
    page.cursor().resetMargins();
    page.pen().reset();
    page.charsets().reset();
    page.eraser().setProtection(Eraser.Protection.NONE);
    page.savedCursors().forget();
    colors.reset(0, Colors.INDEXED);
  }

  Page page() {
    return page;
  }

  ModeControls modeControls() {
    return modeControls;
  }

  Rectangles rectangles() {
    return rectangles;
  }
}
