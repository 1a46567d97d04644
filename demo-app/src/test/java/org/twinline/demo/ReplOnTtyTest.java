package org.twinline.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.PtyProcess;

/** The whole road: {@code repl} in a JVM of its own, on a pty, seen through the emulator. */
@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class ReplOnTtyTest {
  private static final String REPL =
      "\"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC org.twinline.demo.Main repl --app echo";
  private static final String PASTE_ON = "\033[?2004h";
  private static final String PASTE_OFF = "\033[?2004l";

  private final Emulator screen = new Emulator(60, 20);
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  @TempDir Path folder;
  private PtyProcess shell;

  private void start(String inputrc, String script) throws IOException {
    shell =
        PtyProcess.builder("sh", "-c", script)
            .size(new TerminalSize(60, 20))
            .directory(folder)
            .variable("INPUTRC", Files.writeString(folder.resolve("rc"), inputrc).toString())
            .variable("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString())
            .variable("CLASSPATH", System.getProperty("java.class.path"))
            .start();
  }

  private void type(String keys) throws IOException {
    shell.getOutputStream().write(keys.getBytes(UTF_8));
  }

  private List<String> rows() {
    return IntStream.rangeClosed(0, screen.cursorRow()).mapToObj(screen::rowText).toList();
  }

  private void await(Predicate<List<String>> condition) {
    byte[] bytes = new byte[4096];
    try {
      while (!condition.test(rows())) {
        int count = shell.getInputStream().read(bytes);
        assertThat(count).as("more output after %s", rows()).isPositive();
        screen.write(bytes, 0, count);
        output.write(bytes, 0, count);
      }
    } catch (IOException problem) {
      throw new AssertionError("The screen stays at " + rows(), problem);
    }
  }

  /** Waits until these are the rows that end at the cursor. */
  private void await(String... last) {
    int count = last.length;
    await(
        rows -> rows.subList(Math.max(0, rows.size() - count), rows.size()).equals(List.of(last)));
  }

  private boolean pasteIsOn() {
    String all = output.toString(UTF_8);
    return all.lastIndexOf(PASTE_ON) > all.lastIndexOf(PASTE_OFF);
  }

  @AfterEach
  void hangUp() {
    shell.close();
  }

  @Test
  void editsWithTheUsersKeysAndKeepsTheHistory() throws Exception {
    Files.writeString(folder.resolve("history"), "old\n");
    start("\"\\C-xg\": \"é漢\"", "stty kill ^O; " + REPL + " --history history; echo status $?");
    await(">");
    type("junk\17\033[A \30g\r");
    await("> old é漢", "read: old é漢", ">");
    type("\4");
    await(rows -> rows.stream().anyMatch(row -> row.endsWith("status 0")));
    assertThat(pasteIsOn()).isFalse();
    assertThat(Files.readString(folder.resolve("history"))).isEqualTo("old\nold é漢\n");
  }

  @Test
  void keysRightBehindCtrlCStartTheNextLine() throws Exception {
    start("", REPL);
    await(">");
    type("drop\3keep\r");
    await("> drop^C", "> keep", "read: keep", ">");
  }

  @Test
  void ctrlCInTheExternalEditorKeepsTheLine() throws Exception {
    Files.writeString(folder.resolve("ed"), "echo editing; exec cat");
    start("", "VISUAL='sh ed' exec " + REPL + " --shell");
    await(">");
    type("keep\30\5");
    await("editing", "");
    type("\3");
    await(rows -> rows.contains("cannot edit with sh ed: it ended with status 130"));
    type(" it\r");
    await(rows -> rows.size() > 1 && rows.get(rows.size() - 2).startsWith("read:"));
    assertThat(rows()).contains("read: keep it");
  }

  @Test
  void fgRedrawsTheLine() throws Exception {
    start("", "set -m; " + REPL + "; echo stopped; read go; fg >/dev/null");
    await(">");
    type("half\32");
    await("stopped", "");
    assertThat(rows()).containsOnlyOnce("> half^Z").doesNotContain("> half");
    assertThat(pasteIsOn()).isFalse();
    type("\r");
    await("> half");
    assertThat(pasteIsOn()).isTrue();
    type(" way\r");
    await("read: half way", ">");
  }

  @Test
  void editingGoesOnAtTheNewWidth() throws Exception {
    start("", REPL);
    await(">");
    type("01234567");
    await("> 01234567");
    int before = output.size();
    screen.resize(10, 20);
    shell.resize(new TerminalSize(10, 20));
    await(rows -> output.size() > before); // A line that now ends at the margin is redrawn.
    type("89\1X\5");
    await("> X0123456", "789");
  }

  @Test
  void terminationTurnsBracketedPasteOff() throws Exception {
    start("", "exec " + REPL);
    await(">");
    assertThat(pasteIsOn()).isTrue();
    shell.toHandle().destroy();
    await(rows -> !pasteIsOn());
    assertThat(shell.waitFor()).isEqualTo(143);
  }

  @Test
  void typeAheadIsKeptAndWhatFollowsTheEndIsTheShells() throws Exception {
    start("", "read go; " + REPL + "; read next; echo; echo got $next");
    type("\nearly\r");
    await("read: early", ">");
    type("\4later\n");
    await("got later", "");
  }

  @Test
  void aPipeGivesPlainLinesAndProblemsGoToStandardError() throws Exception {
    start("", "printf 'é\\nlast' | " + REPL + " --history . 2>errors; echo status $?");
    await("status 0", "");
    assertThat(output.toString(UTF_8)).isEqualTo("read: é\r\nread: last\r\nstatus 0\r\n");
    assertThat(Files.readString(folder.resolve("errors")))
        .hasLineCount(1)
        .startsWith("twinline: cannot keep the history in .: ");
  }

  @Test
  void problemsAppearAboveThePrompt() throws Exception {
    start("set no-such-variable on", REPL + " --history .");
    await(rows -> rows.get(rows.size() - 1).equals(">"));
    assertThat(String.join("", rows())).contains("cannot keep the history", "rc:1:");
  }
}
