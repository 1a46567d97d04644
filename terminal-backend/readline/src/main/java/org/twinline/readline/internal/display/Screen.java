package org.twinline.readline.internal.display;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.terminal.TerminalSize;

/** Keeps the terminal showing the composer's frames, and lends it to output and to commands. */
public final class Screen {
  private final StringBuilder out;
  private final LineBuffer line;

  private final Capabilities capabilities;
  private final FrameComposer composer;
  private final Viewport viewport;
  private final OutputWriter printer;

  private boolean drawing;
  private boolean lent;
  private boolean hidesLine;

  /** Whether the prompt of a hidden line has yet to be written. */
  private boolean promptOwed;

  private boolean yieldsToOutput;

  /** Whether output has taken the line off the screen, and it is not to be drawn again yet. */
  private boolean yielded;

  private @Nullable String echoed;

  public Screen(
      StringBuilder out, LineBuffer line, Capabilities capabilities, FrameComposer composer) {
    this.out = out;
    this.line = line;

    this.capabilities = capabilities;
    this.composer = composer;
    viewport = new Viewport(out, capabilities);
    printer = new OutputWriter(out);
  }

  /** Switches to a read's prompt. With {@code drawing} false, the application draws the line. */
  public void begin(String prompt, Decorations decorations, boolean drawing) {
    composer.begin(prompt, decorations);
    this.drawing = drawing && !hidesLine;
    yielded = false;
    promptOwed = drawing && hidesLine;
    viewport.reset();
  }

  /** Chooses whether later reads write their prompt and nothing of the line. */
  public void setHidesLine(boolean hides) {
    hidesLine = hides;
  }

  /** Chooses whether output leaves the line off the screen, until {@link #stopYielding}. */
  public void setYieldsToOutput(boolean yields) {
    yieldsToOutput = yields;
    yielded &= yields;
  }

  /** Has the next refresh draw a line that has yielded to output. */
  public void stopYielding() {
    yielded = false;
  }

  public boolean hidesLine() {
    return hidesLine;
  }

