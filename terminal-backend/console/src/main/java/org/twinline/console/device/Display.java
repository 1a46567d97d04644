package org.twinline.console.device;

import java.util.function.Consumer;
import org.twinline.emulator.PromptMark;

/** What a widget hears from its console, on any thread. No method may block. */
public interface Display {
  /** The next frame may differ from the last. This is called for every write. */
  void changed();

  /** The user or the application has sent keys. */
  void typed();

  void bell();

  /** A program has sent OSC 133 on a line. */
  void promptMarked(PromptMark mark, long line);

  /** The line editor, or a program that has the permission, sets the clipboard. */
  void copy(String text);

  /** The line editor asks for a paste. */
  void paste();

  /** A program that has the permission asks for the clipboard. */
  void readClipboard(Consumer<String> answer);
}
