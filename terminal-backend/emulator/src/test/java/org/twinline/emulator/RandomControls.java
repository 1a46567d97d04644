package org.twinline.emulator;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes text and control sequences, with parameters near the edges of a small screen. */
final class RandomControls {
  static final int COLUMNS = 12;
  static final int ROWS = 6;

  /**
   * {@code r} is a row, {@code c} a column, {@code n} a count and {@code e} a kind of erasing.
   * {@code R} and {@code C} are never 0 or omitted, which in origin mode makes xterm 379 add the
   * margin to a rectangle twice. {@code p} chooses the kind of protection again, since xterm
   * forgets it when it scrolls.
   */
  private static final List<String> TEMPLATES =
      List.of(
          "\r",
          "\n",
          "\b",
          "\t",
          "\013",
          "\f",
          "\016",
          "\017",
          "␛D",
          "␛E",
          "␛M",
          "␛H",
          "␛6",
          "␛7",
          "␛8",
          "␛9",
          "␛#8",
          "␛[%r;%cH␛VP␛W",
          "␛(0",
          "␛(B",
          "␛)0",
          "␛*0",
          "␛Nq#",
          "␛n",
          "␛[%n@",
          "␛[%nA",
          "␛[%nB",
          "␛[%nC",
          "␛[%nD",
          "␛[%nE",
          "␛[%nF",
          "␛[%cG",
          "␛[%r;%cH",
          "␛[%r;%cH",
          "␛[%r;%cH",
          "␛[%r;%cf",
          "␛[%nI",
          "%p␛[%eJ",
          "%p␛[%eK",
          "%p␛[?%eJ",
          "%p␛[?%eK",
          "␛[%nL",
          "␛[%nM",
          "␛[%nP",
          "␛[%nS",
          "␛[%nT",
          "%p␛[%nX",
          "␛[%nZ",
          "␛[%c`",
          "␛[%na",
          "x␛[%nb",
          "␛[%nb",
          "␛[%rd",
          "␛[%ne",
          "␛[%eg",
          "␛[%r;%rr",
          "␛[%r;%rr",
          "␛[2;4r",
          "␛[?69h␛[%c;%cs",
          "␛[?69h␛[3;9s",
          "␛[?69l",
          "␛[s",
          "␛[u",
          "␛[%n @",
          "␛[%n A",
          "␛[%n'}",
          "␛[%n'~",
          "␛[2\"q",
          "␛[%r;%cH␛[1\"qQ␛[\"q",
          "␛[A␛[!p",
          "␛[4hI␛[4l",
          "␛[?69l␛[4hINSERT␛[4l",
          "␛[?6l␛[43;%r;%c;%r;%c$x",
          "␛[?6l␛[%r;%c;%r;%c;;%r;%c$v",
          "␛[20%h",
          "␛[?6%h",
          "␛[?7%h",
          "␛[?41%h",
          "␛[?45%h",
          "␛[?47%h",
          "␛[?1047%h",
          "␛[?1048%h",
          "␛[?1049%h",
          "␛[m",
          "␛[1m",
          "␛[4;7m",
          "␛[22;27m",
          "␛[44m",
          "␛[48;5;99m",
          "␛[49m",
          "␛[#{",
          "␛[#}",
          "␛[%R;%C;%R;%C$z",
          "%p␛[%R;%C;%R;%C${",
          "␛[42;%R;%C;%R;%C$x",
          "␛[%R;%C;%R;%C;1;%R;%C;1$v",
          "␛[%e*x",
          "␛[%R;%C;%R;%C;1;4$r",
          "␛[%R;%C;%R;%C;0$r",
          "␛[%R;%C;%R;%C;7$t",
          "␛[1\030",
          "␛[2\nC");

  private static final Pattern PLACEHOLDER = Pattern.compile("%(.)");

  /** While a jump scroll is outstanding, xterm 379 erases protected cells. */
  private static final String FINISH_SCROLLING = "␛[?4h␛[?4l";

  private static final String COLOR = "\\[4[48].*m";
  private static final String RESTORE = "␛8|\\[u|104[89]l";

  /**
   * Each run avoids one of these. xterm 379 leaves stale colours after filling a rectangle or
   * restoring a rendition, and in origin mode it restores the cursor to places outside the margins.
   */
  private static final List<Pattern> AVOIDED =
      List.of(
          Pattern.compile("\\$[vxz{]|#}|" + RESTORE),
          Pattern.compile(COLOR + "|" + RESTORE),
          Pattern.compile(COLOR + "|\\?6h"));

  private final Random random;

  RandomControls(long seed) {
    random = new Random(seed);
  }

  List<String> next(int count) {
    Pattern avoided = AVOIDED.get(random.nextInt(AVOIDED.size()));
    return Stream.generate(this::piece)
        .filter(piece -> !avoided.matcher(piece).find())
        .limit(count)
        .toList();
  }

  private String piece() {
    if (random.nextInt(4) == 0) {
      int start = random.nextInt(12);
      return "abcdefghijklmnopqrstuvwxyz".substring(start, start + 1 + random.nextInt(14));
    }
    String template = TEMPLATES.get(random.nextInt(TEMPLATES.size()));
    return PLACEHOLDER.matcher(template).replaceAll(found -> parameter(found.group(1)));
  }

  private String parameter(String kind) {
    return switch (kind) {
      case "h" -> random.nextInt(3) > 0 ? "h" : "l";
      case "p" -> FINISH_SCROLLING + (random.nextBoolean() ? "␛V␛W" : "␛[\"q");
      case "R" -> Integer.toString(1 + random.nextInt(ROWS + 1));
      case "C" -> Integer.toString(1 + random.nextInt(COLUMNS + 1));
      case "r" -> number(ROWS + 1);
      case "c" -> number(COLUMNS + 1);
      case "e" -> number(3);
      default -> number(random.nextBoolean() ? 3 : COLUMNS + 3);
    };
  }

  private String number(int most) {
    return random.nextInt(8) == 0 ? "" : Integer.toString(random.nextInt(most + 1));
  }
}
