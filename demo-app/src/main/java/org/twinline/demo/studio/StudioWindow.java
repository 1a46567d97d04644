package org.twinline.demo.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.twinline.css.Theme;
import org.twinline.demo.Failure;
import org.twinline.demo.window.FxThread;
import org.twinline.readline.Environment;

/** The studio's stage. */
final class StudioWindow {
  private StudioWindow() {}

  /** Opens the window, and returns when the user has closed it. */
  static void showAndWait(Optional<Theme> theme, List<Path> lessons) {
    var closed = new CompletableFuture<StudioMemory>();
    FxThread.run(() -> open(theme, lessons, closed));
    closed.join().flush();
    // The JVM must not exit while JavaFX is still taking the window down.
    FxThread.run(() -> {});
  }

  private static void open(
      Optional<Theme> theme, List<Path> lessons, CompletableFuture<StudioMemory> closed) {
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
    stage.setScene(new Scene(studio.root()));

    stage.setTitle("Twinline studio");
    stage.setOnCloseRequest(
        request -> {
          request.consume();
          studio.confirmClose(stage::close);
        });
    stage.setOnHiding(event -> WindowPlace.save(stage, studio.memory()));
    stage.setOnHidden(
        event -> {
          studio.close();
          closed.complete(studio.memory());
        });
    WindowPlace.show(stage, studio.memory());
    studio.focusConsole();
  }
}
