package org.twinline.readline.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinline.readline.history.HistoryTest.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real programs write a file, we add to it and trim it, and they read it again. */
@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "libedit and zsh are Unix programs")
class OtherProgramsTest extends HistoryFixture {
  private static final List<String> ENTRIES =
      List.of(
          "select 1;", "a\n\tb\\n", "grüße 日本語 Ã 😀", "back\\", "x\\\ny\\ ", ": 1:0;ls", "\u0001");

  private static final String LIBEDIT =
      """
      import ctypes, locale, sys
      locale.setlocale(locale.LC_ALL, "")
      edit = ctypes.CDLL("libedit.so.2")
      edit.history_get.restype = ctypes.POINTER(ctypes.c_char_p)
      edit.using_history()
      file = sys.argv[1].encode()
      if len(sys.argv) > 2:
          for entry in open(sys.argv[2], "rb").read().split(b"\\0"):
              edit.add_history(entry)
          sys.exit(edit.write_history(file))
      assert edit.read_history(file) == 0
      for number in range(ctypes.c_int.in_dll(edit, "history_length").value):
          sys.stdout.buffer.write(edit.history_get(number + 1)[0] + b"\\0")
      """;

  @Test
  void libedit() throws Exception {
    assumeTrue(isInstalled("python3"), "python3 calls libedit");
    String probe = "import ctypes.util; print(ctypes.util.find_library('edit'))";
    assumeTrue(outputOf(List.of("python3", "-c", probe)).startsWith("libedit.so.2"), "no libedit");
    outputOf(List.of("python3", "-c", LIBEDIT, file.toString(), entriesFile()));

    List<String> expected = addAndTrim();

    String listing = outputOf(List.of("python3", "-c", LIBEDIT, file.toString()));
    assertThat(listing.split("\0")).containsExactlyElementsOf(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"extendedhistory", "noextendedhistory"})
  void zsh(String option) throws Exception {
    assumeTrue(isInstalled("zsh"), "no zsh");
    String write =
        "HISTSIZE=99 SAVEHIST=99; for e in ${(0)\"$(<$2)\"}; print -rs -- $e; fc -W $1; SAVEHIST=0";
    outputOf(
        List.of("zsh", "-fi", "+m", "-o", option, "-c", write, "zsh", "" + file, entriesFile()));

    List<String> expected = addAndTrim();

    // zsh leaves the newest entry out of $history, so one more is added.
    String read =
        "HISTSIZE=99; fc -R $1; print -s x; for n in ${(nk)history}; print -rN -- \"$history[$n]\"";
    String listing = outputOf(List.of("zsh", "-fc", read, "zsh", file.toString()));
    assertThat(listing.split("\0")).containsExactlyElementsOf(expected);
  }

  private String entriesFile() throws IOException {
    return Files.writeString(folder.resolve("entries"), String.join("\0", ENTRIES)).toString();
  }

  /** Returns the entries that the file should then have. */
  private List<String> addAndTrim() {
    try (History history = open()) {
      assertThat(texts(history)).isEqualTo(ENTRIES);
      ENTRIES.forEach(history::add);
      history.setFileLimit(2 * ENTRIES.size() - 1);
    }
    return Stream.concat(ENTRIES.stream().skip(1), ENTRIES.stream()).toList();
  }
}
