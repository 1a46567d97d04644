package org.twinline.examples.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.twinline.fx.ConsoleView;

class LiveWindowTest {
  private ConsoleView view;
  private Circle ball;

  private static <T> T onUiThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater)
        .orTimeout(1, TimeUnit.MINUTES)
        .join();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(1)).until(condition);
  }

  private void shows(String text) {
    await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertThat(screen()).contains(text));
  }

  private String screen() {
    return String.join(
        "\n",
        IntStream.range(0, view.console().size().rows())
            .mapToObj(view.console().emulator()::rowText)
            .toList());
  }

  /** Keys come on the UI thread, as real ones do. */
  private void type(String keys) {
    Platform.runLater(() -> view.console().type(keys));
  }

  private void enter(String entry) {
    until(() -> screen().stripTrailing().endsWith("java>"));
    type(entry + "\r");
  }

  @Test
  void theReplChangesTheWindowAndCtrlCStopsALoopOnItsThread() throws Exception {
    Stage stage = FxToolkit.registerPrimaryStage();
    FxToolkit.setupApplication(LiveWindow.class);
    view = onUiThread(() -> (ConsoleView) stage.getScene().lookup(".console-view"));
    ball = onUiThread(() -> (Circle) stage.getScene().lookup("Circle"));
    shows("You have ball");

    enter("ball.setFill(Color.GOLD); Thread.currentThread().getName()");
    shows("\"JavaFX Application Thread\"");
    assertThat(onUiThread(ball::getFill)).isEqualTo(Color.GOLD);

    enter("while (true) { ball.setRadius(7); }");
    until(() -> onUiThread(ball::getRadius) == 7);
    type("\003");
    shows("Stopped.");

    enter("ball.snapshot(null, null)");
    shows("an image of 14 x 14");
    enter("/exit");
    until(() -> !stage.isShowing());
  }
}
