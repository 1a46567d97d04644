package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.terminal.TerminalSize;

class TranscriptTest {
  private final Console console = new Console(TerminalType.XTERM_256COLOR, new TerminalSize(20, 3));

  @Test
  void textKeepsTabsAndJoinsWrappedRowsAcrossTheScrollback() {
    String text = "a\tb\n" + "中".repeat(9) + "x中中\n\n" + "line\n".repeat(5);
    console.feed(text.replace("\n", "\r\n"));
    assertThat(Transcript.of(console).text()).isEqualTo(text);
    assertThat(Transcript.of(new Console()).text()).isEmpty();
  }

  @Test
  void htmlHasTheColoursAndOutputStaysText() {
    console.feed(
        "\033[1;38;2;1;2;3m</pre><script>\033[m &amp; \033]8;;javascript:x\007link\033]8;;\007");
    assertThat(Transcript.of(console).html())
        .contains(
            "<span style=\"color:#010203;font-weight:bold\">&lt;/pre&gt;&lt;script&gt;</span> &amp;amp; link\n</pre>")
        .doesNotContain("javascript");
  }

  @Test
  void theFilesNameChoosesTheFormat(@TempDir Path folder) throws IOException {
    console.feed("é");
    Transcript transcript = Transcript.of(console);
    console.feed("later");
    transcript.save(folder.resolve("a.txt"));
    transcript.save(folder.resolve("a.HTML"));
    assertThat(Files.readString(folder.resolve("a.txt"))).isEqualTo("é\n");
    assertThat(Files.readString(folder.resolve("a.HTML")))
        .startsWith("<!DOCTYPE html>")
        .contains("é\n</pre>");
  }
}
