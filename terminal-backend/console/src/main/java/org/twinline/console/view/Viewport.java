package org.twinline.console.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Contents;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;
import org.twinline.emulator.LineAnchor;
import org.twinline.emulator.PromptMark;

/**
 * Which lines are in view. It follows the output at the bottom, and holds still anywhere else or
 * under scroll lock.
 */
final class Viewport {
  private static final long FOLLOW = Long.MAX_VALUE;

  /** How many rows beyond the view a link or a match may begin or end. */
  private static final int REACH = 30;

  private static final long REWRAP_NANOS = 4_000_000;

  /** What the UI thread reads in one go: more than the default scrollback and a screen. */
  static final int MOST_LINES_AT_ONCE = 12_000;

  private final Emulator emulator;
  private long top = FOLLOW;

  /** Follows the text of the line that was at the top, so that rewrapping does not lose it. */
  private @Nullable LineAnchor anchor;

  private long anchoredTop = FOLLOW;

  /** Which way a prompt is being looked for, or 0. Any other scrolling ends that. */
  private int jumpDirection;

  private long jumpLine;
  private boolean locked;
  private Frame frame;
  private String title;

  Viewport(Emulator emulator) {
    this.emulator = emulator;
    title = emulator.title();
    frame = emulator.frame();
  }

  /** Returns the frame that the user is looking at. */
  Frame frame() {
    return frame;
  }

  /** Returns the title, which is read first so that it is never ahead of the frame. */
  String title() {
    return title;
  }

  int rows() {
    return frame.lines().size();
  }

  long lastLine() {
    return frame.screenLine() + rows() - 1;
  }

  /** Takes the next frame. */
  void refresh() {
    Frame before = frame;
    title = emulator.title();
    frame = emulator.frame(top);
    boolean renumbered = frame.layout() != before.layout();
    if (renumbered) {
      jumpDirection = 0;
    }
    if (renumbered && top != FOLLOW) {
      long moved =
          anchor == null
              ? frame.screenLine() - before.screenLine()
              : anchor.line().orElse(anchoredTop) - anchoredTop;
      top += moved;
      anchoredTop += moved;
      frame = emulator.frame(top);
    }
    if (frame.topLine() >= frame.screenLine()) {
      top = locked ? frame.screenLine() : FOLLOW;
    }
    if (top != anchoredTop) {
      anchorTop();
    }
  }

  private void anchorTop() {
    if (anchor != null) {
      anchor.close();
    }
    anchor = top == FOLLOW ? null : emulator.anchor(top);
    anchoredTop = top;
  }

  /**
   * Does a frame's share of the rewrapping that a resize has left, first of the lines in view.
   * Returns whether there was any.
   */
  boolean rewrapOlderLines() {
    long start = System.nanoTime();
    boolean any = emulator.rewrapOlderLines(top);
    for (boolean more = any; more && System.nanoTime() - start < REWRAP_NANOS; ) {
      more = emulator.rewrapOlderLines(top);
    }
    return any;
  }

  /** Holds the view where it is, or lets it return to the output. */
  void setLocked(boolean nowLocked) {
    if (nowLocked != locked) {
      locked = nowLocked;
      top = locked ? wantedTop() : FOLLOW;
    }
  }

  /** Returns a line, as it is shown if it is in view. */
  Optional<Line> line(long number) {
    long row = number - frame.topLine();
    return row >= 0 && row < rows()
        ? Optional.of(frame.lines().get((int) row))
        : emulator.line(number);
  }

  /** Returns all lines as they are now, for another thread to read. */
  Contents contents() {
    return emulator.contents();
  }

  /** Returns the passages that are wholly or partly in view. */
  List<Passage> passages() {
    var passages = new ArrayList<Passage>();
    long end = frame.topLine() + rows();
    for (long next = Passage.startOf(this::line, frame.topLine(), REACH); next < end; ) {
      var passage = new Passage(this::line, next, end + REACH);
      passages.add(passage);
      next = passage.lastLine() + 1;
    }
    return passages;
  }

  void follow() {
    jumpDirection = 0;
    top = FOLLOW;
  }

  void scrollTo(long line) {
    jumpDirection = 0;
    top = line >= frame.screenLine() ? FOLLOW : Math.max(frame.firstLine(), line);
  }

  void scrollBy(long lines) {
    scrollTo(wantedTop() + lines);
  }

  long wantedTop() {
    return Math.max(frame.firstLine(), Math.min(top, frame.screenLine()));
  }

  /** Brings a line to the middle, unless it is in view and clear of the find bar. */
  void reveal(long line, int coveredRows) {
    if (line < wantedTop() + coveredRows || line >= wantedTop() + rows()) {
      scrollTo(line - rows() / 2);
    }
  }

  /** Puts the nearest prompt above or below the view's top at the top, now or in a few frames. */
  void jumpToPrompt(int direction) {
    jumpLine = wantedTop() + direction;
    jumpDirection = direction;
    seekPrompt();
  }

  /** Does a frame's share of a jump to a prompt, and returns whether there was one to make. */
  boolean seekPrompt() {
    if (jumpDirection == 0) {
      return false;
    }
    for (int looked = 0; looked < MOST_LINES_AT_ONCE; looked++, jumpLine += jumpDirection) {
      if (jumpLine < frame.firstLine()
          || jumpLine >= frame.screenLine()
          || line(jumpLine).filter(Viewport::startsPrompt).isPresent()) {
        scrollTo(jumpLine);
        break;
      }
    }
    return true;
  }

  private static boolean startsPrompt(Line line) {
    return line.promptMarks().stream()
        .anyMatch(mark -> mark.kind() == PromptMark.Kind.PROMPT_START);
  }
}
