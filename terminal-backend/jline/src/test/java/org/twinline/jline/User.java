package org.twinline.jline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.twinline.console.Console;

/** Types at a console, and waits for what it should show. */
class User {
  final Console console;
  private final Consumer<String> keyboard;

  User(Console console) {
    this(console, console::type);
  }

  User(Console console, Consumer<String> keyboard) {
    this.console = console;
    this.keyboard = keyboard;
  }

  User types(String keys) {
    keyboard.accept(keys);
    return this;
  }

  User sees(String text) {
    return until(text, () -> rows().stream().anyMatch(row -> row.contains(text)));
  }

  /** Waits until the cursor stands just after a text, in a row that holds nothing before it. */
  User isAt(String start) {
    return until("the cursor after \"" + start + "\"", () -> beforeCursor().equals(start));
  }

  User isAfter(String end) {
    return until("the cursor after \"" + end + "\"", () -> beforeCursor().endsWith(end));
  }

  List<String> rows() {
    return IntStream.range(0, console.size().rows())
        .mapToObj(row -> console.emulator().rowText(row).stripTrailing())
        .toList();
  }

  private String beforeCursor() {
    int column = console.emulator().cursorColumn();
    String row = console.emulator().rowText(console.emulator().cursorRow());
    return (row + " ".repeat(column)).substring(0, column);
  }

  User until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("patience", 180));
    boolean met;
    while (!(met = condition.getAsBoolean()) && System.nanoTime() < deadline) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
    assertThat(met).as("%s on the screen:%n%s", what, String.join("\n", rows()).strip()).isTrue();
    return this;
  }
}
