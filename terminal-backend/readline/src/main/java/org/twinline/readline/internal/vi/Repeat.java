package org.twinline.readline.internal.vi;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.keymap.KeySequence;

/** The last command that changed the line, and the {@code .} that does it again. */
final class Repeat implements Definitions {
  private final Dispatcher dispatcher;

  /** Until there is a change, it is the typing with which every line starts. */
  private Command command = (editor, count) -> editor.run("vi-insertion-mode", count);

  private KeySequence keys = KeySequence.ofText("i");
  private int count = 1;
  private boolean repeating;

  Repeat(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-redo" ->
          new Definition("Repeats the last change, with a new count if one is given.", this::redo);
      default -> null;
    };
  }

  /** Returns a command that also becomes the last change when it runs. */
  Command recording(Command change) {
    return (editor, times) -> {
      record(editor, change, times);
      change.run(editor, times);
    };
  }

  void record(Editor editor, Command change, int times) {
    command = change;
    keys = editor.keys();
    count = times;
  }

  /** Corrects the count of the last change. */
  void setCount(int times) {
    count = times;
  }

  /** Returns whether {@code .} runs the command, which must then use the keys it read before. */
  boolean isRepeating() {
    return repeating;
  }

  private void redo(Editor editor, int times) {
    count = editor.hasArgument() ? times : count;
    repeating = true;
    try {
      dispatcher.runAs(keys, command, count);
    } finally {
      repeating = false;
    }
  }
}
