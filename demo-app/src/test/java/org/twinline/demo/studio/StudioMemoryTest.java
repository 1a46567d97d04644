package org.twinline.demo.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.Environment;

class StudioMemoryTest {
  private final List<String> problems = new CopyOnWriteArrayList<>();
  @TempDir Path home;

  private StudioMemory memory(Path file) {
    return new StudioMemory(file, problems::add);
  }

  /** Users have files like this one, so it must read the same in every release. */
  @Test
  void versionOneIsReadWholeAndUnknownEntriesStay() throws IOException {
    Path file =
        Files.writeString(
            home.resolve("f"),
            "version=1\ntheme=light\nwindow.x=-20\nbest.vi/Drop\\ the\\ café/0a1b2c3d=4\nlater=kept\n");
    StudioMemory memory = memory(file);
    assertThat(memory.get("theme")).contains("light");
    assertThat(memory.getNumber("window.x")).contains(-20);
    assertThat(memory.bestScores()).isEqualTo(Map.of("vi/Drop the café/0a1b2c3d", 4));
    memory.save(Map.of("theme", "dark"));
    memory.flush();
    assertThat(Files.readAllLines(file)).contains("theme=dark", "later=kept");
    assertThat(problems).isEmpty();
  }

  @Test
  void twoStudiosKeepEachOthersBestScores() {
    Path file = home.resolve("new/folder/f");
    StudioMemory first = memory(file);
    StudioMemory second = memory(file);
    first.saveScore("a", 3);
    first.flush();
    second.saveScore("a", 5);
    second.saveScore("b = c", 2);
    second.flush();
    assertThat(memory(file).bestScores()).isEqualTo(Map.of("a", 3, "b = c", 2));
  }

  @ParameterizedTest
  @CsvSource({"f, version=2", "f, a=\\uZZ", "f/inside, not a folder"})
  void aFileThatCannotBeUsedIsReportedOnceAndLeftAlone(String name, String content)
      throws IOException {
    Files.writeString(home.resolve("f"), content);
    StudioMemory memory = memory(home.resolve(name));
    memory.saveScore("a", 1);
    memory.saveScore("b", 1);
    memory.flush();
    assertThat(problems).singleElement().asString().contains(home.resolve(name).toString());
    assertThat(home.resolve("f")).hasContent(content);
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, , .local/state/twinline",
    "Linux, XDG_STATE_HOME, set/twinline",
    "Mac OS X, , Library/Application Support/Twinline",
    "Windows 11, APPDATA, set/Twinline"
  })
  void eachPlatformHasItsUsualFolder(String os, String variable, String folder) {
    var variables = Map.of(String.valueOf(variable), home.resolve("set").toString());
    assertThat(StudioMemory.locate(os, new Environment(variables, home, home)))
        .isEqualTo(home.resolve(folder).resolve("studio.properties"));
  }
}
