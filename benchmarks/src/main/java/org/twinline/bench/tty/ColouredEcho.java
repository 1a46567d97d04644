package org.twinline.bench.tty;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.twinline.readline.Highlighter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;
import org.twinline.tty.Tty;

/** Colours each word by its first letter as it is typed, and prints the length of the entry. */
public final class ColouredEcho {
  private static final int COLOURS = 6;

  private interface WordReceiver {
    void word(int start, int end, int colour);
  }

  private ColouredEcho() {}

  private static void findWords(String text, WordReceiver receiver) {
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) <= ' ') {
        if (at > start) {
          receiver.word(start, at, 1 + text.charAt(start) % COLOURS);
        }
        start = at + 1;
      }
    }
  }

  public static void main(String[] arguments) {
    List<TextStyle> styles = new ArrayList<>();
    for (int colour = 0; colour <= COLOURS; colour++) {
      styles.add(TextStyle.PLAIN.sgr("3" + colour));
    }
    Highlighter highlighter =
        text -> {
          List<Highlighter.Span> spans = new ArrayList<>();
          findWords(
              text,
              (start, end, colour) ->
                  spans.add(new Highlighter.Span(start, end, styles.get(colour))));
          return spans;
        };
    try (var readline = Readline.open(Tty.system())) {
      String entry = readline.readLine(ReadRequest.prompt("> ").highlighter(highlighter));
      readline.println("read: " + String.valueOf(entry).length());
      readline.readLine("> ");
    }
  }

  /** The same program on JLine. */
  public static final class OnJline {
    private OnJline() {}

    public static void main(String[] arguments) throws IOException {
      var reader =
          JLineEcho.builder()
              .highlighter(
                  (any, text) -> {
                    var coloured = new AttributedStringBuilder();
                    findWords(
                        text,
                        (start, end, colour) ->
                            coloured
                                .append(
                                    text.substring(coloured.length(), start),
                                    AttributedStyle.DEFAULT)
                                .append(
                                    text.substring(start, end),
                                    AttributedStyle.DEFAULT.foreground(colour)));
                    return coloured.append(text.substring(coloured.length())).toAttributedString();
                  })
              .build();
      reader.getTerminal().writer().println("read: " + reader.readLine("> ").length());
      reader.readLine("> ");
    }
  }
}
