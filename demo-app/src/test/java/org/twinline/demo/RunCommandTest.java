package org.twinline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class RunCommandTest {
  /** Asks for 30x5 cells, and waits for the answer to a query behind that. */
  private static final String RESIZE =
      "stty -icanon -echo; printf '\\033[8;5;30t\\033[5n'; head -c 4 >/dev/null; stty size";

  private static Invocation run(String option, String script) {
    return Invocation.of("run", "--ui=none", "--cols=20", option, "--", "sh", "-c", script);
  }

  @Test
  void printsTheFinalScreenAndExitsWithTheChildsStatus() {
    Invocation result = run("--rows=3", "stty size; printf 'wrong\\r\\033[Kréad'; exit 3");
    assertThat(result).isEqualTo(new Invocation(3, "3 20\nréad\n\n", ""));
  }

  @Test
  void repliesGoBackToTheChild() {
    String script = "stty -icanon -echo; printf 'ab\\033[6n'; head -c 6 | tr '\\033' E";
    assertThat(run("--rows=1", script).out()).isEqualTo("abE[1;3R\n");
  }

  @Test
  void aChildThatNeverReadsItsRepliesIsNotHeldUp() {
    String script = "stty -icanon -echo; yes \"$(printf '\\033[6n')\" | head -n 100000; echo done";
    assertThat(run("--rows=2", script).out()).isEqualTo("done\n\n");
  }

  @Test
  void onlyATrustedChildResizes() {
    assertThat(run("--rows=2", RESIZE).out()).isEqualTo("2 20\n\n");
    assertThat(run("--trusted", RESIZE).out()).isEqualTo("5 30\n\n\n\n\n");
  }

  @Test
  void optionsAfterTheProgramAreItsOwn() {
    Invocation result = Invocation.of("run", "--ui=none", "--rows=2", "echo", "--rows", "@x", "-h");
    assertThat(result.out()).isEqualTo("--rows @x -h\n\n");
  }

  @Test
  void whatCannotRunIsOneLine() {
    assertThat(Invocation.of("run", "--ui", "none", "--", "no-such-command"))
        .isEqualTo(
            new Invocation(2, "", "twinline: cannot run no-such-command: command not found\n"));
    assertThat(run("--rows=0", "true").err()).startsWith("twinline: --rows must be from 1 to");
  }
}
