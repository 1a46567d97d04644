package org.twinline.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

class ExternalEditorTest extends ShellFixture {
  private final List<String> seen = new ArrayList<>();
  private Path file;

  private Typist editing(String saved, int status) {
    return typist(
        Shell.builder()
            .runner(
                (command, environment) -> {
                  file = Path.of(command.get(command.size() - 1));
                  seen.addAll(command.subList(0, command.size() - 1));
                  seen.add(Files.readString(file));
                  Files.writeString(file, saved);
                  return status;
                }));
  }

  @Test
  void whatWasSavedIsAccepted() {
    variables.putAll(Map.of("VISUAL", "'my editor' --wait;x", "EDITOR", "other"));
    editing("one\r\ntwo\n\n", 0).typing("draft<C-x><C-e>").accepted("one\ntwo");
    assertThat(seen).containsExactly("my editor", "--wait;x", "draft\n");
    assertThat(file).doesNotExist();
  }

  @Test
  void anArgumentNumbersAHistoryEntry() {
    editing("x", 0)
        .typing("<M-2><C-x><C-e>")
        .accepted("x")
        .typing("y<M-9><C-x><C-e>")
        .rings()
        .leaves("y‸");
    assertThat(seen).containsExactly("emacs", "echo one two\n");
  }

  @Test
  void aFailureKeepsTheLine() {
    variables.put("EDITOR", "ed");
    editing("lost", 3)
        .typing("keep<C-x><C-e>")
        .accepted()
        .shows("> keep", "> keep", "cannot edit with ed: it ended with status 3", "> keep");
    assertThat(file).doesNotExist();
  }

  @Test
  void aTerminalThatChildrenDoNotInheritNeedsARunner() {
    assertThat(typist().typing("keep<C-x><C-e>").leaves("keep‸").output())
        .contains("no way to run a program");
  }
}
