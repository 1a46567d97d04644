package org.twinline.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.testkit.Keys;
import org.twinline.tty.PtyProcess;

/** Types the same keys at the installed Bash and at {@code repl --shell}, each on a pty. */
@Timeout(120)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BashDifferentialTest {
  private static final Path BASH = Path.of("/bin/bash");
  private static final long SEED = Long.getLong("seed", 1);
  private static final int RANDOM_CASES = Integer.getInteger("cases", 150);
  private static final String INPUTRC =
      """
      "\\C-xa": alias-expand-line
      "\\C-xh": history-and-alias-expand-line
      "\\C-xm": magic-space
      "\\C-xd": dabbrev-expand
      "\\C-xk": shell-backward-kill-word
      "\\C-o": menu-complete
      """;
  private static final String HISTORY =
      """
      tar xf /tmp/a.tar.gz b.c
      git commit -m 'first draft' > out
      echo one two three two
      """;
  private static final String FILES =
      "src/Main.java|src/Model.java|src/util/x|my file|my dir/in|it's|a$b|x=y|c:d|e@f|g!h|i,j|#o|~p"
          + "|q[1]|.hid|foo.c|foo.o|foo1|foo2|foobar|runt|home/hf|größe";

  @TempDir static Path root;
  private static Side bash;
  private static Side twinline;

  @BeforeAll
  static void startBoth() throws Exception {
    assumeTrue(
        Files.isExecutable(BASH) && System.getProperty("os.name").equals("Linux"), "needs Bash");
    Process version =
        new ProcessBuilder(
                BASH.toString(), "-c", "((BASH_VERSINFO * 100 + BASH_VERSINFO[1] == 502))")
            .start();
    assumeTrue(version.waitFor() == 0, "needs Bash 5.2");
    for (String name : FILES.split("\\|")) {
      write("work/" + name, "");
    }
    Files.createSymbolicLink(root.resolve("work/link"), Path.of("src"));
    for (String name : List.of("bin/zzalpha", "bin/zzalps", "work/run.sh", "edit")) {
      Path script = write(name, "#!/bin/sh\nread -r line < \"$2\"; echo \": $1 $line\" > \"$2\"\n");
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    write("inputrc", INPUTRC);
    write("hosts", "127.0.0.1 localhost\n10.0.0.1 alpha alpine # beta\n");
    write("bash-history", HISTORY);
    bash = new Side(BASH.toString(), "--norc", "-i");
    twinline =
        new Side(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "repl",
            "--app",
            "echo",
            "--shell",
            "--history",
            write("history", HISTORY).toString());
  }

  private static Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  @AfterAll
  static void hangUp() {
    Stream.of(bash, twinline).filter(Objects::nonNull).forEach(side -> side.child.close());
  }

  private static void agree(Stream<String> cases) throws IOException {
    List<String> differences = new ArrayList<>();
    for (String keys : cases.toList()) {
      String expected = bash.lineAfter(keys);
      String actual = twinline.lineAfter(keys);
      if (!actual.equals(expected)) {
        differences.add(keys + "\n  bash     " + expected + "\n  twinline " + actual + "\n");
      }
    }
    assertThat(differences).withFailMessage(() -> String.join("", differences)).isEmpty();
  }

  @Test
  void namedCases() throws IOException {
    try (InputStream cases = getClass().getResourceAsStream("bash-cases.txt")) {
      agree(new String(cases.readAllBytes(), UTF_8).lines().filter(line -> !line.isEmpty()));
    }
  }

  @Test
  void randomWordCommands() throws IOException {
    var random = new Random(SEED);
    agree(
        Stream.generate(
                () ->
                    "old<C-e><C-w>x "
                        + pick(
                            random, 7, "ab", " ", " ", "c.d", "\"e f\"", "'g;h'", "i\\ j", ";", "|",
                            "(", ")", "é", "$k", "<GT>")
                        + pick(
                            random,
                            4,
                            "<M-C-b>",
                            "<M-C-b>",
                            "<M-2><M-C-b>",
                            "<M-C-f>",
                            "<M--><M-C-f>",
                            "<C-a><M-2><M-C-f>")
                        + pick(
                            random,
                            1,
                            "",
                            "<M-C-d>",
                            "<C-x>k",
                            "<C-x>k<C-x>k<C-y><C-y>",
                            "<M-2><M-C-d>"))
            .limit(RANDOM_CASES));
  }

  @Test
  void randomHistoryReferences() throws IOException {
    var random = new Random(SEED);
    agree(
        Stream.generate(
                () ->
                    pick(random, 1, "", "x ", "a b/c.d ", "\"", "'", "\\")
                        + pick(
                            random, 1, "!!", "!-2", "!-3", "!1", "!2", "!9", "!ta", "!git",
                            "!?two?", "!?a.t?", "!zz")
                        + pick(
                            random, 1, "", "", ":0", ":2", ":7", "^", "$", ":$", "*", ":1-2", ":2*",
                            ":1-", "-2", ":^-$")
                        + pick(
                            random,
                            2,
                            "",
                            "",
                            "",
                            ":h",
                            ":t",
                            ":r",
                            ":e",
                            ":q",
                            ":x",
                            ":s/t/&-/",
                            ":gs,o,0,",
                            ":Gs/t/T/")
                        + pick(random, 1, "", " y", ";z")
                        + pick(random, 1, "<M-^>", "<C-x>m", "<C-x>h"))
            .limit(RANDOM_CASES));
  }

  /** This one changes the history, and so comes last. */
  @Test
  @Order(Integer.MAX_VALUE)
  void theEditorsResultIsAccepted() throws IOException {
    assertThat(bash.lineAfter("a b<C-x><C-e><C-p>")).isEqualTo(": edited a b‸");
    assertThat(twinline.lineAfter("a b<C-x><C-e><C-p>")).isEqualTo(": edited a b‸");
  }

  private static String pick(Random random, int times, String... choices) {
    return random
        .ints(times, 0, choices.length)
        .mapToObj(i -> choices[i])
        .collect(Collectors.joining());
  }

  /** A program on a pty, and its screen. */
  private static final class Side {
    private final Emulator screen = new Emulator(500, 50);
    private final PtyProcess child;
    private int cases;

    Side(String... command) throws IOException {
      Map<String, String> variables = new HashMap<>();
      variables.putAll(
          Map.of(
              "TERM",
              "xterm",
              "LC_ALL",
              "C.UTF-8",
              "PS1",
              "> ",
              "ZVAR",
              "a  b",
              "ZDIR",
              "src",
              "ZPATH",
              "/a/b.tar.gz"));
      Map.of(
              "PATH",
              "bin",
              "HOME",
              "work/home",
              "INPUTRC",
              "inputrc",
              "HOSTFILE",
              "hosts",
              "HISTFILE",
              "bash-history")
          .forEach((name, file) -> variables.put(name, root.resolve(file).toString()));
      variables.put("VISUAL", root.resolve("edit") + " edited");
      child =
          PtyProcess.builder(command)
              .size(new TerminalSize(500, 50))
              .directory(root.resolve("work"))
              .environment(variables)
              .start();
      awaitRow(">"::equals);
    }

    /** Returns the line with a mark at point, and leaves an empty one. */
    String lineAfter(String keys) throws IOException {
      String end = "§" + ++cases + "§";
      String[] parts = keys.split("(?<=<C-x><C-e>)");
      if (parts.length > 1) {
        // Keys typed while the editor runs would pass through the tty's own line editing.
        type(parts[0]);
        awaitRow(">"::equals, row -> row.contains(": edited"));
      }
      type(parts[parts.length - 1] + "‸<C-e>" + end);
      String row = awaitRow(text -> text.endsWith(end));
      type("<C-u>");
      awaitRow(">"::equals);
      return row.substring(2, row.length() - end.length());
    }

    private void type(String keys) throws IOException {
      child.getOutputStream().write(String.join("", Keys.parse(keys)).getBytes(UTF_8));
    }

    private String awaitRow(Predicate<String> cursorRow) throws IOException {
      return awaitRow(cursorRow, above -> true);
    }

    private String awaitRow(Predicate<String> cursorRow, Predicate<String> above)
        throws IOException {
      byte[] bytes = new byte[4096];
      while (!cursorRow.test(screen.rowText(screen.cursorRow()))
          || !above.test(screen.rowText(Math.max(0, screen.cursorRow() - 1)))) {
        int count = child.getInputStream().read(bytes);
        assertThat(count)
            .as("more output after %s", screen.rowText(screen.cursorRow()))
            .isPositive();
        screen.write(bytes, 0, count);
      }
      return screen.rowText(screen.cursorRow());
    }
  }
}
