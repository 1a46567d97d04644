package org.twinline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckInputrcTest {
  @TempDir Path folder;

  @Test
  void printsTheChangesAsAnInputrcThatMakesTheSameOnes() throws IOException {
    String changes =
        """
        set editing-mode vi
        set enable-bracketed-paste off
        set enable-active-region on
        set vi-ins-mode-string "\\C-a\\e[6 q\\C-b"
        set keymap emacs
        "\\C-a": # unbound
        "\\eo": "→\\C-i"
        set keymap vi-insert
        "\\C-l": clear-screen
        """;
    String inputrc =
        """
        set bell-style audible
        set enable-bracketed-paste off
        set enable-active-region on
        Control-b: backward-char
        Control-a:
        Meta-o: "→\\t"
        $if calc
          $if term=rxvt
            set editing-mode vi
          $endif
        $endif
        set vi-ins-mode-string \\1\\e[6 q\\2
        C-l: Clear-Screen
        """;
    assertThat(check(inputrc)).isEqualTo(new Invocation(0, changes, ""));
    assertThat(check(changes)).isEqualTo(new Invocation(0, changes, ""));
  }

  @Test
  void problemsGoToStandardErrorWithStatus1() throws IOException {
    String problem = ":1: unknown command `backward-wrod`; did you mean `backward-word`?\n";
    assertThat(check("\"\\C-xw\": backward-wrod\nset bell-style none"))
        .isEqualTo(new Invocation(1, "set bell-style none\n", folder.resolve("rc") + problem));
  }

  @Test
  void anUnreadableFileGivesStatus2() {
    Path file = folder.resolve("gone");
    assertThat(Invocation.of("check-inputrc", file.toString()))
        .isEqualTo(new Invocation(2, "", "twinline: " + file + ": cannot be read: no such file\n"));
  }

  private Invocation check(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("rc"), text);
    return Invocation.of("check-inputrc", "--app", "calc", "--term", "rxvt", file.toString());
  }
}
