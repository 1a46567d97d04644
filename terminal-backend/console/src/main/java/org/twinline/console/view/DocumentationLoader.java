package org.twinline.console.view;

import org.jspecify.annotations.Nullable;
import org.twinline.console.device.Background;
import org.twinline.console.device.Callbacks;
import org.twinline.readline.completion.Candidate;

/**
 * Fetches candidates' documentation off the UI thread, one at a time, passing over those left
 * behind.
 */
final class DocumentationLoader {
  /** A longer text would take the toolkit too long to lay out. */
  private static final int MAX_LENGTH = 20_000;

  private final Callbacks callbacks;
  private final Runnable loaded;
  private @Nullable Candidate wanted;
  private @Nullable Candidate described;
  private String text = "";
  private boolean working;

  DocumentationLoader(Callbacks callbacks, Runnable loaded) {
    this.callbacks = callbacks;
    this.loaded = loaded;
  }

  /**
   * Returns a candidate's documentation if it has come. Until then the pane is blank, or stays
   * hidden.
   */
  synchronized String of(Candidate candidate) {
    wanted = candidate;
    if (candidate.equals(described)) {
      return text;
    }
    if (!working) {
      working = true;
      Background.start("twinline-documentation", this::work);
    }
    return text.isEmpty() ? "" : " ";
  }

  private void work() {
    for (Candidate candidate = next(); candidate != null; candidate = next()) {
      String found = callbacks.call(candidate::documentation, "");
      synchronized (this) {
        described = candidate;
        text = found.length() > MAX_LENGTH ? found.substring(0, MAX_LENGTH) + "…" : found;
      }
      loaded.run();
    }
  }

  private synchronized @Nullable Candidate next() {
    working = wanted != null && !wanted.equals(described);
    return working ? wanted : null;
  }
}
