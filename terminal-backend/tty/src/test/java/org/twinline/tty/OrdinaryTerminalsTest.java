package org.twinline.tty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.emulator.Emulator;

/** The whole editor on the terminals that people have: editors' buffers, pipes and old locales. */
@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a Unix pty")
class OrdinaryTerminalsTest {
  private static final String ECHO = Jvm.command("", Echo.class);
  private static final String QUERY = "\033[6n";

  private PtyUser user;

  private void start(String script) throws IOException {
    user = new PtyUser(Jvm.shell(script));
  }

  @AfterEach
  void hangUp() {
    user.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dumb", "emacs", "unknown", ""})
  void anEditorsShellBufferGetsThePromptAndNoEcho(String type) throws Exception {
    start("stty -echo; TERM=" + type + " INSIDE_EMACS=29.1,comint " + ECHO);
    assertThat(user.await("> ")).isEmpty();
    assertThat(user.type("(+ 1 2)\1x\n").await("> ")).isEqualTo("read: x(+ 1 2) (8)\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-Djline.tmpdir=/no/such/folder"})
  void outputThroughAPipeHasAPromptAndEditing(String flags) throws Exception {
    start(Jvm.command(flags, Echo.class) + " | tee /dev/null");
    assertThat(user.await("> ")).isEqualTo("\033[?2004h");
    assertThat(user.type("ab\033[Dx\r").after("read: ")).isEqualTo("axb (3)");
  }

  @ParameterizedTest
  @CsvSource({
    "de_DE.ISO-8859-1, ISO-8859-1, grüße",
    "ja_JP.eucJP, EUC-JP, 漢字かな",
    "C, UTF-8, grüße",
    "POSIX, UTF-8, 漢字"
  })
  void textIsInTheLocalesEncodingBothWays(String locale, Charset charset, String text)
      throws Exception {
    user = new PtyUser(Jvm.shell("LC_ALL=" + locale + " " + ECHO), charset);
    user.await("> ");
    assertThat(user.type(text + "\r").after("read: ")).isEqualTo(text + " (" + text.length() + ")");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void aReadOnAVirtualThreadFreesItsCarrierAndCanBeInterrupted() throws Exception {
    start(Jvm.command("", VirtualThreadProbe.class));
    user.await("the carrier is free");
    assertThat(user.type("hi\r").after("read: ")).isEqualTo("hi");
    assertThat(user.after("interrupted: ")).isEqualTo("Cancelled");
  }

  @Test
  void textBeforeAnEmptyPromptStays() throws Exception {
    start(ECHO + " 'Name: '");
    var screen = new Emulator(80, 24);
    screen.write(user.await(QUERY));
    user.type("A\033[1;7Rl\177\177Bo\1\5\r");
    screen.write(user.await("read: Bo (2)"));
    assertThat(screen.rowText(0)).isEqualTo("Name: Bo");
  }

  @Test
  void aTerminalThatAnswersLateIsNotAskedAgainAndItsAnswerIsNoKey() throws Exception {
    start(ECHO + " 'Name: '");
    user.await(QUERY);
    assertThat(user.type("a\r").after("read: ")).isEqualTo("a (1)");
    assertThat(user.type("b").await("b")).doesNotContain(QUERY);
    assertThat(user.type("\26\033[1;7Rc\r").after("read: ")).isEqualTo("bc (2)");
  }

  @Test
  void aLineThatWasTypedAheadIsNotReadPastToFindTheColumn() throws Exception {
    start("read go; " + ECHO + " 'Name: '");
    assertThat(user.type("\none\n").await("read: one")).doesNotContain(QUERY);
  }
}
