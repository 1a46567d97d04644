package org.twinline.readline.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.twinline.readline.history.HistoryTest.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryFormatTest extends HistoryFixture {
  /**
   * A header; the entry {@code old}; another entry and its text; and how {@code a\b⏎c} is added.
   */
  static Stream<Arguments> files() {
    return Stream.of(
        arguments(
            "",
            "1600000000999:old\n",
            "1700000000227:x\\\\n\\ny\\r;\n",
            "x\\n\ny\r;",
            "1700000000000:a\\\\b\\nc\n"),
        arguments(
            "_HiStOrY_V2_\n",
            "old\n",
            "x\\0401\\^A\\^?\\M-C\\M^_\\sÃ©\n",
            "x 1\u0001\u007Fß é",
            "a\\134b\\012c\n"),
        arguments(
            "",
            ": 1600000000:12;old\n",
            ": 1700000000:0;Ã\u0083¿\\\n\\\nx\\ \n",
            "ß\n\nx\\",
            ": 1700000000:0;a\\b\\\nc\n"),
        arguments("", "old\n", "\\:Ã\u0083¿\\\nx\n", ":ß\nx", "a\\b\\\nc\n"),
        arguments("", "old\n", "if x:\r\n  y\r\n\n", "if x:\n  y\n", "a\\b\r\nc\n"),
        arguments("", "old\r\n", "x:\r\n", "x:", "#1700000000 lines=2\r\na\\b\r\nc\r\n"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileIsReadAddedToAndTrimmedInItsOwnFormat(
      String header, String old, String kept, String text, String added) throws IOException {
    store(header + old + kept);
    History history = open();
    assertThat(texts(history)).containsExactly("old", text);
    history.add("a\\b\nc", THEN);
    assertThat(stored()).isEqualTo(header + old + kept + added);
    history.setFileLimit(2);
    assertThat(stored()).isEqualTo(header + kept + added);
    assertThat(texts(open())).containsExactly(text, "a\\b\nc");
  }

  @ParameterizedTest
  @MethodSource("files")
  void removingAndReplacingChangeNoOtherByte(
      String header, String old, String kept, String text, String added) throws IOException {
    store(header + old + kept + old + added);
    History history = open();
    history.remove(2);
    assertThat(stored()).isEqualTo(header + old + kept + added);
    history.replace(0, "new");
    assertThat(stored()).startsWith(header).endsWith(kept + added);
    assertThat(texts(open())).containsExactly("new", text, "a\\b\nc");
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileCutOffAtAnyByteKeepsWhatIsAddedApart(String header, String old, String kept)
      throws IOException {
    String start = header + old + kept;
    for (int length = 0; length <= kept.length(); length++) {
      store(start + kept.substring(0, length));
      History history = open();
      Stream.of("one", "two").forEach(history::add);
      assertThat(texts(open())).as("cut at %d", length).startsWith("old").isEqualTo(texts(history));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1700000000227:ls\n",
        ": 1700000000:3;ls\n",
        "#1700000000\nls\n",
        "#1700000000123456789\nls\n",
        "#1700000000.123\nls\n",
        "#1700000000 \nls\n",
        "\n1700000000227:ls\r\n  \n",
        ": 1700000000:3;ls\n  \n"
      })
  void timesAreReadAndAreNoPartOfTheText(String content) throws IOException {
    store(content);
    assertThat(texts(open())).containsExactly("ls");
    assertThat(open().entry(0).time()).contains(THEN);
  }

  @Test
  void linesAfterATimeAreSeparateEntriesUnlessJoiningIsAskedFor() throws IOException {
    store("#1700000000\nfor a\n\ndone\n\n#1700000001\nls\n");
    assertThat(texts(open())).containsExactly("for a", "done", "ls");
    assertThat(texts(open(HistoryFormat.BASH_JOINED))).containsExactly("for a\n\ndone", "ls");
    open(HistoryFormat.BASH_JOINED).setFileLimit(2);
    assertThat(open().size()).isEqualTo(3);
    open().setFileLimit(2);
    assertThat(texts(open())).containsExactly("done", "ls");
  }

  @Test
  void aTrimDoesNotMakeBashJoinTheEntriesThatHaveNoTime() throws IOException {
    store("a\n#1700000000\nb\nc\n");
    open().setFileLimit(2);
    assertThat(texts(open(HistoryFormat.BASH_JOINED))).containsExactly("b", "c");
  }

  static Stream<String> lookalikes() {
    return Stream.of(
        "1700000000000:select 1;",
        ": 1700000000:0;ls",
        "_HiStOrY_V2_",
        "back\\040slash\\",
        "#12345678901234567");
  }

  /** The first release wrote such entries on bare lines. */
  @ParameterizedTest
  @MethodSource("lookalikes")
  void anEntryOnABareLineThatLooksLikeAnotherFormatStaysAnEntry(String entry) throws IOException {
    store(entry + "\nls -l\n" + entry + "\n");
    assertThat(texts(open())).containsExactly(entry, "ls -l", entry);
    open().setFileLimit(1);
    assertThat(texts(open())).containsExactly(entry);

    store("#1700000000\n" + entry + "\n#1700000000\n#1700000000123456789\n");
    assertThat(texts(open())).containsExactly(entry, "#1700000000123456789");
  }

  @ParameterizedTest
  @MethodSource("lookalikes")
  void aFirstEntryDoesNotChooseTheFormat(String entry) {
    open().add(entry);
    open().add("ls");
    assertThat(texts(open())).containsExactly(entry, "ls");
  }

  @Test
  void oneLongTimeAmongOtherLinesIsAnEntry() throws IOException {
    store("#1700000000123456789\nls\npwd\n");
    assertThat(texts(open())).containsExactly("#1700000000123456789", "ls", "pwd");
  }

  @Test
  void blanksThatAnEditorLeftAreNoPartOfLibeditsEntries() throws IOException {
    store("_HiStOrY_V2_ \na\\040 \n  \nb\n");
    assertThat(texts(open())).containsExactly("a ", "b");
  }

  @Test
  void linesWithLineFeedsAfterLinesFromWindowsAreNotPythons() throws IOException {
    store("ls\r\nselect a,\r\n  b\r\npwd\n");
    assertThat(texts(open())).containsExactly("ls", "select a,", "  b", "pwd");
  }

  @Test
  void aLongFileKeepsItsFormatDespiteStrayLines() throws IOException {
    store("1700000000000:a\n".repeat(20) + "stray\n");
    open().add("b", THEN);
    assertThat(stored()).endsWith("stray\n1700000000000:b\n");
    open().setFileLimit(3);
    assertThat(texts(open())).containsExactly("a", "stray", "b");
  }

  @ParameterizedTest
  @CsvSource({".python_history, a\\r\\nb\\n", ".zsh_history, a\\\\\\nb\\n"})
  void aWellKnownNameSettlesWhatTheContentLeavesOpen(String name, String added) throws IOException {
    file = folder.resolve(name);
    store("ls\n");
    open().add("a\nb");
    assertThat(stored()).isEqualTo("ls\n" + added.translateEscapes());
    assertThat(texts(open())).containsExactly("ls", "a\nb");
  }

  @Test
  void aStatedFormatStartsANewFileButSpoilsNoOther() throws IOException {
    open(HistoryFormat.LIBEDIT).add("a b");
    assertThat(stored()).isEqualTo("_HiStOrY_V2_\na\\040b\n");
    open(HistoryFormat.JLINE).add("c");
    assertThat(stored()).isEqualTo("_HiStOrY_V2_\na\\040b\nc\n");
    store("1700000000000:a\n");
    assertThat(texts(open(HistoryFormat.BASH))).containsExactly("1700000000000:a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1700000000000:a\n", ": 1700000000:0;a\n", "_HiStOrY_V2_\na\n"})
  void aClearedFileKeepsItsFormat(String content) throws IOException {
    store(content);
    History history = open();
    history.clear();
    history.add("a", THEN);
    assertThat(stored()).isEqualTo(content);
  }

  @Test
  void anAppendNoticesWhatOthersDidToALongFile() throws IOException {
    store(": 1700000000:0;a\n".repeat(500));
    History history = open();
    Files.writeString(file, ": 1700000000:0;cut\\\n", StandardOpenOption.APPEND);
    history.add("b");
    assertThat(texts(open())).endsWith("cut\\", "b");
    store("1700000000000:a\n".repeat(900));
    history.add("c", THEN);
    assertThat(stored()).endsWith(":a\n1700000000000:c\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"BASH", "JLINE", "LIBEDIT", "ZSH"})
  void anyEntrySurvivesAppendingAndTrimming(HistoryFormat format) throws IOException {
    List<String> pieces =
        Stream.concat(
                lookalikes(),
                Stream.of("\n", "\r", "\\", " ", ":", "\0", "ß", "Ã", "😀", "#1 lines=2", "\uFEFF"))
            .toList();
    var random = new Random(1);
    for (int run = 0; run < 25; run++) {
      Files.deleteIfExists(file);
      open(format).add("first");
      History history = open();
      for (int entry = 0; entry < 5; entry++) {
        var text = new StringBuilder();
        random
            .ints(1 + random.nextInt(4), 0, pieces.size())
            .forEach(i -> text.append(pieces.get(i)));
        history.add(text.toString());
      }
      assertThat(texts(open())).isEqualTo(texts(history));
      history.setFileLimit(2);
      assertThat(texts(open())).isEqualTo(texts(history).subList(4, 6));
    }
  }
}
