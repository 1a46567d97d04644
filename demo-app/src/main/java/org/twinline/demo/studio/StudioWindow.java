package org.twinline.demo.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.twinline.css.Theme;
import org.twinline.demo.Failure;
import org.twinline.demo.window.FxThread;
import org.twinline.readline.Environment;

/** The studio's stage. */
final class StudioWindow {
  private static final double WIDTH = 1280;
  private static final double HEIGHT = 800;
  private static final double MIN_WIDTH = 780;
  private static final double MIN_HEIGHT = 540;

  private StudioWindow() {}

  /** Opens the window, and returns when the user has closed it. */
  static void showAndWait(Theme theme, List<Path> lessons) {
    var closed = new CompletableFuture<Stage>();
    FxThread.run(() -> open(theme, lessons, closed));
    closed.join();
    // The JVM must not exit while JavaFX is still taking the window down.
    FxThread.run(() -> {});
  }

  private static void open(Theme theme, List<Path> lessons, CompletableFuture<Stage> closed) {
    var studio = new Studio(theme, Environment.system());
    try {
      for (Path file : lessons) {
        studio.addLessons(file);
      }
    } catch (IOException e) {
      studio.close();
      throw new Failure(Failure.describe(e));
    }
    var stage = new Stage();
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setScene(new Scene(studio.root()));
    stage.setWidth(Math.min(WIDTH, screen.getWidth()));
    stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
    stage.setMinWidth(MIN_WIDTH);
    stage.setMinHeight(MIN_HEIGHT);
    stage.setTitle("Twinline studio");
    stage.setOnCloseRequest(
        request -> {
          request.consume();
          studio.confirmClose(stage::close);
        });
    stage.setOnHidden(
        event -> {
          studio.close();
          closed.complete(stage);
        });
    stage.show();
    studio.focusConsole();
  }
}
