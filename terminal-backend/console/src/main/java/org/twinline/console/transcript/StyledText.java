package org.twinline.console.transcript;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Contents;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Line;
import org.twinline.emulator.Palette;
import org.twinline.emulator.Style;

/** Some of an emulator's text as it was written: wrapped rows are joined, and tabs are kept. */
public final class StyledText {
  /** Which cells of a line to take. */
  public interface Columns {
    int from(long line);

    int to(long line);

    /** Returns whether each row is a line of its own, even if it was wrapped. */
    boolean block();
  }

  /** Takes text of one style. */
  private interface Receiver {
    void accept(String text, Style style) throws IOException;
  }

  private interface Form {
    void writeTo(Appendable out) throws IOException;
  }

  private final Palette palette;
  private final Contents contents;
  private final long first;
  private final long last;
  private final @Nullable Columns columns;

  private StyledText(Emulator emulator, long from, long to, @Nullable Columns columns) {
    palette = emulator.frame().palette();
    contents = emulator.contents();
    first = Math.max(from, contents.firstLine());
    last = Math.min(to, contents.firstLine() + contents.lines().size() - 1);
    this.columns = columns;
  }

  /** Copies the scrollback and the screen, as far as the last line that has text. */
  public static StyledText all(Emulator emulator) {
    return new StyledText(emulator, Long.MIN_VALUE, Long.MAX_VALUE, null);
  }

  /** Copies a part of some lines. */
  public static StyledText part(Emulator emulator, long first, long last, Columns columns) {
    return new StyledText(emulator, first, last, columns);
  }

  public String text() {
    return string(this::writeText);
  }

  public String html() {
    return string(this::writeHtml);
  }

  public void writeText(Appendable out) throws IOException {
    read((text, style) -> out.append(text));
  }

  /** Writes one {@code pre} element. The text can add no markup, and links stay text. */
  public void writeHtml(Appendable out) throws IOException {
    // A parser drops a line break straight after the tag, so the text's own first one needs a
    // shield.
    out.append("<pre style=\"color:")
        .append(hex(palette.foreground()))
        .append(";background-color:")
        .append(hex(palette.background()))
        .append(";white-space:pre-wrap;padding:6px\">\n");
    read(
        (plain, style) -> {
          String text = plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
          String css = css(style);
          out.append(css.isEmpty() ? text : "<span style=\"" + css + "\">" + text + "</span>");
        });
    out.append("</pre>");
  }

  private static String string(Form form) {
    var out = new StringBuilder();
    try {
      form.writeTo(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  private void read(Receiver receiver) throws IOException {
    if (columns == null) {
      readAll(receiver);
      return;
    }
    for (long number = first; number <= last; number++) {
      Line line = line(number);
      readCells(line, columns.from(number), columns.to(number), receiver);
      if (number < last && (columns.block() || !line.wrapped())) {
        receiver.accept("\n", Style.PLAIN);
      }
    }
  }

  private void readAll(Receiver receiver) throws IOException {
    long end = last;
    while (end >= first && endOfText(line(end)) == 0) {
      end--;
    }
    for (long number = first; number <= end; number++) {
      Line line = line(number);
      readCells(line, 0, number == end ? endOfText(line) : Integer.MAX_VALUE, receiver);
      if (number == end || !line.wrapped()) {
        receiver.accept("\n", Style.PLAIN);
      }
    }
  }

  private Line line(long number) {
    return contents.line(number).orElseThrow();
  }

  /** Returns where the last run of one style ends that is not blank, or 0 if all are. */
  private static int endOfText(Line line) {
    int end = 0;
    for (int column = 0; column < line.length(); column = line.runEnd(column)) {
      end = line.text(column, line.runEnd(column)).isBlank() ? end : line.runEnd(column);
    }
    return end;
  }

  private static void readCells(Line line, int from, int to, Receiver receiver) throws IOException {
    int end = Math.min(to, line.length());
    for (int column = from; column < end; ) {
      int next = Math.min(end, line.runEnd(column));
      receiver.accept(line.textWithTabs(column, next), line.style(column));
      column = next;
    }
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
