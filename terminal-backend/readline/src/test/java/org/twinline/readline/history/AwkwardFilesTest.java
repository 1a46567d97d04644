package org.twinline.readline.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinline.readline.history.HistoryTest.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Files that cannot be replaced by renaming, or written at all. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AwkwardFilesTest extends HistoryFixture {
  private static final String NO_MODES = "Windows has no modes, groups or named pipes in folders";

  /** Trims a file to two entries and lengthens the older. Prints any failure. */
  static final class Rewriter {
    public static void main(String[] arguments) {
      History history = History.open(Path.of(arguments[0]), System.out::println);
      history.setFileLimit(2);
      history.replace(1, "longer than the file");
    }
  }

  @Test
  void aRewriteKeepsAHardLink() throws IOException {
    store("a\nb\nc\n");
    Path link = Files.createLink(folder.resolve("link"), file);
    History history = open();
    history.setFileLimit(2);
    assertThat(link).hasContent("b\nc\n");
    history.clear();
    assertThat(link).isEmptyFile();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("history", "link");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = NO_MODES)
  void aFileInAFolderThatIsNotWritableIsRewritten() throws Exception {
    store("a\nb\nc\n");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    assertRewrittenWithoutPrivileges();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = NO_MODES)
  void aFileOfAGroupThatWeAreNotInIsRewrittenAndStaysInIt() throws Exception {
    assumeTrue(isRoot(), "only root can make such a file");
    store("a\nb\nc\n");
    Files.setAttribute(file, "unix:gid", 4242);
    assertRewrittenWithoutPrivileges();
    assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(4242);
  }

  private void assertRewrittenWithoutPrivileges() throws Exception {
    List<String> command = new ArrayList<>(java("64m", Rewriter.class, file));
    if (isRoot()) {
      assumeTrue(isInstalled("setpriv"), "root writes anything");
      command.addAll(0, List.of("setpriv", "--inh-caps=-all", "--bounding-set=-all"));
    }
    assertThat(outputOf(command)).isEmpty();
    assertThat(stored()).isEqualTo("longer than the file\nc\n");
    assertThat(folder.toFile().list()).containsExactly("history");
  }

  private boolean isRoot() throws IOException {
    return Files.getAttribute(folder, "unix:uid").equals(0);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = NO_MODES)
  void aNamedPipeIsReportedAndNotWaitedFor() throws Exception {
    outputOf(List.of("mkfifo", file.toString()));
    try (History history = open()) {
      history.add("one");
      history.setFileLimit(1);
      assertThat(texts(history)).containsExactly("one");
    }
    assertThat(failures).singleElement().asString().contains(file + ": it is a pipe");
    failures.clear();
  }

  @Test
  void aFailureListenerThatThrowsLosesNothing() throws IOException {
    History history =
        History.open(
            file,
            failure -> {
              throw new AssertionError("from the listener");
            });
    Files.createDirectory(file);
    assertThatThrownBy(() -> history.add("one")).hasMessage("from the listener");
    Files.delete(file);
    history.add("two");
    assertThat(texts(history)).containsExactly("one", "two");
    assertThat(texts(open())).containsExactly("two");
  }
}
