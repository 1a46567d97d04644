package org.twinline.readline.inputrc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.Environment;

class InputrcFilesTest {
  @TempDir Path folder;
  private Fixture rc;

  @BeforeEach
  void createReader() {
    rc = new Fixture(folder, "demo");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, \\r\\n",
    "UTF-8, false, \\r",
    "UTF-8, true, \\n",
    "UTF-16LE, true, \\r\\n",
    "UTF-16BE, true, \\n",
    "UTF-16LE, false, \\r\\n",
    "UTF-16BE, false, \\r",
    "UTF-32LE, true, \\n",
    "ISO-8859-1, false, \\r\\n"
  })
  void readsAndSavesAFileAsItWasSaved(Charset charset, boolean marked, String lineEnd)
      throws IOException {
    String text = "set\tbell-style none\n$if mode=emacs\n\"ø\":\t\"é\"\n$endif\nC-o: forward-word";
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + text.replace("\n", lineEnd.translateEscapes()))
            .getBytes(charset);
    Path file = Files.write(folder.resolve("rc"), bytes);

    assertThat(rc.inputrc.read(file)).isEmpty();
    assertThat(List.of(rc.settings.get("bell-style"), rc.bound("ø"), rc.bound("\\C-o")))
        .containsExactly("none", "\"é\"", "forward-word");
    assertThat(InputrcText.read(file).text()).isEqualTo(text);
    assertThat(InputrcText.read(file).encode()).isEqualTo(bytes);
  }

  @Test
  void aLatin1CommentDoesNotSpoilUtf8Lines() throws IOException {
    Path file = Files.writeString(folder.resolve("rc"), "# café\n", ISO_8859_1);
    Files.writeString(file, "a: '→'\n", UTF_8, StandardOpenOption.APPEND);
    assertThat(rc.inputrc.read(file)).isEmpty();
    assertThat(rc.bound("a")).isEqualTo("\"→\"");
  }

  @Test
  void namesCurlyQuotesFromAWindowsCodePage() throws IOException {
    Files.writeString(folder.resolve("rc"), "a: “x”\n", Charset.forName("windows-1252"));
    assertThat(read("rc"))
        .containsExactly("rc:1: curly quote “ (U+201C); replace it with a straight \"");
  }

  @Test
  void keepsARawCarriageReturnInAMacro() {
    rc.parse("a: 'ls\r'", "");
    assertThat(rc.bound("a")).isEqualTo("\"ls\\C-m\"");
  }

  @Test
  void refusesToSaveWhatTheCharsetLacks() {
    InputrcText latin1 = InputrcText.decode("# é".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> latin1.withText("→").encode())
        .isInstanceOf(CharacterCodingException.class);
  }

  @Test
  void includesFromHomeAndTheWorkingFolder() throws IOException {
    write("home/one", "a: '1'\nset keymap emacs-ctlx");
    write("two", "b: '2'\n$if Bash");
    assertThat(rc.parse("$include ~/one ", "$include two # note", "$include gone", "c: '3'"))
        .containsExactly(
            folder.resolve("two") + ":2: $if without $endif",
            "rc:3: cannot include `gone`: no such file; a relative name starts from the working folder");
    assertThat(List.of(rc.bound("a"), rc.bound("\\C-xb"), rc.bound("\\C-xc")))
        .containsExactly("\"1\"", "\"2\"", "\"3\"");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Wine has no symbolic links")
  void aCycleIsCutEvenThroughALink() throws IOException {
    write("user", "$include system\na: 'user'");
    write("system", "$include link\nb: 'system'");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("user"));
    assertThat(read("user")).singleElement().asString().contains("system:1: ", "cycle");
    assertThat(List.of(rc.bound("a"), rc.bound("b"))).containsExactly("\"user\"", "\"system\"");
  }

  @Test
  void limitsHowDeepAndHowOftenFilesAreIncluded() throws IOException {
    for (int i = 0; i < 20; i++) {
      write("f" + i, ("$include f" + (i + 1) + "\n").repeat(9));
    }
    assertThat(read("f0"))
        .hasSizeLessThan(Inputrc.MAX_INCLUDES * 9)
        .anyMatch(message -> message.endsWith("nested at most 16 deep"))
        .anyMatch(message -> message.endsWith("at most 256 files may be included"));
  }

  @Test
  void refusesWhatIsNoInputrc() throws IOException {
    write("big", "#".repeat(InputrcText.MAX_FILE_BYTES + 1));
    write("home/binary", "ELF and more\0");
    assertThat(read("big"))
        .containsExactly("big: cannot be read: it is larger than the limit of 1048576 bytes");
    assertThat(read("home/binary")).singleElement().asString().endsWith("not a text file");
    assertThat(read("home")).containsExactly("home: cannot be read: it is a folder");
    assertThat(read("gone")).containsExactly("gone: cannot be read: no such file");
  }

  @Test
  void looksInTheVariableAndThenAtHome() throws IOException {
    Path home = folder.resolve("home");
    var unset = new Environment(Map.of("INPUTRC", ""), home, folder);
    Path system = folder.resolve("/etc/inputrc");
    assertThat(Inputrc.locate(unset).orElse(system)).isEqualTo(system);
    write("home/.inputrc", "");
    assertThat(Inputrc.locate(unset)).contains(home.resolve(".inputrc"));
    assertThat(Inputrc.locate(new Environment(Map.of("INPUTRC", "~/other"), home, folder)))
        .contains(home.resolve("other"));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private List<String> read(String name) {
    return rc.inputrc.read(Path.of(name)).stream().map(Object::toString).toList();
  }
}
