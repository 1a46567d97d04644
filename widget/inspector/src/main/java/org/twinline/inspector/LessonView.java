package org.twinline.inspector;

import java.io.IOException;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableMap;
import javafx.scene.Node;
import org.twinline.fx.ConsoleView;
import org.twinline.inspector.lesson.Attempts;
import org.twinline.inspector.lesson.LessonPane;
import org.twinline.readline.settings.EditingMode;

/**
 * Lessons of the form "turn this line into that one", which the user solves in a console. Each has
 * a hint, a par, and a solution that the view can play.
 */
public final class LessonView extends ThemedPanel {
  private final ObjectProperty<EditingMode> mode =
      new SimpleObjectProperty<>(this, "mode", EditingMode.EMACS);
  private final LessonPane pane;

  /**
   * Creates a view with the built-in lessons, and starts the first. It reads from the console until
   * the console is closed, with a fresh editor and no inputrc for each attempt.
   *
   * @param log hears every attempt's keys, and is cleared before each
   * @param workArea what is shown below the lesson: the console, or a pane that holds it
   */
  public LessonView(ConsoleView console, TraceLog log, Node workArea) {
    super("lesson-view");
    pane =
        new LessonPane(console, workArea, new Attempts(console.console(), log, log::clear), mode);
    setContent(pane);
  }

  /**
   * Adds the lessons of a file, in place of any that it gave before, and starts its first.
   *
   * @throws IOException if it cannot be read or is malformed; the message names the file and line
   */
  public void addLessons(Path file) throws IOException {
    pane.add(file);
  }

  /**
   * Returns the fewest keystrokes for each solved lesson, as a live map. To keep them between runs,
   * listen to it, and put the entries back later. A key identifies a lesson in every release, for
   * as long as its mode, title, start and goal stay the same.
   */
  public ObservableMap<String, Integer> getBestScores() {
    return pane.bestScores();
  }

  /** Writes a row of CSV for each lesson: its mode, title and par, and the best score if any. */
  public void exportResults(Path file) throws IOException {
    pane.exportResults(file);
  }

  /** The mode whose lessons are listed. */
  public ObjectProperty<EditingMode> modeProperty() {
    return mode;
  }

  public EditingMode getMode() {
    return mode.get();
  }

  public void setMode(EditingMode value) {
    mode.set(value);
  }
}
