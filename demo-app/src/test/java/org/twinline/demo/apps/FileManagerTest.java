package org.twinline.demo.apps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileManagerTest {
  @TempDir Path temporary;
  private Path home;
  private RunningApp app;

  @BeforeEach
  void start() throws IOException {
    home = temporary.toRealPath();
    Files.writeString(home.resolve("a"), "first");
    Files.writeString(Files.createDirectory(home.resolve("box")).resolve("a"), "second");
    app = new RunningApp(Example.FILES, home);
  }

  @AfterEach
  void stop() {
    app.close();
  }

  private void run(String keys) {
    app.type(keys + "exit\r").ends();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my file", "my'\"$x\\!", "my\nrows", "my\033[2J;&"})
  void aCompletedNameMeansItsFile(String name) throws IOException {
    Files.writeString(home.resolve(name), "found it");
    run("cp my\t one\rcp 'my\t two\rcp \"my\t three\r");
    for (String copy : List.of("one", "two", "three")) {
      assertThat(home.resolve(copy)).hasContent("found it");
    }
  }

  @Test
  void completesCommandsWithDescriptionsAndFoldersForCd() {
    app.type("m\t").shows("Moves or renames").type("\025cd \t\r").shows("~/box>");
    app.type("cat \t\r").shows("~/box> cat a\nsecond\n");
    app.type("ls ~\r").shows("  box/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rm box", "rm box/a", "cp a box", "mv a box", "mv a box/a"})
  void nothingIsDestroyedWithoutAYes(String command) {
    app.type(command + "\r").shows("[y/N]").type("\003").shows("Stopped.");
    run(command + "\r\r" + command + "\rno\r");
    assertThat(home.resolve("a")).hasContent("first");
    assertThat(home.resolve("box/a")).hasContent("second");
  }

  @Test
  void aYesReplacesAndDeletes() {
    run("cp box copy\rmv a box\ry\rcp box/a copy\ry\rrm box\ryes\r");
    assertThat(app.screen()).contains("box and the 1 entry in it?");
    assertThat(home.toFile().list()).containsExactly("copy");
    assertThat(home.resolve("copy/a")).hasContent("first");
  }

  @Test
  void deletingALinkSparesWhatItPointsTo() throws IOException {
    Files.createSymbolicLink(home.resolve("link"), home.resolve("box"));
    run("rm link/\ry\r");
    assertThat(home.toFile().list()).containsExactlyInAnyOrder("a", "box");
    assertThat(home.resolve("box/a")).hasContent("second");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rm a nope    | nope: No such file or directory
          rm box/..    | Holds the working folder
          rm -r box    | Commands take no options
          rm ''        | A name cannot be empty
          rm 'a        | A quote or a backslash is left open in 'a
          cp box box/x | Cannot go onto or into itself
          mv a ./a     | Cannot go onto or into itself
          mv box a     | only a file can replace a file
          mv a         | Usage: mv FROM... TO
          cd a         | Not a directory
          cat box      | Not a regular file
          dir          | There is no command dir
          """)
  void aMistakeIsNamedAndChangesNothing(String command, String complaint) {
    run(command + "\r");
    assertThat(app.screen()).contains(complaint);
    assertThat(home.resolve("a")).hasContent("first");
    assertThat(home.resolve("box").toFile().list()).containsExactly("a");
  }
}
