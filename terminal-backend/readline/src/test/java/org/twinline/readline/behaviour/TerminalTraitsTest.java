package org.twinline.readline.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.readline.Environment;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.ReadlineBuilder;
import org.twinline.readline.completion.Completer;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Keys;

/** What the editor does on a terminal that is remote, does not echo, or has text on its row. */
class TerminalTraitsTest {
  private final FakeTerminal screen = new FakeTerminal(20, 6);

  private Readline start(ReadlineBuilder builder, String prompt) {
    Readline readline = builder.withoutInputrc().open();
    readline.start(
        ReadRequest.prompt(prompt), result -> readline.println(((ReadResult.Line) result).text()));
    return readline;
  }

  private ReadlineBuilder on(Map<String, Object> answers) {
    return Readline.builder(Terminals.answering(answers, screen));
  }

  private void type(Readline readline, String keys) {
    screen.send(String.join("", Keys.parse(keys)));
    readline.processInput();
  }

  private Readline afterName() {
    screen.emulator().write("Name: ");
    return start(on(Map.of("queryCursorColumn", OptionalInt.of(6))), "");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRemoteUserSeesTheHostOnlyIfItIsOffered(boolean offered, @TempDir Path folder)
      throws IOException {
    Files.createFile(folder.resolve("secret"));
    Path home = Path.of("/home/ada");
    ReadlineBuilder builder =
        on(Map.of("isRemote", true)).environment(new Environment(Map.of(), home, folder));
    type(start(offered ? builder.offerHost() : builder, "> "), "sec<TAB><M-*><C-e> ~<M-&>");
    assertThat(screen.screen().get(0).contains("secret")).isEqualTo(offered);
    assertThat(screen.screen().get(0).endsWith("~")).isEqualTo(!offered);
  }

  @Test
  void withoutEchoOnlyThePromptIsWritten() {
    Readline readline = start(on(Map.of("echoes", false, "type", "dumb")), "> ");
    type(readline, "+ 1 2)<C-a>(<C-r><C-g><C-l><RET>");
    assertThat(new String(screen.takeOutput(), UTF_8).replace("\007", "").replace("\r", ""))
        .isEqualTo("> (+ 1 2)\n");
  }

  @Test
  void withoutEchoAListIsStillShown() {
    type(
        start(on(Map.of("echoes", false)).completer(Completer.words("ab", "ac")), "> "),
        "a<M-?>b<RET>");
    assertThat(screen.screen()).containsExactly(">", "ab  ac", ">", "ab");
  }

  @Test
  void textBeforeThePromptSurvivesEditingAndWrapping() {
    Readline readline = afterName();
    type(readline, "Al<DEL><DEL>");
    assertThat(screen.screen()).containsExactly("Name:");
    type(readline, "bcdefghijklmnopq<C-a>a<C-r><C-g>");
    assertThat(screen.screen()).containsExactly("Name: abcdefghijklmn", "opq");
    assertThat(screen.emulator().cursorColumn()).isEqualTo(7);
  }

  @Test
  void textBeforeThePromptSurvivesPrinting() {
    Readline readline = afterName();
    type(readline, "Al");
    readline.println("tick");
    assertThat(screen.screen()).containsExactly("Name:", "tick", "Al");
  }

  @Test
  void textBeforeThePromptSurvivesAResize() {
    Readline readline = afterName();
    type(readline, "Al");
    screen.resize(30, 6);
    type(readline, "an");
    assertThat(screen.screen()).containsExactly("Name:", "Alan");
  }
}
