package org.twinline.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.readline.keymap.Keymap;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

/** No keys make a built-in command throw, in either mode and with any command on a key. */
public final class EngineFuzzer {
  /** Counts multiply, and a run that builds a longer line than this only burns time. */
  private static final int LONGEST_LINE = 5000;

  private static final int LARGEST_COUNT = 50;
  private static final List<String> SETTINGS =
      List.of(
          "editing-mode vi",
          "horizontal-scroll-mode on",
          "show-all-if-ambiguous on",
          "history-preserve-point on",
          "blink-matching-paren on",
          "history-size 2",
          "search-ignore-case on",
          "skip-completed-text on");

  private EngineFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length < 5) {
      return;
    }
    var typist = new Typist(new FakeTerminal(1 + (data[0] & 15), 1 + ((data[0] >> 4) & 3)));
    Editor editor = typist.history("one (two) 'three", "日本 e\u0301", "a\nb").editor();
    Path root = Scratch.emptyFileSystem().getPath("/");
    editor.setEnvironment(new Environment(Map.of(), root, root));
    for (int i = 0; i < SETTINGS.size(); i++) {
      if (((data[1] >> i) & 1) == 1) {
        typist.inputrc("set " + SETTINGS.get(i));
      }
    }
    List<String> commands = List.copyOf(editor.commands().keySet());
    for (Keymap keymap :
        List.of(
            editor.keymaps().emacs(), editor.keymaps().viInsert(), editor.keymaps().viCommand())) {
      keymap.bind("\\C-^", commands.get((data[2] & 0xff) % commands.size()));
      keymap.bind("\\C-z", commands.get((data[3] & 0xff) % commands.size()));
    }
    var excessive = new AtomicBoolean();
    typist
        .readline()
        .addTraceListener(
            event -> {
              if (event.state().line().length() > LONGEST_LINE
                  || Math.abs(event.state().pendingArgument().orElse(0)) > LARGEST_COUNT) {
                excessive.set(true);
              }
            });
    typist.sending("");
    for (int at = 4; at < data.length && !excessive.get(); at++) {
      typist.terminal().send(new byte[] {data[at]});
      typist.waiting(Duration.ofSeconds(data[at] == (byte) 0xfe ? 1 : 0));
    }
  }
}
