package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.Environment;
import org.twinline.readline.completion.Completer;
import org.twinline.testkit.Typist;

/** The default file completer, and the one that quotes. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class FileCompletionTest {
  @TempDir Path folder;

  @BeforeEach
  void layOut() throws IOException {
    Files.createDirectory(folder.resolve("src"));
    for (String name : List.of("src/Main.java", "my file", ".hidden", "run", "data.tar")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(folder.resolve("run").toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(folder.resolve("link"), Path.of("src"));
    Files.createSymbolicLink(folder.resolve("broken"), Path.of("nothing"));
  }

  private Typist plain(String... inputrc) {
    var environment =
        new Environment(Map.of("LS_COLORS", "di=34:or=31:*.tar=\\065:junk"), folder, folder);
    return new Typist().setUp(editor -> editor.setEnvironment(environment)).inputrc(inputrc);
  }

  private Typist with(Completer completer) {
    return plain().setUp(editor -> editor.setCompleter(completer));
  }

  @Test
  void foldersGetASlashAndLinksOnlyOnceWhole() {
    plain().typing("sr<TAB>").leaves("src/‸").typing("<TAB>").leaves("src/Main.java ‸");
    plain().typing("li<TAB>").leaves("link‸").typing("<TAB>").leaves("link/‸");
    plain("set mark-symlinked-directories on").typing("li<TAB>").leaves("link/‸");
    plain("set mark-directories off").typing("sr<TAB>").leaves("src‸");
    plain().typing("sr/x<C-b><C-b><TAB>").leaves("src‸/x");
  }

  @Test
  void whatCannotBeAFolderHasNoCandidates() {
    plain().typing("run/<TAB>").leaves("run/‸").rings();
    plain().typing("<C-v><C-@>/<TAB>").rings();
  }

  @Test
  void listsShowNamesWithMarks() {
    plain("set visible-stats on", "set match-hidden-files off")
        .typing("./<M-?>")
        .shows("> ./", "broken@   data.tar  link@     my file   run*      src/", "> ./");
    plain("set match-hidden-files off")
        .typing(".<M-?>")
        .shows("> .", "./       ../      .hidden", "> .");
  }

  @Test
  void coloursComeFromTheEnvironment() {
    assertThat(plain("set colored-stats on").typing("<M-?>").output())
        .contains("[34msrc", "[31mbroken", "[5mdata.tar", "[01;32mrun", "[01;36mlink");
  }

  @Test
  void aTildeStaysUnlessAsked() {
    plain().typing("~/sr<TAB>").leaves("~/src/‸");
    plain("set expand-tilde on").typing("~/sr<TAB>").leaves(folder + "/src/‸");
  }

  @Test
  void onlyTheReadyMadeCompleterQuotes() {
    plain().typing("my<TAB>").leaves("my file ‸");
    with(Completer.files())
        .typing("my<TAB>\"my<TAB>my\\ f<TAB>")
        .leaves("my\\ file \"my file\" my\\ file ‸");
    with(Completer.files()).typing("'m<M-*>").leaves("'my file' ‸");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void usersAreCompleted() {
    with(Completer.files()).typing("~roo<TAB>").leaves("~root/‸");
    with(Completer.users()).typing("roo<TAB>").leaves("root ‸");
  }

  @Test
  void filesCanBeFilteredRedirectedAndNormalized() {
    with(Completer.files().filter(Files::isDirectory)).typing("<M-*>").leaves("link src ‸");
    with(Completer.files().rewritingFolders(typed -> typed.replace("%S", "src")))
        .typing("%S/<TAB>")
        .leaves("%S/Main.java ‸");
    with(Completer.files().normalizing(name -> name.replace("ä", "a")))
        .typing("dä<TAB>")
        .leaves("data.tar ‸");
  }
}
