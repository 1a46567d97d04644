package org.twinline.inspector.lesson;

import java.util.List;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import org.twinline.fx.ConsoleView;
import org.twinline.inspector.keys.Keystroke;

/**
 * Types a solution into a console, slowly enough to follow. The user's keys are shut out meanwhile.
 */
final class Demonstration {
  /** Longer than {@code keyseq-timeout}, so that vi's Escape takes effect before the next key. */
  private static final Duration PACE = Duration.millis(650);

  private final ConsoleView console;
  private final Timeline keys = new Timeline();

  Demonstration(ConsoleView console) {
    this.console = console;
  }

  void play(List<Keystroke> solution, Runnable then) {
    keys.getKeyFrames().clear();
    Duration time = PACE;
    for (Keystroke key : solution) {
      keys.getKeyFrames()
          .add(new KeyFrame(time, event -> console.console().type(key.bytes().toBytes())));
      time = time.add(PACE);
    }
    keys.getKeyFrames().add(new KeyFrame(time));
    keys.setOnFinished(
        event -> {
          stop();
          then.run();
        });
    console.setEditable(false);
    keys.playFromStart();
  }

  void stop() {
    keys.stop();
    console.setEditable(true);
  }
}
