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
  private Desk desk;
  private InputrcEditor editor;
  private CodeArea area;

  @BeforeEach
  void open() throws Exception {
    desk = new Desk(home);
    editor = desk.show(() -> new InputrcEditor(desk.readline, ""));
    desk.showsPart(".problems", "Applied");
    desk.expect(() -> desk.nodes(".code-area").size(), 1);
    area = Desk.call(() -> (CodeArea) desk.nodes(".code-area").get(0));
  }

  @AfterEach
  void close() {
    desk.close();
  }

  private Path opened(String name, byte[] content) throws IOException {
    Path file = Files.write(home.resolve(name), content);
    Desk.run(() -> editor.open(file));
    desk.shows(".file-name", name);
    return file;
  }

  @Test
  void textIsHighlightedAndAppliedAndItsMistakesUnderlined() {
    Desk.run(() -> area.replaceText("# note\nset bel-style none\nC-o: \"hi\""));
    desk.shows(".problem", "bel-style");
    desk.showsPart(".problem-row", "Line 2: unknown variable");
    desk.shows(".rc-comment", "# note");
    desk.shows(".rc-macro", "\"hi\"");
    desk.type("\\C-o");
    desk.expect(() -> desk.console.emulator().rowText(0), "> hi");

    Desk.run(area::clear);
    desk.showsPart(".problems", "Applied");
    desk.type("\\C-o");
    desk.showsPart(".timeline-key", "operate-and-get-next");
  }

  @Test
  void commandsVariablesAndValuesAreCompleted() {
    desk.write(area, "C-o: kill-w");
    desk.shows(".completion .mono", "kill-whole-line", "kill-word", "backward-kill-word");
    desk.key(area, KeyCode.DOWN, false);
    desk.key(area, KeyCode.TAB, false);
    desk.key(area, KeyCode.ENTER, false);
    desk.write(area, "set bell-s");
    desk.shows(".completion .mono", "bell-style");
    desk.key(area, KeyCode.ENTER, false);
    Desk.run(
        () -> {
          area.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_TYPED, " ", "", KeyCode.UNDEFINED, false, false, false, false));
          area.fireEvent(
              new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.SPACE, false, true, false, false));
        });
    desk.shows(".completion .mono", "audible", "none", "visible");
    desk.key(area, KeyCode.TAB, false);
    desk.expect(editor::getText, "C-o: kill-word\nset bell-style audible");
  }

  @Test
  void savingKeepsTheEncodingTheLineEndsAndALink() throws IOException {
    Path real = Files.createFile(home.resolve("real"));
    Files.createSymbolicLink(home.resolve("rc"), real);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = opened("rc", "\uFEFF# é\r\nC-o: \"a\rb\"\r\n".getBytes(UTF_16LE));
    desk.shows(".file-format", "UTF-16LE with BOM · CRLF");
    Desk.run(() -> area.appendText("# ü\n"));
    desk.key(area, KeyCode.S, true);
    assertThat(real).hasBinaryContent("\uFEFF# é\r\nC-o: \"a\rb\"\r\n# ü\r\n".getBytes(UTF_16LE));
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aCharacterThatTheEncodingLacksIsNotLost() throws IOException {
    Path file = opened("rc", "# é\n".getBytes(ISO_8859_1));
    Desk.run(() -> area.appendText("# 日"));
    desk.press("Save");
    assertThat(file).hasBinaryContent("# é\n".getBytes(ISO_8859_1));
    desk.press("Save as UTF-8");
    assertThat(file).hasBinaryContent("# é\n# 日".getBytes(UTF_8));
  }

  @Test
  void itAsksBeforeItDiscardsChanges() throws IOException {
    Path other = Files.writeString(home.resolve("other"), "# other");
    Path file = opened("rc", new byte[0]);
    desk.write(area, "#1");
    Desk.run(() -> editor.open(other));
    desk.press("Cancel");
    desk.expect(editor::getText, "#1");
    Desk.run(() -> editor.open(other));
    desk.press("Save them");
    desk.expect(editor::getText, "# other");
    assertThat(file).hasContent("#1");
    desk.write(area, "#2");
    Desk.run(() -> editor.open(file));
    desk.press("Discard them");
    desk.expect(editor::getText, "#1");
    assertThat(other).hasContent("# other");
  }

  @Test
  void theUsersOwnInputrcIsWrittenOnlyAfterAYes() throws IOException {
    Path own = opened(".inputrc", "# mine".getBytes(UTF_8));
    Desk.run(() -> area.appendText("!"));
    desk.press("Save");
    desk.showsPart(".notice-text", "your own inputrc");
    assertThat(own).hasContent("# mine");
    desk.press("Overwrite it");
    assertThat(own).hasContent("# mine!");
  }

  @Test
  void anotherProgramsChangeAndMixedLineEndsAreNotOverwrittenUnasked() throws IOException {
    Path file = opened("rc", "# a\n# b\r\n# c\n".getBytes(UTF_8));
    Files.writeString(file, "# theirs");
    desk.press("Save");
    desk.showsPart(".notice-text", "Another program has changed rc");
    desk.showsPart(".notice-text", "mixes encodings or line ends");
    assertThat(file).hasContent("# theirs");
  }

  @Test
  void aFailureNamesItsCauseAndKeepsTheText() throws IOException {
    Path binary = Files.write(home.resolve("binary"), new byte[] {'a', 'b', 'c', 'd', 0, 'e'});
    opened("rc", "# kept".getBytes(UTF_8));
    Desk.run(() -> editor.open(binary));
    desk.showsPart(".notice-text", "not a text file");
    Desk.run(() -> editor.saveAs(home.resolve("missing/rc")));
    desk.showsPart(".notice-text", "no such file or folder");
    desk.expect(editor::getText, "# kept");
    desk.shows(".file-name", "rc");
  }
}
