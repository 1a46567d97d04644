package org.twinline.bench.widget;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.jspecify.annotations.Nullable;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.emulator.CursorStyle;
import org.twinline.fx.ConsoleView;

/** The JavaFX widget. */
final class FxWindow extends Window {
  private volatile Consumer<String> listener = title -> {};
  private @Nullable ConsoleView shown;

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
    view.selectedTextProperty().addListener((text, before, now) -> selectedText = now);
    view.setCursorStyle(CursorStyle.STEADY_BAR);
    shown = view;
    showInCorner(view);
  }

  @Override
  void widen(int pixels) {
    var stage = view().getScene().getWindow();
    stage.setWidth(stage.getWidth() + pixels);
    // GTK complains of a resize that names only the width.
    stage.setHeight(stage.getHeight() + 1);
  }

  @Override
  void perform(ConsoleAction action) {
    view().perform(action);
  }

  @Override
  void find(String text) {
    view().find(text);
  }

  private ConsoleView view() {
    return Objects.requireNonNull(shown);
  }

  @Override
  Optional<Rectangle> boundsOf(CellPosition cell) {
    return view()
        .cellBounds(cell)
        .map(
            box ->
                new Rectangle2D.Double(
                        box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight())
                    .getBounds());
  }

  @Override
  String clipboard() {
    return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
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
