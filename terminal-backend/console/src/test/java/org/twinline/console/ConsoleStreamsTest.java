package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinline.console.contract.Await.eventually;

import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.twinline.console.streams.TypedInput;
import org.twinline.emulator.CellColor;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Style;
import org.twinline.readline.Readline;

@Timeout(120)
class ConsoleStreamsTest {
  private static final CellColor RED = new CellColor.Indexed(1);

  private final Console console = new Console();
  private final ConsoleStreams streams = console.streams();
  private final PrintStream out = streams.out();
  private final PrintStream err = streams.err();
  private final Scanner scanner = new Scanner(streams.in(), UTF_8);

  @BeforeEach
  void ignoreTheUsersInputrc() {
    streams.setReadline(Readline.builder(console.terminal()).withoutInputrc().open());
  }

  @AfterEach
  void closingLeavesNoThread() {
    console.close();
    Screens.awaitNoThreads();
  }

  private static <T> FutureTask<T> inBackground(Callable<T> work) {
    var task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }

  private Style style(int row, int column) {
    return console.emulator().frame().lines().get(row).style(column);
  }

  @Test
  void aScannerGetsEditingAfterTheProgramsOwnPrompt() {
    out.print("Hello\nName: ");
    console.type("da\001A\005 L\014\r");
    assertThat(scanner.nextLine()).isEqualTo("Ada L");
    assertThat(Screens.text(console)).isEqualTo("Name: Ada L");
  }

  @Test
  void aLineFinishesTheSequenceThatCameBeforeIt() {
    out.print("\033[3");
    out.println("1mred");
    out.println((String) null);
    assertThat(Screens.text(console)).isEqualTo("red\nnull");
    assertThat(style(0, 0).foreground()).isEqualTo(RED);
  }

  @Test
  void oneLongWriteKeepsEveryLineBreak() {
    out.print("\n".repeat(9000) + "é\n".repeat(900) + "end");
    Emulator emulator = console.emulator();
    assertThat(emulator.screenLine() + emulator.cursorRow()).isEqualTo(9900);
    assertThat(Screens.text(console)).isEqualTo("é\n".repeat(23) + "end");
  }

  @Test
  void aPromptInRedStaysRedAndTheLineHasTheInputColour() {
    err.print("bad\nAgain: ");
    console.type("x\014\r");
    assertThat(scanner.nextLine()).isEqualTo("x");
    assertThat(Screens.text(console)).isEqualTo("Again: x");
    assertThat(style(0, 0).foreground()).isEqualTo(RED);
    assertThat(style(0, 7).foreground()).isEqualTo(new CellColor.Direct(TypedInput.RGB));
  }

  @Test
  void keysTypedBetweenReadsAreKept() {
    console.type("one\r\033[A!\r");
    assertThat(List.of(scanner.nextLine(), scanner.nextLine())).containsExactly("one", "one!");
  }

  @Test
  void ctrlDOnAnEmptyLineEndsOneRead() throws Exception {
    console.type("\004ab\002\004\r");
    assertThat(streams.in().read()).isEqualTo(-1);
    assertThat(streams.in().read()).isEqualTo('a');
    assertThat(streams.in().available()).isEqualTo(1);
  }

  @Test
  void ctrlCDropsTheLineAndReachesTheHandler() throws Exception {
    var handled = new CountDownLatch(1);
    console.setOnInterrupt(handled::countDown);
    FutureTask<String> line = inBackground(scanner::nextLine);
    console.type("dropped");
    Screens.await(console, "dropped");
    console.type("\003");
    handled.await();
    console.type("kept\r");
    assertThat(line.get()).isEqualTo("kept");
  }

  @Test
  void outputDuringARead() throws Exception {
    out.print("> ");
    FutureTask<String> line = inBackground(scanner::nextLine);
    eventually(() -> assertThat(console.emulator().input().bracketsPaste()).isTrue());
    console.paste("a\tb");
    eventually(() -> assertThat(Screens.text(console)).matches("> a +b"));
    out.println("news");
    eventually(() -> assertThat(Screens.text(console)).matches("news\n> a +b"));
    console.type("\r");
    assertThat(line.get()).isEqualTo("a\tb");
  }

  @Test
  void closingEndsAReadAndInterruptingFailsIt() throws Exception {
    Thread.currentThread().interrupt();
    assertThatThrownBy(streams.in()::read).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    FutureTask<Integer> read = inBackground(streams.in()::read);
    console.close();
    assertThat(read.get()).isEqualTo(-1);
  }

  @Test
  void textWrittenAByteAtATimeArrivesWholeOnBothStreams() {
    byte[] text = "é中😀\033[1m!\033]0;tïtle\033\\\033(B\033[m".getBytes(UTF_8);
    for (byte b : text) {
      out.write(b);
      err.write(b);
    }
    assertThat(Screens.text(console)).isEqualTo("éé中中😀😀!!");
    assertThat(console.emulator().title()).isEqualTo("tïtle");
  }

