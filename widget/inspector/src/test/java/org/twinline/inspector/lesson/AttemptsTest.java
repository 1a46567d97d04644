package org.twinline.inspector.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.twinline.console.Console;

class AttemptsTest {
  @Test
  void aFailedAttemptIsReportedAndTheNextOneRuns() {
    var broken = new AtomicBoolean(true);
    var failure = new CompletableFuture<Throwable>();
    var progress = new CompletableFuture<Attempts.Progress>();
    Runnable clearLog =
        () -> {
          if (broken.getAndSet(false)) {
            throw new AssertionError("no log");
          }
        };
    try (var console = new Console()) {
      var attempts = new Attempts(console, event -> {}, clearLog);
      Lesson lesson = LessonFile.builtIn().get(0);
      attempts.start(lesson, progress::complete, failure::complete);
      assertThat(failure).succeedsWithin(Duration.ofMinutes(1)).asString().contains("no log");
      attempts.start(lesson, progress::complete, progress::completeExceptionally);
      assertThat(progress)
          .succeedsWithin(Duration.ofMinutes(1))
          .isEqualTo(
              new Attempts.Progress(List.of(), lesson.start(), lesson.cursor(), false, false));
    }
  }
}
