package org.twinline.readline.internal.display;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.TerminalSize;

/**
 * Decides what is shown for the editor's state, and is the way for commands to reach the screen.
 */
public final class Screen {
  private final StringBuilder out;
  private final LineBuffer line;
  private final Settings settings;
  private final Capabilities capabilities;
  private final HistoryBrowser browser;
  private final Viewport viewport;
  private final Printer printer;

  private TerminalSize size = TerminalSize.DEFAULT;
  private String prompt = "";
  private Decorations decorations = Decorations.NONE;
  private Decorations.Marks marks = Decorations.Marks.NONE;
  private boolean marksStale;
  private @Nullable String message;
  private @Nullable LineBuffer miniBuffer;
  private int cursorOverride = -1;
  private boolean drawing;
  private boolean lent;
  private @Nullable String echoed;
  private String ending = "";
  private boolean shownPlain;

  public Screen(
      StringBuilder out,
      LineBuffer line,
      Settings settings,
      Capabilities capabilities,
      HistoryBrowser browser) {
    this.out = out;
    this.line = line;
    this.settings = settings;
    this.capabilities = capabilities;
    this.browser = browser;
    viewport = new Viewport(out, capabilities);
    printer = new Printer(out);
  }

  /** Switches to a read's prompt. With {@code drawing} false, the application draws the line. */
  public void begin(String prompt, Decorations decorations, boolean drawing) {
    this.prompt = prompt;
    this.decorations = decorations;
    this.drawing = drawing;
    marksStale = true;
    shownPlain = false;
    clearMessage();
    viewport.reset();
  }

  /** Takes over what is on the cursor's row: an unfinished line of output, or the prompt itself. */
  public void adoptRow(boolean alreadyPrompted) {
    String printed = printer.takeOpenLine();
    String onScreen = alreadyPrompted ? prompt : printed;
    prompt = alreadyPrompted ? prompt : printed + prompt;
    if (drawing && !onScreen.isEmpty()) {
      viewport.assume(new Frame(shape(onScreen), "", 0, 0, Frame.NO_FACES, ""));
    }
  }

  /**
   * Ends a read, leaving its line on the screen with {@code suffix} after it, or else erasing it.
   */
  public void end(String suffix, boolean erase) {
    if (erase) {
      viewport.erase();
    } else if (!lent) {
      leaveLine(suffix);
    } else {
      out.append(suffix).append('\n');
    }
    resume();
    printer.takeOpenLine();
    begin("", Decorations.NONE, false);
  }

  /** Ends a read with the cursor where it is. Later output starts on the next row. */
  public void endInPlace() {
    refresh();
    if (viewport.isShowing()) {
      printer.breakLineBeforeNext();
    }
    viewport.forget();
    begin("", Decorations.NONE, false);
  }

  public TerminalSize size() {
    return size;
  }

  public void setSize(TerminalSize size) {
    this.size = size;
    shownPlain = false;
    viewport.setHeight(size.rows());
  }

  public void resize(TerminalSize newSize, boolean reflows) {
    if (newSize.columns() != size.columns() || newSize.rows() != size.rows()) {
      setSize(newSize);
      viewport.resized(frame(false), reflows);
      viewport.reset();
    }
  }

  public String prompt() {
    return prompt;
  }

  /** Returns the prompt with the message, if there is one, in place of its last line. */
  public String shownPrompt() {
    return message == null ? prompt : firstLines() + message;
  }

  public void setPrompt(String prompt) {
    shownPlain = false;
    this.prompt = prompt;
  }

  public void showMessage(String text) {
    message = Printable.line(text);
  }

  /** Shows another text in the line's place, after the prompt and a character such as a colon. */
  public void showMiniBuffer(String introducer, LineBuffer text) {
    message = lastLine() + introducer;
    miniBuffer = text;
  }

  /** Brings back the prompt, and the line too after a mini-buffer. */
  public void clearMessage() {
    message = null;
    miniBuffer = null;
  }

  /** Shows the cursor at an index other than point, or with -1 at point again. */
  public void showCursorAt(int index) {
    cursorOverride = index;
  }

