package org.twinline.demo.studio;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.twinline.inspector.InputrcEditor;
import org.twinline.inspector.KeyboardMap;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.history.History;

/** A console that runs nothing, with the keyboard map or the inputrc editor below it. */
final class KeyLab {
  private static final String FIRST_LINE = "git commit -m 'fix the typo in the readme'";
  private static final List<String> HISTORY =
      List.of("cd projects/garden", "grep -rn TODO src | sort", "make test", "git status");
  private static final String INPUTRC =
      """
      # Changes apply at once to the console above.
      set blink-matching-paren on

      # The others are vi-insert and vi-command.
      set keymap emacs

      # Alt+K clears the line. Try another command.
      "\\ek": kill-whole-line

      # A macro: Ctrl+X, then s, puts sudo in front.
      "\\C-xs": "\\C-asudo \\C-e"
      """;

  final InputrcEditor inputrc;
  private final InspectedConsole inspected;
  private final KeyboardMap keyboard;

  KeyLab(ToolbarChoices choices, Environment environment) {
    inspected = new InspectedConsole(choices);
    var history = new History();
    HISTORY.forEach(history::add);
    Readline readline =
        Readline.builder(inspected.console().terminal())
            .application("studio")
            .environment(environment)
            .withoutInputrc()
            .history(history)
            .open();
    readline.addTraceListener(inspected.log);
    choices.shareMode(readline);
    keyboard = choices.themed(new KeyboardMap(readline));
    inputrc = choices.themed(new InputrcEditor(readline, INPUTRC));
    inputrc.zoomProperty().bind(choices.zoom);
    readline.printAnsi("\033[2mEdit freely: nothing here is run.\033[m\n");
    var text = new AtomicReference<>(FIRST_LINE);
    inspected.keepRunning(
        "twinline-key-lab",
        () ->
            readline.read(
                ReadRequest.prompt("$ ")
                    .initialText(text.getAndSet(""))
                    .onStartup(Editor::clearUndo)));
  }

  TabContent withKeyboard() {
    inspected.setTool(keyboard);
    return inspected;
  }

  TabContent withInputrc() {
    inspected.setTool(inputrc);
    return inspected;
  }
}
