package org.twinline.examples.fxml;

import java.io.IOException;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.twinline.fx.ConsoleView;
import org.twinline.readline.Readline;
import org.twinline.readline.settings.Setting;

/** Loads a window from {@code console.fxml}, and answers each line backwards until Ctrl-D. */
public final class FxmlConsole extends Application {
  public static void main(String[] arguments) {
    launch(arguments);
  }

  @Override
  public void start(Stage stage) throws IOException {
    var loader = new FXMLLoader(FxmlConsole.class.getResource("console.fxml"));
    Parent window = loader.load();
    var view = (ConsoleView) Objects.requireNonNull(loader.getNamespace().get("console"));

    Readline readline = Readline.builder(view.terminal()).set(Setting.DESKTOP_KEYS, true).open();
    readline.println("Type something, and it comes back mirrored.");
    readline
        .onLine("> ", line -> readline.println(new StringBuilder(line).reverse().toString()))
        .thenRun(Platform::exit)
        .exceptionally(
            failure -> {
              Platform.exit();
              return null;
            });

    stage.setScene(new Scene(window));
    stage.setTitle("Twinline in FXML");
    stage.setMinWidth(560);
    stage.setMinHeight(260);
    stage.show();
    view.requestFocus();
  }
}
