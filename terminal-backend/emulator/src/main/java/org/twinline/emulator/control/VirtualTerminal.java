package org.twinline.emulator.control;

import org.twinline.emulator.color.ColorTable;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.parser.ParserListener;

/** Puts the terminal's parts together, and resets them. */
public final class VirtualTerminal {
  private final HostConnection host;
  private final PageParts page;
  private final ColorTable colors = new ColorTable();
  private final Titles titles;
  private final WindowControls window;
  private final Frames frames;
  private final ModeControls modeControls;
  private final Rectangles rectangles;
  private final SixelControls sixels;
  private final InlineImageControls images;

  public VirtualTerminal(HostConnection host, int columns, int rows, int scrollback) {
    this.host = host;
    page = PageParts.create(columns, rows, scrollback);
    titles = new Titles(host);
    window = new WindowControls(host, page, titles);
    frames = new Frames(host, page, colors);
    modeControls = new ModeControls(host, page, window, frames);
    rectangles = new Rectangles(host, page);
    sixels = new SixelControls(host, page, window);
    images = new InlineImageControls(host, page, window);
    fullReset();
  }

  /** Creates what drives this terminal from a parser. */
  public ParserListener dispatcher() {
    var characters = new CharacterWriter(page);
    var reports = new Reports(host, page, frames, rectangles);
    var state = new PresentationState(host, page);
    var escapes = new EscapeControls(host, page, reports, this::fullReset);
    return new ControlDispatcher(
        host,
        page.modes(),
        characters,
        escapes,
        new CsiControls(page, characters, new SetupControls(host, this, reports, state)),
        new OscControls(host, page, titles, colors),
        new DcsControls(host, reports, state),
        sixels,
        images);
  }

  public Screen screen() {
    return page.screen();
  }

  public Cursor cursor() {
    return page.cursor();
  }

  public ModeSet modes() {
    return page.modes();
  }

  public ColorTable colors() {
    return colors;
  }

  public Titles titles() {
    return titles;
  }

  public WindowControls window() {
    return window;
  }

  public Frames frames() {
    return frames;
  }

  public void resize(int columns, int rows, int atOnce) {
    page.resize(columns, rows, atOnce);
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
    sixels.reset();
    images.reset();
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
    colors.reset(0, ColorTable.INDEXED);
  }

  PageParts page() {
    return page;
  }

  ModeControls modeControls() {
    return modeControls;
  }

  SixelControls sixels() {
    return sixels;
  }

  Rectangles rectangles() {
    return rectangles;
  }
}
