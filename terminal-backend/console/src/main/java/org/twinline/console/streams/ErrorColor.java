package org.twinline.console.streams;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Colours standard error. Each piece leaves the rendition as it found it, so neither stream's
 * colours leak into the other, and the stream's own colours carry on into its next piece.
 */
public final class ErrorColor {
  private static final String RED = "\033[31m";
  private static final String PUSH = "\033[#{\033[0;31m";

  /** A player of recordings may not know the stack, so the rendition is reset as well. */
  private static final String POP = "\033[m\033[#}";

  private static final Pattern SGR = Pattern.compile("\033\\[([0-9;:]*)m");
  private static final int MAX_CARRIED = 200;

  private String carried = "";

  private ErrorColor() {}

  /** Returns a sink that colours each piece of one stream, and passes it on. */
  public static Consumer<String> before(Consumer<String> sink) {
    var color = new ErrorColor();
    return text -> sink.accept(color.apply(text));
  }

  private String apply(String text) {
    // What follows the last line break may become a prompt, which has to stand by itself.
    int lastLine = text.lastIndexOf('\n') + 1;
    String lines = lastLine == 0 ? "" : wrap(text.substring(0, lastLine - 1)) + "\n";
    return lastLine == text.length() ? lines : lines + wrap(text.substring(lastLine));
  }

  private String wrap(String text) {
    String opening = PUSH + carried;
    if (text.indexOf('\033') < 0) {
      return opening + text + POP;
    }
    return opening + SGR.matcher(text).replaceAll(sgr -> follow(sgr.group(), sgr.group(1))) + POP;
  }

  private String follow(String sequence, String parameters) {
    boolean reset = parameters.matches("0*");
    String sent = reset || parameters.equals("39") ? sequence + RED : sequence;
    carried = reset ? "" : carried + sent;
    if (carried.length() > MAX_CARRIED) {
      int cut = carried.indexOf('\033', carried.length() - MAX_CARRIED);
      carried = cut < 0 ? "" : carried.substring(cut);
    }
    return Matcher.quoteReplacement(sent);
  }
}
