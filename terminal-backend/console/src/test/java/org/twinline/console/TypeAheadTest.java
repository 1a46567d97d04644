package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.terminal.TerminalInput;

class TypeAheadTest extends ConsoleFixture {
  private final PrintStream out = streams.out();
  private final InputStream in = streams.in();
  private final Scanner scanner = new Scanner(in, UTF_8);

  @Test
  void textTypedWhileTheProgramIsBusyFollowsItsOutput() {
    out.print("Working");
    console.type("da");
    awaitScreen("Workingda");
    out.print("... done\nName: ");
    console.type("\001A");
    awaitScreen("Working... done\nName: Ada");
    console.type("\r");
    assertThat(scanner.nextLine()).isEqualTo("Ada");
  }

  @Test
  void onlyFinishedLinesAreAvailable() throws Exception {
    var reader = new BufferedReader(new InputStreamReader(in, UTF_8));
    console.type("é");
    awaitScreen("é");
    assertThat(reader.ready()).isFalse();
    console.type("\rb\r\004c\r");
    awaitScreen("é\nb\nc");
    assertThat(in.available()).isEqualTo(5);
    assertThat(reader.ready()).isTrue();
  }

  @Test
  void tabIsTextAndIsBoundAsBeforeAfterwards() {
    console.type("ab\tcd\r");
    assertThat(scanner.nextLine()).isEqualTo("ab\tcd");
    assertThat(readline.editor().keymaps().emacs().binding('\t'))
        .isEqualTo(new Binding.Command("complete"));
  }

  @Test
  void tabCompletesWithTheApplicationsCompleterButNotInAPaste() {
    readline.editor().setCompleter(Completer.words("about"));
    console.paste("ab\tcd\n");
    console.type("ab\t\r");
    assertThat(List.of(scanner.nextLine(), scanner.nextLine())).containsExactly("ab\tcd", "about ");
  }

  @Test
  void eachLineOfAPasteIsEntered() throws Exception {
    out.print("Name: ");
    FutureTask<String> lines = inBackground(() -> scanner.nextLine() + scanner.nextInt());
    awaitEditing();
    console.paste("Al\r\n12\n\nrest");
    assertThat(lines.get()).isEqualTo("Al12");
    awaitScreen("Name: Al\n12\n\nrest");
  }

  @Test
  void ctrlDLeavesNoBlankRow() throws Exception {
    console.type("one\r\004");
    assertThat(in.readAllBytes()).asString(UTF_8).isEqualTo("one\n");
    out.print("More? ");
    console.type("\004");
    assertThat(in.read()).isEqualTo(-1);
    out.println("no");
    assertThat(screen()).isEqualTo("one\nMore? no");
  }

  @Test
  void otherThreadsPrintAboveAPromptThatWaits() throws Exception {
    out.print("Name: ");
    FutureTask<String> line = inBackground(scanner::nextLine);
    awaitEditing();
    out.println("tick");
    out.printf("%s %d%n", "in pieces", 2);
    readline.println("by the editor");
    awaitScreen("tick\nin pieces 2\nby the editor\nName:");
    console.type("Al\r");
    assertThat(line.get()).isEqualTo("Al");
    out.println("end");
    assertThat(screen()).isEqualTo("tick\nin pieces 2\nby the editor\nName: Al\nend");
  }

  @Test
  void ctrlCDropsFinishedLines() throws Exception {
    var handled = new CountDownLatch(1);
    console.setOnInterrupt(handled::countDown);
    console.type("old\r");
    eventually(() -> assertThat(in.available()).isEqualTo(4));
    console.type("\003");
    handled.await();
    console.type("new\r");
    assertThat(scanner.nextLine()).isEqualTo("new");
  }

  @Test
  void theApplicationsOwnReadGetsWhatWasTypedAhead() {
    console.type("one\rtw");
    awaitScreen("one\ntw");
    assertThat(readline.readLine("> ")).isEqualTo("one");
    console.type("o\r");
    Readline other = Readline.builder(console.terminal()).withoutInputrc().open();
    assertThat(other.readLine("$ ")).isEqualTo("two");
    assertThat(screen()).isEqualTo("one\n> one\n$ two");
  }

  @Test
  void aDirectReadOfTheTerminalGetsWhatWasTypedAhead() throws Exception {
    console.type("ab");
    awaitScreen("ab");
    var keys = (TerminalInput.Bytes) console.terminal().read(9, 0);
    assertThat(keys.bytes()).containsExactly('a', 'b');
  }

  @Test
  void betweenTheApplicationsOwnReadsKeysWaitUnseen() throws Exception {
    FutureTask<String> first = inBackground(() -> readline.readLine("> "));
    awaitScreen(">");
    console.type("\r");
    assertThat(first.get()).isEmpty();
    try (Registration evaluation = streams.redirectSystemStreams()) {
      console.type("input\rsecret\r");
      assertThat(scanner.nextLine()).isEqualTo("input");
    }
    assertThat(readline.readLine(ReadRequest.prompt("Password: ").masked())).isEqualTo("secret");
    assertThat(screen()).isEqualTo(">\ninput\nPassword:");
  }

  @Test
  void aCommandCanReadTheStream() throws Exception {
    readline.editor().define("ask", "Asks.", (editor, count) -> editor.insert(scanner.nextLine()));
    readline.editor().keymap().bind("\\C-o", "ask");
    FutureTask<String> line = inBackground(() -> readline.readLine("> "));
    awaitScreen(">");
    console.type("<\017answer\r>\r");
    assertThat(line.get()).isEqualTo("<answer>");
  }

  @Test
  void unreadInputEndsWithTheRedirection() throws Exception {
    try (Registration first = streams.redirectSystemStreams()) {
      console.type("yes\rmore\rhalf");
      assertThat(System.in.read()).isEqualTo('y');
    }
    try (Registration second = streams.redirectSystemStreams()) {
      console.type("no\r");
      assertThat(new Scanner(System.in, UTF_8).nextLine()).isEqualTo("no");
    }
  }
}
