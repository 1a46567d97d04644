package org.twinline.demo.studio;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Gives the studio's window the place and size that it had last time. */
final class WindowPlace {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 800;
  private static final int MIN_WIDTH = 780;
  private static final int MIN_HEIGHT = 540;

  private WindowPlace() {}

  /** Shows the window. Some window managers ignore a size that is asked for before that. */
  static void show(Stage stage, StudioMemory memory) {
    stage.setMinWidth(MIN_WIDTH);
    stage.setMinHeight(MIN_HEIGHT);
    stage.show();
    Platform.runLater(() -> restore(stage, memory));
  }

  private static void restore(Stage stage, StudioMemory memory) {
    int width = Math.max(MIN_WIDTH, memory.getNumber("window.width").orElse(WIDTH));
    int height = Math.max(MIN_HEIGHT, memory.getNumber("window.height").orElse(HEIGHT));
    Optional<Integer> x = memory.getNumber("window.x");
    Optional<Integer> y = memory.getNumber("window.y");
    // The screen that it was on may be gone.
    Rectangle2D screen =
        Screen.getScreensForRectangle(x.orElse(0), y.orElse(0), width, height).stream()
            .filter(found -> x.isPresent())
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();

    stage.setWidth(Math.min(width, screen.getWidth()));
    stage.setHeight(Math.min(height, screen.getHeight()));
    if (x.isPresent() && y.isPresent()) {
      stage.setX(
          Math.max(screen.getMinX(), Math.min(x.get(), screen.getMaxX() - stage.getWidth())));
      stage.setY(
          Math.max(screen.getMinY(), Math.min(y.get(), screen.getMaxY() - stage.getHeight())));
    } else {
      stage.centerOnScreen();
    }
    stage.setMaximized(memory.get("window.maximized").filter("true"::equals).isPresent());
  }

  /** A maximized window keeps the size that was saved before, to go back to. */
  static void save(Stage stage, StudioMemory memory) {
    Map<String, String> entries = new HashMap<>();
    entries.put("window.maximized", String.valueOf(stage.isMaximized()));
    if (!stage.isMaximized() && !stage.isIconified()) {
      Map.of(
              "x",
              stage.getX(),
              "y",
              stage.getY(),
              "width",
              stage.getWidth(),
              "height",
              stage.getHeight())
          .forEach(
              (name, value) -> entries.put("window." + name, String.valueOf(Math.round(value))));
    }
    memory.save(entries);
  }
}
