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
import org.twinline.readline.completion.WordSyntax;
import org.twinline.readline.inputrc.Inputrc;
import org.twinline.testkit.Typist;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs Windows' file system")
class WindowsPathsTest {
  @TempDir Path folder;

  /** Prints the home folder. */
  static final class Home {
    public static void main(String[] arguments) {
      System.out.print(Environment.system().home());
    }
  }

  @BeforeEach
  void layOut() throws IOException {
    for (String name :
        List.of("src/Main.java", "src/map.txt", "data/a.txt", "My Files/it's here.txt")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
  }

  private Typist with(Completer completer, String... inputrc) {
    return new Typist()
        .setUp(editor -> editor.setEnvironment(new Environment(Map.of(), folder, folder)))
        .setUp(editor -> editor.setCompleter(completer))
        .inputrc(inputrc);
  }

  private void bothComplete(String typed, String line) {
    with(Completer.plainFiles()).typing(typed + "<TAB>").leaves(line + "‸");
    with(Completer.files()).typing(typed + "<TAB>").leaves(line + "‸");
  }

  @Test
  void backslashesSeparateFoldersAndStay() {
    bothComplete("cd " + folder + "\\da", "cd " + folder + "\\data\\");
    bothComplete("src\\Mai", "src\\Main.java ");
    bothComplete("~\\da", "~\\data\\");
    bothComplete("da", "data\\");
    bothComplete("da<TAB>", "data\\a.txt ");
  }

  @Test
  void slashesDoTooAndTheDriveIsNotQuoted() {
    String slashed = folder.toString().replace('\\', '/');
    bothComplete(slashed + "/da", slashed + "/data/");
    String drive = slashed.substring(0, 2);
    bothComplete(drive + "da", drive + "data\\");
  }

  @Test
  void caseIsIgnored() {
    bothComplete("SRC\\MAI", "SRC\\Main.java ");
    bothComplete("src\\m", "src\\ma");
  }

  @Test
  void aListShowsNamesWithoutTheirFolder() {
    with(Completer.plainFiles())
        .typing("src\\<M-?>")
        .shows("> src\\", "Main.java  map.txt", "> src\\");
  }

  @Test
  void spacesAreKeptInDoubleQuotes() {
    with(Completer.files())
        .typing("type my<TAB>")
        .leaves("type \"My Files\"\\‸")
        .typing("<TAB>")
        .leaves("type \"My Files\\it's here.txt\" ‸");
    with(Completer.files()).typing("\".\\my f<TAB>").leaves("\".\\My Files\"\\‸");
    with(Completer.files()).typing("\"src\\\" da<TAB>").leaves("\"src\\\" data\\‸");
    with(Completer.files()).typing("~\\my<TAB><TAB>").leaves("~\"\\My Files\\it's here.txt\" ‸");
  }

  @Test
  void aUnixShellsSyntaxGetsSlashes() {
    with(Completer.files().withSyntax(WordSyntax.SHELL)).typing("my<TAB>").leaves("My\\ Files/‸");
  }

  @Test
  void anInputrcIncludesFromHome() throws IOException {
    Files.writeString(folder.resolve("more.rc"), "a: \"b\"\r\n");
    with(Completer.files(), "$include ~\\more.rc").typing("a").leaves("b‸");
  }

  @Test
  void variablesIgnoreCaseAndMayHaveQuotes() {
    var environment = new Environment(Map.of("InputRc", "\"~\\my rc\""), folder, folder);
    assertThat(environment.variables()).containsKey("inputrc");
    assertThat(Inputrc.locate(environment)).contains(folder.resolve("my rc"));
  }

  @Test
  void aHomeWithQuotesIsTheFolderWithinThem() throws IOException {
    assertThat(homeGiven("\"C:\\My Home\"")).isEqualTo("C:\\My Home");
    assertThat(homeGiven("<none>")).isEqualTo(System.getProperty("user.home"));
  }

  private static String homeGiven(String variable) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), Home.class.getName());
    builder.environment().put("Home", variable);
    return builder.start().inputReader().readLine();
  }
}
