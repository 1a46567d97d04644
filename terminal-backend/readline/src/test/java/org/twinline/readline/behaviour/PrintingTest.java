package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.emulator.Emulator;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

@Timeout(60)
class PrintingTest {
  @Test
  void outputAppearsAboveThePromptAndTheLineComesBack() {
    Typist typist =
        new Typist(new FakeTerminal(10, 8))
            .request(ReadRequest.prompt("top\n> "))
            .typing("0123456789<M-b><C-f>");
    typist.readline().println("news");
    typist
        .shows("news", "top", "> 01234567", "89")
        .cursorAt(2, 3)
        .typing("<RET>")
        .accepted("0123456789");
  }

  @Test
  void eachPrintBringsBackTheLineAsItIsNow() {
    Typist typist = new Typist().typing("ab");
    typist.readline().println("1");
    typist.typing("c").readline().println("2");
    typist.shows("1", "2", "> abc").cursorAt(2, 5);
    typist.typing("<C-a>").readline().println("3");
    typist.shows("1", "2", "3", "> abc").cursorAt(3, 2);
    typist.typing("<C-d>").readline().println("4");
    typist.shows("1", "2", "3", "4", "> bc").cursorAt(4, 2);
  }

  @Test
  void aLinePrintedInPiecesIsJoined() {
    Typist typist = new Typist().typing("x");
    typist.readline().print("Working");
    typist.shows("Working", "> x");
    typist.readline().println(" done");
    typist.shows("Working done", "> x");
    typist.readline().print("more");
    typist.typing("<RET>").shows("Working done", "more", "> x", ">");
  }

  @Test
  void printedTextStaysTextUnlessItIsTrusted() {
    Typist typist = new Typist();
    typist.readline().println("a\033]0;title\007\r\nb\rc");
    typist.readline().printAnsi(TextStyle.PLAIN.bold().apply("bold\033") + "\n");
    typist.shows("a^[]0;title^G", "b^Mc", "bold^[");
  }

  @Test
  void aThousandReadsUnderConstantPrintingShowOnePromptEach() throws Exception {
    var terminal = new FakeTerminal(40, 10);
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    var printed = new AtomicInteger();
    try (Readline readline = Readline.builder(terminal).withoutInputrc().open()) {
      var done = new AtomicBoolean();
      var printer =
          new Thread(
              () -> {
                while (!done.get()) {
                  if (printed.get() < 8 * lines.size() + 8) {
                    readline.println("noise " + printed.getAndIncrement());
                  } else {
                    Thread.yield();
                  }
                }
              });
      printer.start();
      for (int i = 0; i < 1000; i++) {
        terminal.send("line " + i + "\r");
        lines.add(readline.readLine("> "));
      }
      done.set(true);
      printer.join();
    }
    Emulator emulator = terminal.emulator();
    List<String> rows = new ArrayList<>();
    for (long row = emulator.firstLine();
        row < emulator.screenLine() + emulator.cursorRow();
        row++) {
      rows.add(emulator.line(row).orElseThrow().text());
    }
    assertThat(lines)
        .isEqualTo(Stream.iterate(0, i -> i + 1).limit(1000).map(i -> "line " + i).toList());
    assertThat(rows.stream().filter(row -> !row.startsWith("noise")))
        .isEqualTo(lines.stream().map(line -> "> " + line).toList());
    assertThat(rows.stream().filter(row -> row.matches("noise \\d+")))
        .hasSize(printed.get())
        .isNotEmpty();
  }
}
