package org.twinline.console;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An icon in a widget's gutter and a tick on its scroll bar, which stay with a line's text as it
 * scrolls and is rewrapped. Any thread may use it. Only Twinline implements this.
 */
public interface Mark extends Registration {
  /**
   * What a mark says, which gives it a shape and a colour. Where marks meet, the later kind shows.
   */
  enum Kind {
    /** A grey arrowhead. */
    PROMPT,
    /** A blue diamond. */
    INFO,
    /** A green tick. */
    SUCCESS,
    /** A yellow triangle. */
    WARNING,
    /** A red cross. */
    ERROR
  }

  Kind kind();

  /** Returns the plain text that shows while the pointer rests on the mark, or "". */
  String tooltip();

  /** Returns the number of the marked line now, or nothing once the text or the mark is gone. */
  OptionalLong line();

  /**
   * Sets what a click on the icon does, on the UI thread. A click on the tick scrolls to the line.
   */
  void setOnClick(@Nullable Runnable handler);

  /** Takes the mark away. It also goes when its line is cleared or leaves the scrollback. */
  @Override
  void close();
}
