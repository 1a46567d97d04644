package org.twinline.demo.window;

import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import org.twinline.demo.Failure;

/** Opens the links that the user clicks. */
public final class Browser {
  /** A program's output chooses the link, and other schemes can start local programs. */
  private static final Set<String> SCHEMES = Set.of("http", "https");

  private Browser() {}

  /** Opens a web address in the background, or says on standard error why it did not. */
  public static void open(String link) {
    var thread = new Thread(() -> browse(link), "twinline-browser");
    thread.setDaemon(true);
    thread.start();
  }

  private static void browse(String link) {
    try {
      var uri = new URI(link);
      if (uri.getScheme() == null || !SCHEMES.contains(uri.getScheme().toLowerCase(Locale.ROOT))) {
        throw new URISyntaxException(link, "only http and https links are opened");
      }
      Desktop.getDesktop().browse(uri);
    } catch (URISyntaxException | IOException | UnsupportedOperationException problem) {
      System.err.println(
          "twinline: cannot open the link: " + Failure.oneLine("" + problem.getMessage()));
    }
  }
}
