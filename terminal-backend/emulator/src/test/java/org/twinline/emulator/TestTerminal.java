package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** An emulator that records its events. In its texts {@code ␛} stands for ESC. */
final class TestTerminal implements EmulatorListener {
  final Emulator emulator;
  final List<String> events = new ArrayList<>();
  private final StringBuilder replies = new StringBuilder();

  TestTerminal(Emulator.Builder builder) {
    emulator = builder.listener(this).build();
  }

  /** Returns a terminal with every permission. */
  static TestTerminal terminal(int columns, int rows) {
    return new TestTerminal(
        Emulator.builder(columns, rows).permissions(EnumSet.allOf(Permission.class)));
  }

  static String visible(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).replace('\033', '␛');
  }

  TestTerminal write(String output) {
    emulator.write(output.replace('␛', '\033'));
    return this;
  }

  TestTerminal resize(int columns, int rows) {
    emulator.resize(columns, rows);
    return this;
  }

  /** Writes output, and returns the replies to it. */
  String ask(String output) {
    replies.setLength(0);
    write(output);
    return replies.toString();
  }

  Line row(int row) {
    return emulator.frame().lines().get(row);
  }

  /** Returns the rows with slashes between, less the empty ones at the end, and ‸ at the cursor. */
  String screen() {
    var rows = new StringJoiner("/");
    for (int row = 0; row < emulator.rows(); row++) {
      Line line = row(row);
      int split = emulator.cursorColumn();
      rows.add(
          row == emulator.cursorRow()
              ? line.text(0, split) + "‸" + line.text(split, emulator.columns()).stripTrailing()
              : line.text());
    }
    return rows.toString().replaceFirst("/+$", "");
  }

  /** Returns the scrollback and the screen as unwrapped text. */
  String text() {
    var text = new StringBuilder();
    for (long n = emulator.firstLine(); emulator.line(n).isPresent(); n++) {
      Line line = emulator.line(n).orElseThrow();
      text.append(line.text(0, line.length())).append(line.wrapped() ? "" : "\n");
    }
    return text.toString()
        .lines()
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }

  void shows(String expected) {
    assertThat(screen()).isEqualTo(expected);
  }

  @Override
  public void reply(byte[] bytes) {
    replies.append(visible(bytes));
  }

  @Override
  public void bell() {
    events.add("bell");
  }

  @Override
  public void titleChanged(String title) {
    events.add("title " + title);
  }

  @Override
  public void workingDirectoryChanged(String uri) {
    events.add("folder " + uri);
  }

  @Override
  public void pictureRefused(String reason) {
    events.add("refused " + reason);
  }

  @Override
  public void wasReset() {
    events.add("reset");
  }

  @Override
  public void copyToClipboard(String text) {
    events.add("copy " + text);
  }

  @Override
  public void clipboardRequested(Consumer<String> answer) {
    answer.accept("secret");
  }

  @Override
  public void resized(int columns, int rows) {
    events.add("resized " + columns + "x" + rows);
  }

  @Override
  public void moveRequested(int x, int y) {
    events.add("move " + x + "," + y);
  }

  @Override
  public void iconifyRequested(boolean iconified) {
    events.add("iconify " + iconified);
  }
}
