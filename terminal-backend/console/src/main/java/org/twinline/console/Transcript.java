package org.twinline.console;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.twinline.console.transcript.StyledText;

/**
 * A copy of all that a console shows: the scrollback and the screen, or a full-screen program's
 * screen alone. Wrapped rows are joined and tabs are kept. Immutable.
 */
public final class Transcript {
  private static final String HTML_START =
      "<!DOCTYPE html>\n<html>\n<head><meta charset=\"utf-8\"><title>Transcript</title></head>\n<body>\n";
  private static final String HTML_END = "\n</body>\n</html>\n";

  private final StyledText content;

  private Transcript(StyledText content) {
    this.content = content;
  }

  /** Copies a console's text as it is now. Any thread may, and it is quick at any length. */
  public static Transcript of(Console console) {
    return new Transcript(StyledText.all(console.emulator()));
  }

  /** Returns the plain text, with {@code \n} after each line. */
  public String text() {
    return content.text();
  }

  /**
   * Returns an HTML document in the console's colours. Output stays text: it adds no markup or
   * link.
   */
  public String html() {
    return HTML_START + content.html() + HTML_END;
  }

  /**
   * Writes a file in UTF-8: HTML if its name ends in {@code .html} or {@code .htm}, or else text.
   *
   * @throws IOException if the file cannot be written
   */
  public void save(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    try (Writer out = Files.newBufferedWriter(file)) {
      if (name.endsWith(".html") || name.endsWith(".htm")) {
        out.write(HTML_START);
        content.writeHtml(out);
        out.write(HTML_END);
      } else {
        content.writeText(out);
      }
    }
  }
}
