package org.twinline.readline.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinline.readline.history.HistoryTest.texts;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryFileTest extends HistoryFixture {
  @Test
  void aNewFileIsPlain() throws IOException {
    file = folder.resolve("state/app/history");
    History history = open();
    assertThat(file).doesNotExist();
    history.add("ls");
    history.add("echo é");
    assertThat(Files.readString(file)).isEqualTo("ls\necho é\n");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no modes")
  void aNewFileIsPrivate() throws IOException {
    open().add("ls");
    assertThat(mode()).isEqualTo("rw-------");
  }

  @Test
  void addingToAFileWithReturnsAndNoFinalOneKeepsItsEntriesApart() throws IOException {
    Files.writeString(file, "one\rtwo");
    open().add("three");
    assertThat(Files.readString(file)).isEqualTo("one\ntwo\nthree\n");
  }

  @Test
  void aRewriteDoesNotMakeTheFileLookLikeUtf16() throws IOException {
    Files.write(file, new byte[] {'a', '\n', (byte) 0xfe, (byte) 0xff, 'b', '\n'});
    open().remove(0);
    assertThat(open().get(0)).isEqualTo("þÿb");
  }

  @Test
  void aFileCutOffAtAnyByteKeepsWhatIsAddedApart() throws IOException {
    String whole = "ls\n#1 lines=4\nif a\n\n#2 lines=9\nfi\n#3 lines=1\n#4\n";
    for (int length = 0; length <= whole.length(); length++) {
      Files.writeString(file, whole.substring(0, length));
      History history = open();
      Stream.of("one", "two").forEach(history::add);
      assertThat(texts(open())).as("cut at %d", length).isEqualTo(texts(history));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a much longer first entry\n", "ls\n", ""})
  void anEntryThatAnotherProcessLeftUnfinishedClaimsNothing(String before) throws IOException {
    Files.writeString(file, before);
    History history = open();
    Files.writeString(file, "ls\n#1 lines=3\nif a\n");
    history.add("one");
    assertThat(texts(open())).containsExactly("ls", "if a", "one");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileEmptiedInAnEditorHasNoEntriesAndGrows(Charset charset) throws IOException {
    Files.writeString(file, "\uFEFF", charset);
    open().add("one");
    assertThat(texts(open())).containsExactly("one");
  }

  @Test
  void addingDoesNotMakeAShortFileLookLikeUtf16() throws IOException {
    Files.write(file, new byte[] {0, 'a', 0});
    open().add("one");
    assertThat(texts(open())).containsExactly("a\0", "one");
  }

  /** Stored files must open in every later version, so these bytes may never change meaning. */
  @Test
  void writesAndReadsTheDocumentedFormat() throws IOException {
    History history = open();
    Stream.of("ls", "if a\n\nfi", "#123", "#1 fan").forEach(line -> history.add(line, THEN));
    history.setWritesTimestamps(true);
    history.add("pwd", THEN);

    assertThat(Files.readString(file))
        .isEqualTo(
            "ls\n#1700000000 lines=3\nif a\n\nfi\n#1700000000 lines=1\n#123\n#1 fan\n#1700000000\npwd\n");
    assertThat(texts(open())).containsExactly("ls", "if a\n\nfi", "#123", "#1 fan", "pwd");
    assertThat(open().entry(0).time()).isEmpty();
    assertThat(open().entry(4).time()).contains(THEN);
  }

  @Test
  void aFileThatBeginsWithATimestampGetsMoreTimestamps() throws IOException {
    Files.writeString(file, "#1\nfor a\n\ndone\n\n#2\n#3\nls");
    open().add("pwd", THEN);
    assertThat(texts(open())).containsExactly("for a", "done", "ls", "pwd");
    assertThat(Files.readString(file)).endsWith("#3\nls\n#1700000000\npwd\n");
  }

  @Test
  void inAPlainFileATimestampCoversOneLine() throws IOException {
    Files.writeString(file, "a\n#5\nb\nc\n\n\0\0\0d\n");
    assertThat(texts(open())).containsExactly("a", "b", "c", "d");
    open().setFileLimit(3);
    assertThat(texts(open())).containsExactly("b", "c", "d");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyEntrySurvivesAppendingAndTrimming(boolean timestamps) throws IOException {
    String[] pieces = {"a", "\n", "\r", "#1", " lines=2", "\0", "\uFEFF", "\uFFFD", "😀", " "};
    var random = new Random(1);
    for (int run = 0; run < 40; run++) {
      Files.deleteIfExists(file);
      History history = open();
      history.setWritesTimestamps(timestamps);
      for (int entry = 0; entry < 6; entry++) {
        var text = new StringBuilder();
        random.ints(random.nextInt(4), 0, pieces.length).forEach(i -> text.append(pieces[i]));
        history.add(text.toString());
      }
      assertThat(texts(open())).isEqualTo(texts(history));
      history.setFileLimit(4);
      assertThat(texts(open())).isEqualTo(texts(history).subList(2, 6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, \\r\\n",
    "UTF-8, false, \\r",
    "UTF-8, true, \\n",
    "UTF-16LE, true, \\r\\n",
    "UTF-16LE, false, \\n",
    "UTF-16BE, true, \\n",
    "ISO-8859-1, false, \\n"
  })
  void aFileSavedByAnEditorLoadsAndGrows(Charset charset, boolean marked, String lineEnd)
      throws IOException {
    String text = "#1\ncafé\n#2 lines=2\na\nb\n".replace("\n", lineEnd.translateEscapes());
    Files.writeString(file, (marked ? "\uFEFF" : "") + text, charset);
    open().add("→", THEN);
    assertThat(texts(open())).containsExactly("café", "a\nb", "→");
    assertThat(open().entry(2).time()).contains(THEN);
  }

  @Test
  @DisabledOnOs(
      value = OS.WINDOWS,
      disabledReason = "Windows has no modes, and Wine no symbolic links")
  void trimmingKeepsForeignBytesTheModeAndALink() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old\n\u00FF\u00E9\nnew\n", ISO_8859_1);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Files.createSymbolicLink(file, real);

    open().setFileLimit(2);

    assertThat(Files.readString(real, ISO_8859_1)).isEqualTo("\u00FF\u00E9\nnew\n");
    assertThat(file).isSymbolicLink();
    assertThat(mode()).isEqualTo("rw-r-----");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("history", "real");
  }

  @Test
  void onlyTheFileLimitShortensTheFile() throws IOException {
    Files.writeString(file, "old\n".repeat(100));
    try (History history = open()) {
      history.setLimit(1);
      history.add("one");
      assertThat(open().size()).isEqualTo(101);
      history.setFileLimit(50);
      history.add("two");
    }
    assertThat(texts(open())).hasSize(50).endsWith("one", "two");
  }

  @Test
  void editsReachTheFileAndSpareTheEntriesOfOthers() {
    History history = open();
    Stream.of("é", "secret", "é").forEach(history::add);
    open().add("other");

    assertThat(history.remove(1)).isEqualTo("secret");
    assertThat(history.replace(0, "→\nb")).isEqualTo("é");
    assertThat(texts(history)).containsExactly("→\nb", "é");
    history.reload();
    assertThat(texts(history)).containsExactly("→\nb", "é", "other");
    history.clear();
    assertThat(file).isEmptyFile();
  }

  @Test
  void anInterruptedThreadStillSavesItsLine() {
    History history = open();
    Thread.currentThread().interrupt();
    history.add("kept");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(texts(open())).containsExactly("kept");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no /dev/full")
  void aFullDiskIsReportedOnce() {
    file = Path.of("/dev/full");
    assumeTrue(Files.isWritable(file));
    assertReportedOnce("cannot write the history file /dev/full: No space left on device");
  }

  @Test
  @DisabledOnOs(
      value = OS.WINDOWS,
      disabledReason = "Wine, run by root, writes a file that it calls read-only")
  void aReadOnlyFileLoadsAndIsReportedOnce() throws IOException {
    Files.writeString(file, "old\n");
    assertThat(file.toFile().setReadOnly()).isTrue();
    assumeFalse(Files.isWritable(file), "root writes anything");
    assertThat(texts(open())).containsExactly("old");
    assertReportedOnce("cannot write the history file " + file + ": permission denied");
  }

  @Test
  void aFolderIsReportedOnce() {
    file = folder;
    assertReportedOnce("cannot read the history file " + file + ": it is a folder");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Bash is a Unix program")
  void bashReadsWhatWeWrite() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    History history = open();
    Stream.of("if a\nfi", "ls").forEach(line -> history.add(line, THEN));

    String script = "HISTTIMEFORMAT='%s '; set -o history; history -r \"$0\"; history";
    var bash = new ProcessBuilder("/bin/bash", "--norc", "-c", script, file.toString());
    bash.environment().put("HISTFILE", "/dev/null");
    String listing = new String(bash.start().getInputStream().readAllBytes(), UTF_8);

    assertThat(listing).contains("1700000000 if a\n", "1700000000 ls\n").doesNotContain("lines=");
  }

  private void assertReportedOnce(String message) {
    try (History history = open()) {
      history.setFileLimit(1);
      Stream.of("one", "two").forEach(history::add);
      assertThat(texts(history)).endsWith("one", "two");
    }
    assertThat(failures).containsExactly(message);
    failures.clear();
  }

  private String mode() throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }
}
