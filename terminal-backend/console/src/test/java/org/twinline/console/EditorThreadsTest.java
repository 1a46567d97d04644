package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.twinline.console.contract.Await.eventually;

import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.readline.Command;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.TerminalSize;

class EditorThreadsTest extends ConsoleFixture {
  private FutureTask<String> readWithCtrlO(Command command) {
    readline.editor().define("probe", "Runs the test's code.", command);
    readline.editor().keymap().bind("\\C-o", "probe");
    FutureTask<String> line = inBackground(() -> readline.readLine("> "));
    awaitEditing();
    return line;
  }

  @RepeatedTest(20)
  void printingStraightAfterAResizeErasesNothing() {
    console.resize(new TerminalSize(40, 24));
    readline.println("one");
    readline.println("two");
    inBackground(() -> readline.readLine("> "));
    console.type("x".repeat(60));
    awaitScreen("one\ntwo\n> " + "x".repeat(38) + "\n" + "x".repeat(22));
    console.resize(new TerminalSize(80, 24));
    readline.println("three");
    awaitScreen("one\ntwo\nthree\n> " + "x".repeat(60));
  }

  @Test
  void aResizeWithNoWidgetKeepsTheOldestLinesNumber() {
    console.emulator().setScrollback(100_000);
    console.feed(("x".repeat(70) + "\r\n").repeat(20_000));
    console.resize(new TerminalSize(30, 24));
    assertThat(console.emulator().firstLine()).isZero();
    assertThat(console.emulator().line(0).orElseThrow().text()).isEqualTo("x".repeat(30));
  }

  @Test
  void textThatWasFedBeforeThePromptStays() {
    console.feed("Name: ");
    console.type("Al\177\177Bo\r");
    readline.readLine("");
    console.feed("x".repeat(80));
    console.type("a\177b\r");
    readline.readLine("");
    assertThat(screen()).isEqualTo("Name: Bo\n" + "x".repeat(80) + "\nb");
  }

  @Test
  void anAcceptedLineThatFillsItsRowIsNotJoinedToTheNext() {
    console.type("x".repeat(78) + "\r");
    readline.readLine("> ");
    inBackground(() -> readline.readLine("> "));
    awaitEditing();
    console.resize(new TerminalSize(100, 24));
    readline.println("news");
    awaitScreen("> " + "x".repeat(78) + "\nnews\n>");
  }

  @Test
  void aWidgetsResizeWaitsForASlowCommandAndTheWidgetDoesNot() {
    var started = new Semaphore(0);
    var goOn = new Semaphore(0);
    readWithCtrlO(
        (editor, count) -> {
          started.release();
          goOn.acquireUninterruptibly();
        });
    console.type("abcd\017");
    started.acquireUninterruptibly();
    ConsoleDevice.of(console).fit(new TerminalSize(4, 9));
    assertThat(console.size()).isEqualTo(TerminalSize.DEFAULT);
    goOn.release();
    awaitScreen("> ab\ncd");
  }

  @Test
  void aProgramThatACommandRunsSeesResizes() throws Exception {
    var size = new TerminalSize(30, 9);
    var started = new Semaphore(0);
    FutureTask<String> line =
        readWithCtrlO(
            (editor, count) ->
                editor.runOutside(
                    () -> {
                      started.release();
                      eventually(() -> assertThat(console.size()).isEqualTo(size));
                    }));
    console.type("\017ok\r");
    started.acquire();
    ConsoleDevice.of(console).fit(size);
    assertThat(line.get()).isEqualTo("ok");
    assertThat(screen()).isEqualTo(">\n> ok");
  }

  @Test
  void outputAndResizesArriveDuringANestedRead() {
    readWithCtrlO((editor, count) -> editor.insert(readline.readLine("Name: ")));
    console.type("\017");
    awaitScreen("Name:");
    readline.println("news");
    awaitScreen("news\nName:");
    console.resize(new TerminalSize(4, 9));
    awaitScreen("news\nName\n:");
  }

  @Test
  void theScreenShowsWhatACommandDidAfterItsReads() {
    readWithCtrlO((editor, count) -> editor.insert("(" + readline.readLine("? ") + ")"));
    console.type("a\017b\017c");
    awaitScreen("? c");
    console.type("\r");
    awaitScreen("? b(c)");
    console.type("\r");
    awaitScreen("> a(b(c))");
  }

  @Test
  void anEditFromAnotherThreadCanMakeANestedRead() throws Exception {
    FutureTask<String> line = readWithCtrlO((editor, count) -> {});
    inBackground(
        () -> {
          readline.edit(editor -> editor.insert(readline.readLine("? ")));
          return null;
        });
    awaitScreen("?");
    console.type("a\r");
    awaitScreen("> a");
    console.type("\r");
    assertThat(line.get()).isEqualTo("a");
  }

  @Test
  void aSecondReadlineIsRefusedWhileTheFirstReads() throws Exception {
    Readline second = Readline.builder(console.terminal()).withoutInputrc().open();
    FutureTask<String> line = readWithCtrlO((editor, count) -> {});
    assertThatIllegalStateException()
        .isThrownBy(() -> second.readLine("$ "))
        .withMessageContaining("Another Readline is reading this terminal");
    console.type("first\rsecond\r");
    assertThat(line.get()).isEqualTo("first");
    assertThat(second.readLine("$ ")).isEqualTo("second");
  }

  @Test
  void aCommandMayLendTheTerminalToASecondReadline() throws Exception {
    Readline second = Readline.builder(console.terminal()).withoutInputrc().open();
    FutureTask<String> line =
        readWithCtrlO(
            (editor, count) -> editor.runOutside(() -> editor.insert(second.readLine("$ "))));
    console.type("\017inner\r");
    awaitScreen(">\n$ inner\n> inner");
    assertThatIllegalStateException().isThrownBy(() -> second.readLine("$ "));
    console.type("\r");
    assertThat(line.get()).isEqualTo("inner");
  }
}
