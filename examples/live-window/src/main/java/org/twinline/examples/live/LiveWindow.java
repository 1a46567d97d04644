package org.twinline.examples.live;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.stage.Stage;
import org.twinline.fx.ConsoleView;
import org.twinline.repl.JavaRepl;

/** A drawing above a Java REPL that has the drawing's own objects. */
public final class LiveWindow extends Application {
  private static final String WELCOME =
      """
      import javafx.scene.control.*;
      import javafx.scene.paint.*;
      import javafx.scene.shape.*;
      System.out.println(\"""
          You have ball, board and stage. Try:
            ball.setFill(Color.GOLD)
            board.getChildren().add(new Button("Hello"))
            for (int i = 0; ; i++) { ball.setRadius(20 + i % 60); Thread.sleep(20); }
            ball.snapshot(null, null)\""");
      """;

  /** Opens the window. */
  public static void main(String[] arguments) {
    launch(arguments);
  }

  @Override
  public void start(Stage stage) {
    var ball = new Circle(120, 100, 50, Color.CORNFLOWERBLUE);
    var board = new Pane(ball);
    var view = new ConsoleView();
    view.setCompletionPopup(true);
    var split = new SplitPane(board, view);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(0.3);
    stage.setScene(new Scene(split, 860, 640));

    stage.setTitle("Twinline live window");
    stage.setOnHidden(event -> view.console().close());
    stage.show();
    // Some window managers ignore a size that JavaFX asks for before the window shows.
    stage.setWidth(860);
    stage.setHeight(680);
    view.requestFocus();

    JavaRepl repl =
        JavaRepl.on(view.terminal())
            .bind("ball", ball)
            .bind("board", board)
            .bind("stage", stage)
            .runOn(Platform::runLater)
            .startup(WELCOME);
    repl.start()
        .thenRunAsync(stage::close, Platform::runLater)
        .exceptionally(
            failure -> {
              Platform.exit();
              return null;
            });
  }
}