  /** Returns the suggestion that is being shown, or an empty string. */
  public String suggestion() {
    return message == null && line.point() == line.length() ? marks.suggestion() : "";
  }

  /** Brings the screen up to date. */
  public void refresh() {
    if (echoed != null
        && message == null
        && line.point() == line.length()
        && line.toString().startsWith(echoed)) {
      out.append(Printable.line(line.subSequence(echoed.length(), line.length())));
      echoed = line.toString();
      return;
    }
    stopEchoing();
    if (drawing && !lent && !patch()) {
      viewport.show(frame(false));
      shownPlain = isPlain();
    }
  }

  /** Serves most keys without a new frame, which matters while the JVM is still cold. */
  private boolean patch() {
    boolean patched =
        shownPlain && isPlain() && viewport.patch(line, line.firstChange(), line.point());
    if (patched) {
      line.takeFirstChange();
    }
    return patched;
  }

  /** Returns whether there is just the prompt as it was given, and a cell for each character. */
  private boolean isPlain() {
    return message == null
        && cursorOverride < 0
        && line.isPlain()
        && !line.isRegionActive()
        && decorations.leavesTextAlone()
        && decorations.rightPrompt().isEmpty()
        && !isSideways()
        && !settings.get(Setting.MARK_MODIFIED_LINES)
        && !settings.get(Setting.SHOW_MODE_IN_PROMPT);
  }

  /** Draws the line again in its place. */
  public void redraw() {
    stopEchoing();
    viewport.erase();
  }

  /** Clears the screen, and the scrollback if asked. The line follows at the top. */
  public void clear(boolean scrollbackToo) {
    stopEchoing();
    if (capabilities.movesCursor()) {
      out.append("\033[H\033[2J").append(scrollbackToo ? "\033[3J" : "");
      printer.takeOpenLine();
      viewport.forget();
      viewport.reset();
    } else {
      leaveLine("");
    }
  }

  /** Leaves the line where it is, with {@code suffix} after it, and moves to the row below. */
  public void leaveLine(String suffix) {
    leaveLine(suffix, true);
  }

  private void leaveLine(String suffix, boolean reusesEmptyRow) {
    stopEchoing();
    if (drawing && !lent) {
      ending = suffix;
      viewport.leave(frame(true), reusesEmptyRow);
      ending = "";
      printer.takeOpenLine();
    }
  }

  /**
   * Leaves the line and stops drawing it, so that a command can {@link #write} for several keys.
   */
  public void suspend() {
    suspend("");
  }

  /** As {@link #suspend()}, with text such as {@code ^Z} left behind the line. */
  public void suspend(String suffix) {
    leaveLine(suffix);
    lent = true;
  }

  /** Like {@link #suspend}, but keeps the empty row that follows a line of whole rows. */
  public void suspendForList() {
    leaveLine("", false);
    lent = true;
  }

  /**
   * Ends a suspension in the middle of a row, as GNU does when a question is aborted: text typed at
   * the end of the line is echoed there. Anything else has the line drawn anew on the next row.
   */
  public void resumeByEchoing() {
    echoed = line.toString();
  }

  private void stopEchoing() {
    if (echoed != null) {
      out.append('\n');
      resume();
    }
  }

  /** Has the line drawn anew at the cursor, which must be at the start of an empty row. */
  public void resume() {
    echoed = null;
    lent = false;
    printer.release();
  }

  /** Writes text and escape sequences as they are, between {@link #suspend} and {@link #resume}. */
  public void write(String text) {
    out.append(text);
  }

  /**
   * Writes output, which may hold escape sequences, above the prompt if there is one. Returns
   * whether the prompt is back as it was, with no need to {@link #refresh}.
   */
  public boolean print(String text) {
    stopEchoing();
    if (lent) {
      printer.hold(text);
    } else if (drawing
        && viewport.showsTop()
        && printer.takesAsItIs(text)
        && (shownPlain || !isSideways())) {
      viewport.insertAbove(text);
      return line.firstChange() == Integer.MAX_VALUE;
    } else if (drawing) {
      viewport.erase();
      printer.printAbove(text);
    } else {
      printer.print(text);
    }
    return false;
  }

