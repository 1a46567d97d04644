package org.twinline.console;

import java.util.concurrent.CompletableFuture;

/**
 * A source of output that feeds a console in the background: a pty, a process or a playback. It
 * ends by itself with its output, or when it or the console is closed. Only Twinline implements
 * this.
 */
public interface Attachment extends Registration {
  /**
   * Returns a future that completes when the attachment has ended and its output is on the screen.
   * It fails with the {@link java.io.IOException} that ended the output, if one did.
   */
  CompletableFuture<Void> finished();
}
