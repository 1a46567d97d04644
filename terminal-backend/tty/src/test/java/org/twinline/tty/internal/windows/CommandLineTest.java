package org.twinline.tty.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a\\b\\|a\\b\\",
        "''|\"\"",
        "a b\\|\"a b\\\\\"",
        "a\\\"b|\"a\\\\\\\"b\"",
        "*.txt|\"*.txt\""
      })
  void anArgumentIsQuotedByTheCRuntimesRules(String word, String quoted) {
    assertThat(CommandLine.forProgram("C:\\a b.exe", List.of(word)))
        .isEqualTo("\"C:\\a b.exe\" " + quoted);
  }

  @Test
  void cmdSeesNoOperatorInABatchFilesArguments() throws Exception {
    assertThat(CommandLine.forBatchFile("cmd", "x.cmd", List.of("-a", "b&calc", "c=d", "")))
        .isEqualTo("\"cmd\" /d /v:off /s /c \"\"x.cmd\" -a \"b&calc\" \"c=d\" \"\"\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%PATH%", "a\"&calc", "a\nb"})
  void whatCmdWouldActOnIsRefused(String word) {
    assertThatIOException()
        .isThrownBy(() -> CommandLine.forBatchFile("cmd", "x.cmd", List.of(word)))
        .withMessageEndingWith(word);
  }

  @Test
  void variablesAreSortedByTheirUpperCaseNames() {
    assertThat(CommandLine.environmentBlock(Map.of("_x", "1", "b", "2", "A", "3")))
        .isEqualTo("A=3\0b=2\0_x=1\0\0");
  }
}
