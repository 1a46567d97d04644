package org.twinline.readline.internal.commands;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.MacroRecorder;
import org.twinline.readline.keymap.KeySequence;

/** Commands that record and play the keyboard macro. */
public final class MacroCommands implements Definitions {
  private final MacroRecorder recorder;
  private final Dispatcher dispatcher;

  public MacroCommands(MacroRecorder recorder, Dispatcher dispatcher) {
    this.recorder = recorder;
    this.dispatcher = dispatcher;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "start-kbd-macro" ->
          new Definition(
              "Starts recording keys; with an argument, plays the last macro and adds to it.",
              this::start);
      case "end-kbd-macro" -> new Definition("Stops recording keys.", this::end);
      case "call-last-kbd-macro" -> new Definition("Plays the recorded keys.", this::call);
      case "print-last-kbd-macro" ->
          new Definition("Prints the recorded keys as an inputrc would spell them.", this::print);
      default -> null;
    };
  }

  private void start(Editor editor, int count) {
    if (recorder.isRecording()) {
      editor.abort();
      return;
    }
    recorder.start(editor.hasArgument());
    byte[] earlier = recorder.macro();
    dispatcher.play(earlier, 1);
    // GNU records the keys that it plays here once more.
    byte[] keys = earlier;
    recorder.record(keys, 0, keys.length);
  }

  private void end(Editor editor, int count) {
    if (!recorder.isRecording()) {
      editor.abort();
      return;
    }
    recorder.forget(editor.keys().length());
    recorder.stop();
    dispatcher.play(recorder.macro(), count - 1);
  }

  private void call(Editor editor, int count) {
    if (recorder.isRecording()) {
      recorder.forget(editor.keys().length());
      editor.ring();
    } else if (!recorder.exists()) {
      editor.abort();
    } else {
      dispatcher.play(recorder.macro(), count);
    }
  }

  private void print(Editor editor, int count) {
    if (recorder.macro().length == 0) {
      editor.ring();
    } else {
      editor.printBelow(KeySequence.of(recorder.macro()).toString());
    }
  }
}
