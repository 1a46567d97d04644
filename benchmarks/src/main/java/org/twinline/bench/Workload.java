package org.twinline.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Kinds of program output for a screen of 120 by 40 cells. Every run gets the same bytes. */
public enum Workload {
  /** A plain log. */
  ASCII,
  /** Ten words a line, each in its own basic, indexed or direct colour. */
  SGR,
  /** Chinese, Japanese, Korean and emoji. */
  WIDE,
  /** A full-screen program that draws every row anew, in colour. */
  REDRAW;

  public static final int COLUMNS = 120;
  public static final int ROWS = 40;

  /** A frame of a screen that shows 60 a second. */
  public static final double FRAME_MILLIS = 1000.0 / 60;

  private static final int SIZE = 8_000_000;
  private static final int FIELD = 28;
  private static final Pattern ESCAPES = Pattern.compile("\033\\[[0-9;]*[A-Za-z]");
  private static final List<String> WORDS =
      List.of(
          "request", "token", "queue", "cache", "user", "commit", "stream", "buffer", "index",
          "compile", "worker", "socket", "session", "thread", "parser", "timeout");

  /** Returns 8 MB of output. */
  public byte[] bytes() {
    var random = new Random(0);
    var bytes = new ByteArrayOutputStream();
    while (bytes.size() < SIZE) {
      bytes.writeBytes(piece(random).getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Returns about a thousand lines to print in turn, without their line breaks. */
  public List<String> lines() {
    var random = new Random(0);
    return Stream.generate(() -> piece(random).stripTrailing()).limit(997).toList();
  }

  /** Returns a line with its line break, or a whole frame. */
  public String piece(Random random) {
    return switch (this) {
      case ASCII ->
          String.format(
              Locale.ROOT,
              "12:%02d:%02d INFO %s\r\n",
              random.nextInt(60),
              random.nextInt(60),
              words(random, random.nextInt(50, 81)));
      case SGR -> colouredLine(random);
      case WIDE -> wideLine(random);
      case REDRAW -> frame(random, COLUMNS, ROWS);
    };
  }

  /** Returns the rows that any terminal must show after this workload's bytes. */
  public List<String> finalScreen(byte[] bytes) {
    String output = new String(bytes, UTF_8);
    if (this == REDRAW) {
      return rowsOfFrame(output.substring(output.lastIndexOf("\033[1;1H")));
    }
    List<String> lines = List.of(output.split("\r\n", -1));
    return lines.subList(lines.size() - ROWS, lines.size()).stream().map(Workload::plain).toList();
  }

  /** Returns the text of each row of a {@link #frame}. */
  public static List<String> rowsOfFrame(String frame) {
    List<String> rows = new ArrayList<>();
    frame.replace("\033[K", "\n").lines().forEach(row -> rows.add(plain(row)));
    return rows;
  }

  /** Returns a line as it reads on the screen. */
  public static String plain(String line) {
    return ESCAPES.matcher(line).replaceAll("").stripTrailing();
  }

  public static String word(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  /** Returns words, cut off at a length. */
  public static String words(Random random, int length) {
    var text = new StringBuilder();
    while (text.length() < length) {
      text.append(word(random)).append(' ');
    }
    return text.substring(0, length);
  }

  /** Returns the output that draws every row of a screen, in fields of their own colours. */
  public static String frame(Random random, int columns, int rows) {
    var frame = new StringBuilder();
    for (int row = 1; row <= rows; row++) {
      frame.append("\033[").append(row).append(";1H");
      for (int field = 0; field < columns / FIELD; field++) {
        frame.append("\033[38;5;").append(random.nextInt(256));
        frame.append(";48;5;").append(random.nextInt(232, 240)).append('m');
        frame.append(words(random, FIELD));
      }
      frame.append("\033[0m\033[K");
    }
    return frame.toString();
  }

  private static String colouredLine(Random random) {
    var line = new StringJoiner(" ", "", "\r\n");
    for (int i = 0; i < 10; i++) {
      String style =
          switch (random.nextInt(3)) {
            case 0 -> "014".charAt(random.nextInt(3)) + ";3" + random.nextInt(8);
            case 1 -> "38;5;" + random.nextInt(256);
            default ->
                "38;2;"
                    + random.nextInt(256)
                    + ";"
                    + random.nextInt(256)
                    + ";"
                    + random.nextInt(256);
          };
      line.add("\033[" + style + "m" + word(random) + "\033[0m");
    }
    return line.toString();
  }

  private static String wideLine(Random random) {
    var line = new StringBuilder();
    for (int i = 0; i < 42; i++) {
      int percent = random.nextInt(100);
      if (percent < 55) {
        line.appendCodePoint(random.nextInt(0x4e00, 0x9fa0));
      } else if (percent < 70) {
        line.appendCodePoint(random.nextInt(0x3041, 0x3096));
      } else if (percent < 80) {
        line.appendCodePoint(random.nextInt(0xac00, 0xd7a3));
      } else {
        line.appendCodePoint(percent < 90 ? random.nextInt(0x1f600, 0x1f64f) : ' ');
      }
    }
    return line.append("\r\n").toString();
  }
}