  @Test
  void aLongControlStringIsNotCutByTheOtherStream() {
    out.print("\033]8;;http://host/\033\\a\033]8;;\033\\\033]1337;Unknown=");
    for (int i = 0; i < 1000; i++) {
      out.println("part of a picture");
      err.print(i == 500 ? "b" : "");
    }
    out.print("\033\\c");
    assertThat(Screens.text(console)).isEqualTo("abc");
  }

  @Test
  void aStrayControlStringDoesNotSilenceTheStream() {
    out.println("\033]garbage");
    err.print("a");
    out.print("b");
    assertThat(Screens.text(console)).isEqualTo("ab");
  }

  @Test
  void aTruncatedLastCharacterShowsWhenTheRedirectionEnds() {
    try (Registration redirection = streams.redirectSystemStreams()) {
      System.out.write(0xc3);
    }
    assertThat(Screens.text(console)).isEqualTo("\ufffd");
  }

  @Test
  void malformedBytesAreNotHeldBack() {
    out.write(new byte[] {(byte) 0xe4, 'a', (byte) 0xff}, 0, 3);
    assertThat(Screens.text(console)).isEqualTo("\ufffda\ufffd");
  }

  @Test
  void eachStreamKeepsItsOwnColour() {
    out.print("\033[32ma");
    err.print("b\033[33m");
    out.print("c");
    err.print("d\033[me");
    assertThat(Screens.text(console)).isEqualTo("abcde");
    assertThat(List.of(0, 1, 2, 3, 4))
        .extracting(column -> ((CellColor.Indexed) style(0, column).foreground()).index())
        .containsExactly(2, 1, 2, 3, 1);
  }

  @Test
  void aMillionLinesFromTwoThreadsArriveWholeAndOnlyTheScrollbackIsKept() throws Exception {
    int[] next = new int[2];
    var open = new StringBuilder();
    console.onOutput(
        bytes -> {
          for (byte b : bytes) {
            if (b == '\n') {
              int stream = open.indexOf("err ") < 0 ? 0 : 1;
              next[stream] += open.indexOf(" " + next[stream] + ".") > 0 ? 1 : 0;
              open.setLength(0);
            } else {
              open.append((char) b);
            }
          }
        });
    FutureTask<Boolean> errors = inBackground(() -> printLines(err, "err "));
    assertThat(printLines(out, "out ") && errors.get()).isTrue();
    Emulator screen = console.emulator();
    eventually(() -> assertThat(screen.screenLine() + screen.cursorRow()).isEqualTo(1_000_000));
    assertThat(next).containsExactly(500_000, 500_000);
    assertThat(screen.screenLine() - screen.firstLine()).isEqualTo(10_000);
    for (long number = screen.firstLine(); number < 1_000_000; number++) {
      var line = screen.line(number).get();
      assertThat(line.style(0).foreground().equals(RED)).isEqualTo(line.text().startsWith("err"));
    }
  }

  private static boolean printLines(PrintStream stream, String prefix) {
    for (int i = 0; i < 500_000; i++) {
      stream.println(prefix + i + ".");
    }
    return !stream.checkError();
  }

  @Test
  void theSystemStreamsAreRedirectedAndGivenBack() {
    InputStream oldIn = System.in;
    PrintStream oldOut = System.out;
    PrintStream oldErr = System.err;
    try (Registration redirection = streams.redirectSystemStreams()) {
      System.out.print("out ");
      System.out.close();
      System.err.println("err");
      console.type("in\r");
      System.out.println(new Scanner(System.in, UTF_8).nextLine().length());
    }
    assertThat(Screens.text(console)).isEqualTo("out err\nin\n2");
    assertThat(List.of(System.in, System.out, System.err)).containsExactly(oldIn, oldOut, oldErr);
    streams.redirectSystemStreams();
    console.close();
    assertThat(System.out).isSameAs(oldOut);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProcessOnPipesGetsEditedLinesAfterItsPrompt() throws Exception {
    String script = "printf 'Name: '; read name; echo \"no $name\" >&2; cat; exit 3";
    Process process = new ProcessBuilder("sh", "-c", script).start();
    Attachment attachment = streams.attach(process);
    Screens.await(console, "Name:");
    console.type("da\001A\r");
    Screens.await(console, "Name: Ada\nno Ada");
    assertThat(style(1, 0).foreground()).isEqualTo(RED);
    console.type("\004");
    attachment.finished().get();
    assertThat(process.exitValue()).isEqualTo(3);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProcessThatEndsInsideACharacterLeavesASignOfIt() throws Exception {
    streams.attach(new ProcessBuilder("printf", "caf\\303").start()).finished().get();
    assertThat(Screens.text(console)).isEqualTo("caf\ufffd");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void ctrlCEndsAProcessAndItsChildren() throws Exception {
    Process process = new ProcessBuilder("sh", "-c", "sleep 500 & echo up; wait").start();
    Attachment attachment = streams.attach(process);
    Screens.await(console, "up");
    console.type("\003");
    attachment.finished().get();
    assertThat(process.isAlive()).isFalse();
  }
}
