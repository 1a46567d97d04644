package org.twinline.bench.widget;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.twinline.console.Console;
import org.twinline.fx.ConsoleView;

/** The JavaFX widget. */
final class FxWindow extends Window {
  private volatile Consumer<String> listener = title -> {};

  FxWindow(Console console) {
    super(console);
    Platform.startup(() -> {});
  }

  static void showInCorner(Parent root) {
    var stage = new Stage(StageStyle.UNDECORATED);
    stage.setScene(new Scene(root));
    stage.setX(0);
    stage.setY(0);
    stage.show();
  }

  @Override
  void show() {
    var view = new ConsoleView(console);
    // The title changes in the pulse that paints, and a pulse waits for the one before to render.
    view.titleProperty().addListener((title, before, now) -> listener.accept(now));
    showInCorner(view);
  }

  @Override
  void onPainted(Consumer<String> newListener) {
    listener = newListener;
  }

  @Override
  int pixel(int x, int y) {
    Color colour = new Robot().getPixelColor(x, y);
    return (channel(colour.getRed()) << 16)
        | (channel(colour.getGreen()) << 8)
        | channel(colour.getBlue());
  }

  private static int channel(double share) {
    return (int) Math.round(255 * share);
  }

  @Override
  public void execute(Runnable task) {
    Platform.runLater(task);
  }
}
