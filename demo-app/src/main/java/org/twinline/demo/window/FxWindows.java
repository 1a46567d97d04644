package org.twinline.demo.window;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.twinline.console.Console;
import org.twinline.demo.Windows;
import org.twinline.fx.ConsoleView;

/** A console in a JavaFX stage. */
public final class FxWindows extends ConsoleWindows {
  private FxWindows() {}

  /** Starts JavaFX, or fails with the reason. */
  public static Windows start() {
    FxThread.start();
    return new FxWindows();
  }

  @Override
  Runnable show(Console console, String name) {
    Stage stage = FxThread.call(() -> open(console, name));
    // The JVM must not exit while JavaFX still has a window to render.
    return () -> FxThread.run(stage::close);
  }

  private Stage open(Console console, String name) {
    var view = new ConsoleView(console);
    view.setCompletionPopup(hasCompletionPopup());
    var stage = new Stage();
    stage.setScene(new Scene(view));
    stage.titleProperty().bind(view.titleProperty().map(title -> title(name, title)));
    stage.setOnHidden(event -> console.close());
    Runnable follow = () -> Platform.runLater(stage::sizeToScene);
    view.prefColumnCountProperty().subscribe((before, now) -> follow.run());
    view.prefRowCountProperty().subscribe((before, now) -> follow.run());
    stage.show();
    // Under openbox, JavaFX opens its first window at 200 by 200 pixels whatever the scene's size.
    follow.run();
    view.requestFocus();
    return stage;
  }
}