  /**
   * Takes over what is on the cursor's row: an unfinished line of our own output, the prompt
   * itself, or someone else's text that ends at a column.
   */
  public void adoptRow(boolean alreadyPrompted, int column) {
    boolean ownsRow = printer.hasUnfinishedLine();
    String printed = printer.takeOpenLine();
    String onScreen = alreadyPrompted ? prompt() : printed;
    if (hidesLine) {
      promptOwed &= !alreadyPrompted;
      return;
    }
    if (!alreadyPrompted) {
      setPrompt(printed + prompt());
    }
    if (drawing && !onScreen.isEmpty()) {
      viewport.assume(composer.promptAlone(onScreen));
    } else if (drawing && !ownsRow && column > 0 && !composer.isSideways()) {
      viewport.startAfter(column, size().columns());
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
    if (drawing && !lent) {
      viewport.show(composer.finished(printer.openLineAbovePrompt(), ""));
    }
    if (viewport.isShowing()) {
      printer.breakLineBeforeNext();
    }
    viewport.forget();
    begin("", Decorations.NONE, false);
  }

  /** Ends a read by erasing its text. The prompt stays, as the unfinished line of output. */
  public void endWithOpenLine() {
    stopEchoing();
    viewport.erase();
    out.append(lent ? "\n" : "");
    resume();
    String above = printer.openLineAbovePrompt();
    printer.forget();
    printer.print(above + prompt());
    begin("", Decorations.NONE, false);
  }

  /** Takes it that something else has cleared the screen, and left the cursor at the top. */
  public void wasCleared() {
    if (echoed != null) {
      resume();
    }
    printer.forget();
    viewport.forget();
    viewport.reset();
  }

  public TerminalSize size() {
    return composer.size();
  }

  public void setSize(TerminalSize size) {
    composer.setSize(size);
    viewport.setHeight(size.rows());
  }

  public void resize(TerminalSize newSize, boolean reflows) {
    if (newSize.columns() != size().columns() || newSize.rows() != size().rows()) {
      setSize(newSize);
      viewport.resized(frame(), reflows);
      viewport.reset();
    }
  }

  public String prompt() {
    return composer.prompt();
  }

  /** Returns the prompt with the message, if there is one, in place of its last line. */
  public String shownPrompt() {
    return composer.shownPrompt();
  }

  public void setPrompt(String prompt) {
    composer.setPrompt(prompt);
  }

  /**
   * Puts a short prompt in place of a full one that ends the prompt, and drops the right prompt.
   */
  public void shortenPrompt(String full, String brief) {
    String shown = prompt();
    setPrompt(
        (shown.endsWith(full) ? shown.substring(0, shown.length() - full.length()) : "") + brief);
    composer.hideRightPrompt();
  }

  /** Sets the text under the line, which may have colours. */
  public void setStatus(String text) {
    composer.setStatus(text);
  }

  /** Sets what is shown between the line and the status, if anything. */
  public void setPanel(@Nullable Panel panel) {
    composer.setPanel(panel);
  }

  /** Returns whether the terminal can show a panel or a status. */
  public boolean hasRoomBelow() {
    return drawing && composer.hasRoomBelow();
  }

  /** Sets what sends the output on in the middle of drawing a huge line. */
  public void setFlusher(Runnable flusher) {
    viewport.setFlusher(flusher);
  }

  public void showMessage(String text) {
    composer.showMessage(text);
  }

  /** Shows another text in the line's place, after the prompt and a character such as a colon. */
  public void showMiniBuffer(String introducer, LineBuffer text) {
    composer.showMiniBuffer(introducer, text);
  }

  /** Brings back the prompt, and the line too after a mini-buffer. */
  public void clearMessage() {
    composer.clearMessage();
  }

  /** Returns the suggestion that is being shown, or an empty string. */
  public String suggestion() {
    return composer.suggestion();
  }

  /** Brings the screen up to date. */
  public void refresh() {
    if (echoed != null) {
      echoOrStop(echoed);
    }
    if (drawing && !lent && !yielded) {
      viewport.show(frame());
    } else if (promptOwed && !lent) {
      promptOwed = false;
      out.append(prompt().replace("\001", "").replace("\002", ""));
    }
  }

  private void echoOrStop(String before) {
    if (!composer.hasMessage()
        && line.point() == line.length()
        && line.toString().startsWith(before)) {
      out.append(Printable.line(line.subSequence(before.length(), line.length())));
      echoed = line.toString();
    } else {
      stopEchoing();
    }
  }

  /** Draws the line again in its place. */
  public void redraw() {
    stopEchoing();
    viewport.erase();
  }

  /** Clears the screen, and the scrollback if asked. The line follows at the top. */
  public void clear(boolean scrollbackToo) {
    stopEchoing();
    if (capabilities.movesCursor() && !hidesLine) {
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
      viewport.leave(composer.finished(printer.openLineAbovePrompt(), suffix), reusesEmptyRow);
      printer.takeOpenLine();
    }
  }

  /** A hidden line has nothing to leave but its prompt, which is written again afterwards. */
  private void lend() {
    if (hidesLine && !lent && !promptOwed && !prompt().isEmpty()) {
      out.append('\n');
      promptOwed = true;
    }
    lent = true;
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
    lend();
  }

  /** Like {@link #suspend}, but keeps the empty row that follows a line of whole rows. */
  public void suspendForList() {
    leaveLine("", false);
    lend();
  }

  /**
   * Ends a suspension in the middle of a row, as GNU does when a question is aborted: text typed at
   * the end of the line is echoed there. Anything else has the line drawn anew on the next row.
   */
  public void resumeByEchoing() {
    if (hidesLine) {
      resume();
    } else {
      echoed = line.toString();
    }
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
        && !yieldsToOutput
        && viewport.showsTop()
        && printer.takesAsItIs(text)
        && !composer.isSideways()) {
      viewport.insertAbove(text);
      return line.firstChange() == Integer.MAX_VALUE;
    } else if (drawing) {
      viewport.erase();
      printer.printAbove(text);
      yielded = yieldsToOutput;
    } else {
      printer.print(text);
    }
    return false;
  }

  /** Replaces the unfinished line of output, which in some reads is the prompt. */
  public void rewriteOpenLine(UnaryOperator<String> rewrite, boolean isPrompt) {
    stopEchoing();
    boolean inPrompt = isPrompt && drawing && !lent;
    String old = inPrompt ? prompt() : lent ? "" : printer.openLine();
    String next = rewrite.apply(old);
    if (next.equals(old)) {
      return;
    } else if (inPrompt) {
      viewport.erase();
      setPrompt(printer.printWholeLines(next));
    } else if (next.startsWith(old)) {
      print(next.substring(old.length()));
    } else {
      if (!drawing) {
        viewport.assume(composer.promptAlone(old));
      }
      viewport.erase();
      printer.forget();
      print(next);
    }
  }

  /** Returns the index in the line of the cell at a distance from the cursor, or -1 if none is. */
  public int offsetAt(int rows, int columns) {
    return composer.hasMessage() || line.isSecret() ? -1 : viewport.offsetAt(rows, columns);
  }

  private Frame frame() {
    return composer.editing(printer.openLineAbovePrompt());
  }
}
