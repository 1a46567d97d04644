package org.twinline.console.transcript;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;
import org.twinline.emulator.Palette;
import org.twinline.emulator.Style;

/** Some of an emulator's text as it was written: wrapped rows are joined, and tabs are kept. */
public final class StyledText {
  /** Which cells of a line to take. */
  public interface Columns {
    int from(long line);

    int to(long line);
  }

  private record Piece(String text, Style style) {}

  private final Palette palette;
  private final List<Piece> pieces = new ArrayList<>();

  private StyledText(Palette palette) {
    this.palette = palette;
  }

  /** Reads the scrollback and the screen, and ends the last line that has text. */
  public static StyledText all(Emulator emulator) {
    while (true) {
      Frame frame = emulator.frame();
      var read = new StyledText(frame.palette());
      for (long number = frame.firstLine();
          number < frame.screenLine() + frame.lines().size();
          number++) {
        Optional<Line> line =
            number < frame.screenLine()
                ? emulator.line(number)
                : Optional.of(frame.lines().get((int) (number - frame.screenLine())));
        line.ifPresent(row -> read.add(row, 0, Integer.MAX_VALUE, !row.wrapped()));
      }
      // A change of width gives the lines other numbers, and then the reading starts again.
      if (emulator.frame().layout() == frame.layout()) {
        read.dropBlankEnd();
        return read;
      }
    }
  }

  /** Reads a part of some lines. In a block each row is a line of its own. */
  public static StyledText part(
      Emulator emulator, long first, long last, Columns columns, boolean block) {
    var read = new StyledText(emulator.frame().palette());
    for (long number = Math.max(first, emulator.firstLine()); number <= last; number++) {
      Line line = emulator.line(number).orElse(null);
      if (line != null) {
        read.add(
            line,
            columns.from(number),
            columns.to(number),
            number < last && (block || !line.wrapped()));
      }
    }
    return read;
  }

  private void add(Line line, int from, int to, boolean endsLine) {
    int end = Math.min(to, line.length());
    for (int column = from; column < end; column = line.runEnd(column)) {
      pieces.add(
          new Piece(
              line.textWithTabs(column, Math.min(end, line.runEnd(column))), line.style(column)));
    }
    if (endsLine) {
      pieces.add(new Piece("\n", Style.PLAIN));
    }
  }

  private void dropBlankEnd() {
    while (!pieces.isEmpty() && pieces.get(pieces.size() - 1).text().isBlank()) {
      pieces.remove(pieces.size() - 1);
    }
    if (!pieces.isEmpty()) {
      pieces.add(new Piece("\n", Style.PLAIN));
    }
  }

  public String text() {
    return pieces.stream().map(Piece::text).collect(Collectors.joining());
  }

  /** Returns one {@code pre} element. The text can add no markup, and links stay text. */
  public String html() {
    // A parser drops a line break straight after the tag, so the text's own first one needs a
    // shield.
    var html =
        new StringBuilder(
            "<pre style=\"color:"
                + hex(palette.foreground())
                + ";background-color:"
                + hex(palette.background())
                + ";white-space:pre-wrap;padding:6px\">\n");
    for (Piece piece : pieces) {
      String text = piece.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      String css = css(piece.style());
      html.append(css.isEmpty() ? text : "<span style=\"" + css + "\">" + text + "</span>");
    }
    return html.append("</pre>").toString();
  }

  private String css(Style style) {
    var css = new StringJoiner(";");
    if (palette.foreground(style) != palette.foreground()) {
      css.add("color:" + hex(palette.foreground(style)));
    }
    if (palette.background(style) != palette.background()) {
      css.add("background-color:" + hex(palette.background(style)));
    }
    if (style.has(Style.Attribute.BOLD)) {
      css.add("font-weight:bold");
    }
    if (style.has(Style.Attribute.ITALIC)) {
      css.add("font-style:italic");
    }
    String lines =
        (style.underline() == Style.Underline.NONE ? "" : " underline")
            + (style.has(Style.Attribute.CROSSED_OUT) ? " line-through" : "")
            + (style.has(Style.Attribute.OVERLINE) ? " overline" : "");
    if (!lines.isEmpty()) {
      css.add("text-decoration:" + lines.strip());
    }
    return css.toString();
  }

  private static String hex(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
