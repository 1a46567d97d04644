package org.twinline.bench.tty;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/**
 * The same program on JLine, spared the provider search, terminal probe and {@code !} expansion.
 */
public final class JLineEcho {
  private JLineEcho() {}

  public static void main(String[] arguments) throws IOException {
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).provider("jni").graphemeCluster(false).build()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      while (true) {
        terminal.writer().println("read: " + reader.readLine("> "));
      }
    } catch (EndOfFileException end) {
      System.exit(0);
    }
  }
}