  /** Returns the index in the line of the cell at a distance from the cursor, or -1 if none is. */
  public int offsetAt(int rows, int columns) {
    return message != null || line.isSecret() ? -1 : viewport.offsetAt(rows, columns);
  }

  private Frame frame(boolean last) {
    LineBuffer shown = miniBuffer == null ? line : miniBuffer;
    int firstChange = shown.takeFirstChange();
    Layout.Shape shape = shape(fullPrompt());
    String right = message == null ? decorations.rightPrompt() : "";
    String mask = decorations.mask();
    if (mask != null) {
      String text = last ? ending : mask.repeat(Character.codePointCount(line, 0, line.length()));
      int point = last ? 0 : mask.length() * Character.codePointCount(line, 0, line.point());
      return new Frame(shape, text, 0, point, Frame.NO_FACES, right);
    }
    if (miniBuffer == null && (marksStale || firstChange != Integer.MAX_VALUE)) {
      marks = capabilities.movesCursor() ? decorations.mark(line) : Decorations.Marks.NONE;
      marksStale = false;
    }
    String after = last ? ending : suggestion();
    CharSequence text = after.isEmpty() ? shown : shown + after;
    int point = cursorOverride >= 0 && !last ? line.clamp(cursorOverride) : shown.point();
    return new Frame(shape, text, firstChange, point, faces(last), right);
  }

  private IntFunction<Face> faces(boolean last) {
    if (miniBuffer != null) {
      return Frame.NO_FACES;
    }
    Decorations.Marks current = marks;
    int length = line.length();
    if (!line.isRegionActive() || !capabilities.movesCursor()) {
      if (decorations.leavesTextAlone()) {
        return Frame.NO_FACES;
      }
      return last ? index -> index < length ? current.face(index) : Face.PLAIN : current::face;
    }
    int mark = line.mark();
    int start = Math.min(mark, line.point());
    // GNU starts the highlight of an empty region, and never ends it.
    int end = mark == line.point() ? length : Math.max(mark, line.point());
    String on = settings.get(Setting.ACTIVE_REGION_START_COLOR);
    String off = settings.get(Setting.ACTIVE_REGION_END_COLOR);
    Face standout = capabilities.standout();
    var region =
        new Face(
            on.isEmpty() ? standout.on() : on,
            !off.isEmpty() ? off : on.isEmpty() ? standout.off() : "\033[m");
    return index -> index >= start && index < end ? region : current.face(index);
  }

  private boolean isSideways() {
    return settings.get(Setting.HORIZONTAL_SCROLL_MODE)
        || size.rows() == 1
        || !capabilities.movesCursor();
  }

  private Layout.Shape shape(String fullPrompt) {
    return new Layout.Shape(
        fullPrompt,
        decorations.continuationPrompt(),
        Math.max(2, size.columns()),
        isSideways(),
        !settings.get(Setting.OUTPUT_META));
  }

  private String fullPrompt() {
    boolean modified =
        settings.get(Setting.MARK_MODIFIED_LINES)
            && miniBuffer == null
            && !browser.isOnNewLine()
            && !line.undoList().isEmpty();
    String last = message != null ? message : modeString() + lastLine();
    return printer.openLineAbovePrompt() + firstLines() + (modified ? "*" : "") + last;
  }

  private String firstLines() {
    return prompt.substring(0, prompt.lastIndexOf('\n') + 1);
  }

  private String lastLine() {
    return prompt.substring(prompt.lastIndexOf('\n') + 1);
  }

  private String modeString() {
    if (!settings.get(Setting.SHOW_MODE_IN_PROMPT) || prompt.isEmpty()) {
      return "";
    }
    if (settings.get(Setting.EDITING_MODE) == EditingMode.EMACS) {
      return settings.get(Setting.EMACS_MODE_STRING);
    }
    boolean inserting = settings.get(Setting.KEYMAP).equals("vi-insert");
    return settings.get(inserting ? Setting.VI_INS_MODE_STRING : Setting.VI_CMD_MODE_STRING);
  }
}
