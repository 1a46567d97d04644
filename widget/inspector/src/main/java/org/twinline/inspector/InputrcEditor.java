package org.twinline.inspector;

import java.nio.file.Path;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.twinline.inspector.inputrc.InputrcPane;
import org.twinline.readline.Readline;

/**
 * Edits an inputrc with highlighting, diagnostics and completion, and applies it to a reader as it
 * is typed. What a deleted line did is taken back.
 *
 * <p>It writes a file only when the user saves, in the encoding and with the line ends that the
 * file had. It asks first if that is the user's own inputrc, or if the file has changed meanwhile.
 */
public final class InputrcEditor extends ThemedPanel {
  private final InputrcPane pane;
  private final DoubleProperty zoom = new SimpleDoubleProperty(this, "zoom", 1);

  /** Creates an editor for a reader, with a text that belongs to no file yet. */
  public InputrcEditor(Readline readline, String text) {
    super("inputrc-editor");
    pane = new InputrcPane(readline, text);
    zoom.subscribe(factor -> pane.setZoom(factor.doubleValue()));
    setContent(pane);
  }

  /** Returns the text, with {@code \n} between lines. */
  public String getText() {
    return pane.text();
  }

  /** Opens a file, after asking about unsaved changes. The editor shows any failure. */
  public void open(Path file) {
    pane.files().confirmDiscard(() -> pane.files().open(file));
  }

  /** Saves to a file, which becomes the one being edited. The editor shows any failure. */
  public void saveAs(Path file) {
    pane.files().saveAs(file, () -> {});
  }

  /** Returns whether the text differs from what was last opened or saved. */
  public boolean isModified() {
    return pane.files().isModified();
  }

  /**
   * Runs an action, such as closing the window, once the user has saved or given up any changes.
   */
  public void confirmDiscard(Runnable then) {
    pane.files().confirmDiscard(then);
  }

  /** What the size of the text's font is multiplied by. */
  public DoubleProperty zoomProperty() {
    return zoom;
  }

  public double getZoom() {
    return zoom.get();
  }

  public void setZoom(double value) {
    zoom.set(value);
  }
}
