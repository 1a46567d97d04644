package org.twinline.inspector;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputrcEditorTest {
  @TempDir Path home;
  private InspectorFixture fixture;
  private InputrcEditor editor;
  private CodeArea area;

  @BeforeEach
  void open() throws Exception {
    fixture = new InspectorFixture(home);
    editor = fixture.show(() -> new InputrcEditor(fixture.readline, ""));
    fixture.showsPart(".problems", "Applied");
    fixture.expect(() -> fixture.nodes(".code-area").size(), 1);
    area = InspectorFixture.call(() -> (CodeArea) fixture.nodes(".code-area").get(0));
  }

  @AfterEach
  void close() {
    fixture.close();
  }

  private Path opened(String name, byte[] content) throws IOException {
    Path file = Files.write(home.resolve(name), content);
    InspectorFixture.run(() -> editor.open(file));
    fixture.shows(".file-name", name);
    return file;
  }

  @Test
  void textIsHighlightedAndAppliedAndItsMistakesUnderlined() {
    InspectorFixture.run(() -> area.replaceText("# note\nset bel-style none\nC-o: \"hi\""));
    fixture.shows(".problem", "bel-style");
    fixture.showsPart(".problem-row", "Line 2: unknown variable");
    fixture.shows(".rc-comment", "# note");
    fixture.shows(".rc-macro", "\"hi\"");
    fixture.type("\\C-o");
    fixture.expect(() -> fixture.console.emulator().rowText(0), "> hi");

    InspectorFixture.run(area::clear);
    fixture.showsPart(".problems", "Applied");
    fixture.type("\\C-o");
    fixture.showsPart(".timeline-key", "operate-and-get-next");
  }

  @Test
  void commandsVariablesAndValuesAreCompleted() {
    fixture.write(area, "C-o: kill-w");
    fixture.shows(".completion .mono", "kill-whole-line", "kill-word", "backward-kill-word");
    fixture.key(area, KeyCode.DOWN, false);
    fixture.key(area, KeyCode.TAB, false);
    fixture.key(area, KeyCode.ENTER, false);
    fixture.write(area, "set bell-s");
    fixture.shows(".completion .mono", "bell-style");
    fixture.key(area, KeyCode.ENTER, false);
    InspectorFixture.run(
        () -> {
          area.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_TYPED, " ", "", KeyCode.UNDEFINED, false, false, false, false));
          area.fireEvent(
              new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.SPACE, false, true, false, false));
        });
    fixture.shows(".completion .mono", "audible", "none", "visible");
    fixture.key(area, KeyCode.TAB, false);
    fixture.expect(editor::getText, "C-o: kill-word\nset bell-style audible");
  }

  @Test
  void savingKeepsTheEncodingTheLineEndsAndALink() throws IOException {
    Path real = Files.createFile(home.resolve("real"));
    Files.createSymbolicLink(home.resolve("rc"), real);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = opened("rc", "\uFEFF# é\r\nC-o: \"a\rb\"\r\n".getBytes(UTF_16LE));
    fixture.shows(".file-format", "UTF-16LE with BOM · CRLF");
    InspectorFixture.run(() -> area.appendText("# ü\n"));
    fixture.key(area, KeyCode.S, true);
    assertThat(real).hasBinaryContent("\uFEFF# é\r\nC-o: \"a\rb\"\r\n# ü\r\n".getBytes(UTF_16LE));
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aCharacterThatTheEncodingLacksIsNotLost() throws IOException {
    Path file = opened("rc", "# é\n".getBytes(ISO_8859_1));
    InspectorFixture.run(() -> area.appendText("# 日"));
    fixture.press("Save");
    assertThat(file).hasBinaryContent("# é\n".getBytes(ISO_8859_1));
    fixture.press("Save as UTF-8");
    assertThat(file).hasBinaryContent("# é\n# 日".getBytes(UTF_8));
  }

  @Test
  void itAsksBeforeItDiscardsChanges() throws IOException {
    Path other = Files.writeString(home.resolve("other"), "# other");
    Path file = opened("rc", new byte[0]);
    fixture.write(area, "#1");
    InspectorFixture.run(() -> editor.open(other));
    fixture.press("Cancel");
    fixture.expect(editor::getText, "#1");
    InspectorFixture.run(() -> editor.open(other));
    fixture.press("Save them");
    fixture.expect(editor::getText, "# other");
    assertThat(file).hasContent("#1");
    fixture.write(area, "#2");
    InspectorFixture.run(() -> editor.open(file));
    fixture.press("Discard them");
    fixture.expect(editor::getText, "#1");
    assertThat(other).hasContent("# other");
  }

  @Test
  void theUsersOwnInputrcIsWrittenOnlyAfterAYes() throws IOException {
    Path own = opened(".inputrc", "# mine".getBytes(UTF_8));
    InspectorFixture.run(() -> area.appendText("!"));
    fixture.press("Save");
    fixture.showsPart(".notice-text", "your own inputrc");
    assertThat(own).hasContent("# mine");
    fixture.press("Overwrite it");
    assertThat(own).hasContent("# mine!");
  }

  @Test
  void anotherProgramsChangeAndMixedLineEndsAreNotOverwrittenUnasked() throws IOException {
    Path file = opened("rc", "# a\n# b\r\n# c\n".getBytes(UTF_8));
    Files.writeString(file, "# theirs");
    fixture.press("Save");
    fixture.showsPart(".notice-text", "Another program has changed rc");
    fixture.showsPart(".notice-text", "mixes encodings or line ends");
    assertThat(file).hasContent("# theirs");
  }

  @Test
  void aFailureNamesItsCauseAndKeepsTheText() throws IOException {
    Path binary = Files.write(home.resolve("binary"), new byte[] {'a', 'b', 'c', 'd', 0, 'e'});
    opened("rc", "# kept".getBytes(UTF_8));
    InspectorFixture.run(() -> editor.open(binary));
    fixture.showsPart(".notice-text", "not a text file");
    InspectorFixture.run(() -> editor.saveAs(home.resolve("missing/rc")));
    fixture.showsPart(".notice-text", "no such file or folder");
    fixture.expect(editor::getText, "# kept");
    fixture.shows(".file-name", "rc");
  }
}
