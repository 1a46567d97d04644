package org.twinline.bench.tty;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.TerminalBuilder;

/** The same program on JLine. */
public final class JLineEcho {
  private JLineEcho() {}

  public static void main(String[] arguments) throws IOException {
    echo(builder().build());
  }

  /** Spares JLine its provider search, its terminal probe and {@code !} expansion. */
  static LineReaderBuilder builder() throws IOException {
    return LineReaderBuilder.builder()
        .terminal(
            TerminalBuilder.builder().system(true).provider("jni").graphemeCluster(false).build())
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
  }

  static void echo(LineReader reader) {
    try {
      while (true) {
        reader.getTerminal().writer().println("read: " + reader.readLine("> "));
      }
    } catch (EndOfFileException end) {
      System.exit(0);
    }
  }
}
