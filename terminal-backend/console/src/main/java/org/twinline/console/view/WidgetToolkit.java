package org.twinline.console.view;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a presenter needs from a toolkit. Calls come on the UI thread, unless they say otherwise.
 */
public interface WidgetToolkit {
  /** From any thread, asks for a call of {@link Presenter#frame} at the toolkit's next frame. */
  void requestFrame();

  /** From any thread, runs a task on the UI thread. */
  void runLater(Runnable task);

  /** Returns the clipboard's text, or "". */
  String clipboard();

  void setClipboard(String text);

  /** Offers the same content in two forms. */
  void setClipboard(String text, String html);

  /** Returns the text that a middle click pastes. */
  String primarySelection();

  void setPrimarySelection(String text);

  /** Opens the find bar. With no text, it searches for the last one again. */
  void openFindBar(String text);

  /** Opens the context menu, or the application's own, under the cursor. */
  void showMenuAtCursor();

  void moveFocus(boolean backwards);

  /** Shows the completion pop-up, at each frame while it is open, or with null hides it. */
  void showPopup(@Nullable PopupContent content);

  Optional<Path> askWhereToSave(String title, String suggestedName);

  void showError(String message);

  /** Brings properties, the scroll bar, the pointer and the find bar up to date. */
  void stateChanged(ViewState before, ViewState now);
}
