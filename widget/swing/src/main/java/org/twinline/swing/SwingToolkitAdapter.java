package org.twinline.swing;

import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.FileDialog;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.twinline.console.view.PopupContent;
import org.twinline.console.view.Presenter;
import org.twinline.console.view.ViewState;
import org.twinline.console.view.WidgetToolkit;

/** Swing's side of the presenter: frames at the screen's pace, the clipboards and the focus. */
final class SwingToolkitAdapter implements WidgetToolkit {
  private static final long FRAME_NANOS = 15_000_000;

  /** After a pause this many frames may come early, so that a key's echo waits for no frame. */
  private static final int EARLY_FRAMES = 2;

  private final JConsoleView view;
  private final Timer alarm = new Timer(0, event -> frame());

  /** These stand in where the system has no such clipboard. */
  private final Clipboard ownClipboard = new Clipboard("console");

  private final Clipboard ownSelection = new Clipboard("console selection");

  /** When the next frame may start. */
  private long due = System.nanoTime();

  SwingToolkitAdapter(JConsoleView view) {
    this.view = view;
    alarm.setRepeats(false);
    // A timer that coalesces drops an alarm that rings while its listener is still running.
    alarm.setCoalesce(false);
  }

  @Override
  public void requestFrame() {
    EventQueue.invokeLater(() -> frameAfter((due - System.nanoTime()) / 1_000_000));
  }

  private void frameAfter(long millis) {
    if (millis <= 0) {
      frame();
    } else {
      alarm.setInitialDelay((int) millis);
      alarm.restart();
    }
  }

  private void frame() {
    alarm.stop();
    long now = System.nanoTime();
    due = now + Math.max(-EARLY_FRAMES * FRAME_NANOS, Math.min(0, due - now)) + FRAME_NANOS;
    long wait = view.presenter.frame(view.isShowing());
    view.skin.repaintChanges();
    if (wait != Presenter.IDLE) {
      frameAfter(wait);
    }
  }

  @Override
  public void runLater(Runnable task) {
    EventQueue.invokeLater(task);
  }

  Clipboard systemClipboard() {
    return GraphicsEnvironment.isHeadless()
        ? ownClipboard
        : Toolkit.getDefaultToolkit().getSystemClipboard();
  }

  private static @Nullable Clipboard systemSelection() {
    return GraphicsEnvironment.isHeadless()
        ? null
        : Toolkit.getDefaultToolkit().getSystemSelection();
  }

  @Override
  public String clipboard() {
    return read(systemClipboard());
  }

  @Override
  public void setClipboard(String text) {
    write(systemClipboard(), new StringSelection(text));
  }

  @Override
  public void setClipboard(String text, String html) {
    write(systemClipboard(), new HtmlSelection(text, html));
  }

  @Override
  public String primarySelection() {
    Clipboard system = systemSelection();
    String text = read(system == null ? ownSelection : system);
    return text.isEmpty() ? clipboard() : text;
  }

  @Override
  public void setPrimarySelection(String text) {
    Clipboard system = systemSelection();
    write(system == null ? ownSelection : system, new StringSelection(text));
  }

  private static String read(Clipboard clipboard) {
    try {
      return (String) clipboard.getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      return "";
    }
  }

  private void write(Clipboard clipboard, Transferable content) {
    try {
      clipboard.setContents(content, null);
    } catch (IllegalStateException heldByAnotherProgram) {
      UIManager.getLookAndFeel().provideErrorFeedback(view);
    }
  }

  @Override
  public void openFindBar(String text) {
    view.find(text);
  }

  @Override
  public void showMenuAtCursor() {
    if (view.isShowing()) {
      Rectangle cursor = view.skin.bounds(view.presenter.state().screenText().caret());
      Objects.requireNonNullElseGet(view.getComponentPopupMenu(), () -> SwingMenu.of(view))
          .show(view, cursor.x, cursor.y + cursor.height);
    }
  }

  @Override
  public void moveFocus(boolean backwards) {
    if (backwards) {
      view.transferFocusBackward();
    } else {
      view.transferFocus();
    }
  }

  @Override
  public Optional<Path> askWhereToSave(String title, String suggestedName) {
    Window owner = SwingUtilities.getWindowAncestor(view);
    FileDialog chooser =
        owner instanceof Dialog dialog
            ? new FileDialog(dialog, title, FileDialog.SAVE)
            : new FileDialog(JOptionPane.getFrameForComponent(view), title, FileDialog.SAVE);
    chooser.setFile(suggestedName);
    chooser.setVisible(true);
    chooser.dispose();
    return Arrays.stream(chooser.getFiles()).findFirst().map(File::toPath);
  }

  @Override
  public void showError(String message) {
    JOptionPane.showMessageDialog(view, message, "Error", JOptionPane.ERROR_MESSAGE);
  }

  @Override
  public void showPopup(@Nullable PopupContent content) {
    view.skin.showPopup(content);
  }

  @Override
  public void stateChanged(ViewState before, ViewState now) {
    view.skin.show(now);
    view.publish(before, now);
  }
}
