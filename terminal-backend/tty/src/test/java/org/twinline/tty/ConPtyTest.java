package org.twinline.tty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.terminal.TerminalSize;

/** {@link PtyProcess} on Windows. */
@Timeout(60)
@EnabledOnOs(OS.WINDOWS)
class ConPtyTest {
  @TempDir Path folder;

  private static String output(PtyProcess.Builder builder) throws IOException {
    try (var user = new ConPtyUser(builder)) {
      return user.rest();
    }
  }

  @Test
  void cmdTakesKeysAndEndsWithItsStatus() throws Exception {
    try (var user = new ConPtyUser(PtyProcess.builder("cmd").variable("WORD", "grüße"))) {
      user.await(">");
      user.child.resize(new TerminalSize(150, 100));
      user.type("echo [%WORD%]\r").await("[grüße]");
      user.type("exit 7\r").rest();
      assertThat(user.child.waitFor()).isEqualTo(7);
    }
  }

  @Test
  void theFolderAndTheVariablesAreTheGivenOnes() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("é x"));
    var builder =
        PtyProcess.builder("cmd.exe", "/c", "cd & set")
            .environment(Map.of("a", "old"))
            .variable("A", "ü=1");
    assertThat(output(builder.directory(inner)))
        .contains("é x", "a=ü=1")
        .doesNotContain("old", "TERM=");
  }

  @Test
  void everyArgumentArrivesAsItWasGiven() throws Exception {
    List<String> words =
        List.of("a b", "", "\"", "c:\\d e\\", "\\\\\"x\\", "*", "%PATH%", "a\tb&c");
    List<String> command = new ArrayList<>(List.of(PrintArguments.class.getName()));
    command.addAll(words);
    assertThat(output(Jvm.direct(command.toArray(String[]::new))))
        .endsWith(PrintArguments.spell(words));
  }

  /** Shows its arguments. */
  static final class PrintArguments {
    static String spell(List<String> words) {
      return URLEncoder.encode(String.join("|", words), StandardCharsets.UTF_8);
    }

    public static void main(String[] arguments) {
      System.out.println(spell(List.of(arguments)));
    }
  }

  @Test
  void aBatchFileIsFoundOnTheChildsPathAndItsArgumentsStayText() throws Exception {
    Path bin = Files.createDirectory(folder.resolve("my bin"));
    Files.writeString(bin.resolve("tool"), "#!/bin/sh\n");
    Files.writeString(bin.resolve("tool.cmd"), "@echo got %1 %2\r\n");
    var builder = PtyProcess.builder("tool", "a&echo b", "c").variable("path", "<;\"" + bin + "\"");
    assertThat(output(builder)).isEqualTo("got \"a&echo b\" c");
  }

  @Test
  void whatCannotStartIsNamed() throws Exception {
    Files.writeString(folder.resolve("here.cmd"), "");
    assertThatIOException()
        .isThrownBy(PtyProcess.builder("here").directory(folder)::start)
        .withMessage("cannot run here: command not found");
    assertThatIOException()
        .isThrownBy(PtyProcess.builder(folder.toString())::start)
        .withMessageEndingWith("it is a folder");
    assertThatIOException()
        .isThrownBy(PtyProcess.builder("cmd").directory(folder.resolve("gone"))::start)
        .withMessageContaining("there is no folder");
    assertThatIOException()
        .isThrownBy(PtyProcess.builder("cmd", "x".repeat(40_000))::start)
        .withMessageContaining("longer than");
  }

  @Test
  void closingEndsAChildWhoseOutputNobodyReads() throws Exception {
    var user =
        new ConPtyUser(
            PtyProcess.builder("cmd", "/c", "for /l %i in (1,1,9999999) do @echo line %i"));
    user.await("line");
    user.close();
    user.child.waitFor();
    assertThat(user.child.getInputStream().read()).isEqualTo(-1);
  }

  @Test
  void closingEndsAWaitingRead() throws Exception {
    var user = new ConPtyUser(PtyProcess.builder("cmd"));
    user.await(">");
    var read = new FutureTask<>(user::rest);
    new Thread(read).start();
    user.close();
    assertThat(read.get()).endsWith(">");
    user.child.waitFor();
  }
}
