package org.twinline.console.view;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Console;
import org.twinline.console.Transcript;
import org.twinline.console.transcript.StyledText;

/** Copies with colours and saves the transcript, off the UI thread. */
final class Exporter {
  private final Console console;
  private final WidgetToolkit toolkit;

  Exporter(Console console, WidgetToolkit toolkit) {
    this.console = console;
    this.toolkit = toolkit;
  }

  void copyAsHtml(@Nullable Span selection) {
    StyledText content =
        selection == null
            ? StyledText.all(console.emulator())
            : StyledText.part(
                console.emulator(), selection.start().line(), selection.end().line(), selection);
    inBackground(
        () -> {
          String text = content.text();
          String html = content.html();
          toolkit.runLater(() -> toolkit.setClipboard(text, html));
        });
  }

  void save() {
    toolkit
        .askWhereToSave("Save as text, or as HTML with .html", "console.txt")
        .ifPresent(file -> inBackground(() -> saveTo(file)));
  }

  private void saveTo(Path file) {
    try {
      Transcript.of(console).save(file);
    } catch (IOException problem) {
      toolkit.runLater(() -> toolkit.showError("Cannot save the transcript: " + problem));
    }
  }

  /** The thread is no daemon, so that a file is written whole even if the application ends. */
  private static void inBackground(Runnable task) {
    var thread = new Thread(task, "twinline-transcript");
    thread.setDaemon(false);
    thread.start();
  }
}
