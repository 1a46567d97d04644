package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.Run.State.WAITING_FOR_INPUT;
import static org.twinline.console.contract.Await.eventually;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ProcessRunTest extends ConsoleFixture {
  private static Process shell(String script) throws IOException {
    return new ProcessBuilder("sh", "-c", script).start();
  }

  @Test
  void aProcessWaitsAtItsPromptAndGivesItsStatus() throws Exception {
    Run run = console.run(shell("printf 'Name: '; read name; printf \"no $name\"; exit 3"));
    awaitState(run, WAITING_FOR_INPUT);
    streams.out().println("tick");
    awaitScreen("tick\nName:");
    console.type("Al\r");
    assertThat(run.finished().get()).isEqualTo(3);
    streams.out().println("next");
    assertThat(screen()).isEqualTo("tick\nName: Al\nno Al\nnext");
  }

  @Test
  void aPromptOnStandardErrorStaysBelowOutputThatItOvertook() throws Exception {
    Process process = shell("printf '>>> ' >&2; read go; printf 4; read go; echo 2; read line");
    streams.attach(process);
    awaitScreen(">>>");
    for (String expected : List.of("4>>>", "42\n>>>")) {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      awaitScreen(expected);
    }
    console.type("x\014");
    awaitScreen(">>> x");
  }

  @Test
  void pythonKeepsEveryPrompt() throws Exception {
    Run run = console.run(new ProcessBuilder("python3", "-I", "-i", "-q").start());
    awaitScreen(">>>");
    for (int i = 1; i <= 200; i++) {
      console.type(i + "*2\r");
      String expected = ">>> " + i + "*2\n" + i * 2 + "\n>>>";
      eventually(() -> assertThat(screen()).endsWith(expected));
    }
    console.type("\004");
    assertThat(run.finished().get()).isZero();
  }

  @Test
  void stopAsksFirst() throws Exception {
    Run run = console.run(shell("trap 'echo bye; exit 5' TERM; sleep 500 & echo up; wait"));
    awaitScreen("up");
    run.stop();
    assertThat(run.finished().get()).isEqualTo(5);
    assertThat(screen()).isEqualTo("up\nbye");
  }

  @Test
  void stopKillsAProcessAndAChildThatIgnoreIt() throws Exception {
    Process process = shell("trap '' TERM; sleep 500 & echo up; wait");
    Run run = console.run(process);
    awaitScreen("up");
    ProcessHandle child = process.children().findFirst().get();
    run.stop();
    assertThat(run.finished().get()).isEqualTo(137);
    assertThat(process.waitFor()).isEqualTo(137);
    // A killed child that nobody has collected yet still counts as alive, but has no command.
    eventually(() -> assertThat(child.info().command()).isEmpty());
  }

  @Test
  void aChildThatKeepsThePipesDoesNotKeepTheRun() throws Exception {
    Process process = shell("sleep 500 & echo up; read go");
    Run run = console.run(process);
    awaitScreen("up");
    ProcessHandle child = process.children().findFirst().get();
    try {
      console.type("\r");
      assertThat(run.finished().get()).isZero();
    } finally {
      child.destroy();
    }
  }

  @Test
  void aTruncatedLastCharacterIsShown() throws Exception {
    console.run(shell("printf 'caf\\303'")).finished().get();
    assertThat(screen()).isEqualTo("caf\ufffd");
  }
}
