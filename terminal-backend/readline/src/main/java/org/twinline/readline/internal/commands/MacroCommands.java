package org.twinline.readline.internal.commands;

import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.MacroRecorder;
import org.twinline.readline.keymap.KeySequence;

/** Commands that record and play the keyboard macro. */
public final class MacroCommands {
  private final MacroRecorder recorder;
  private final Dispatcher dispatcher;

  public MacroCommands(MacroRecorder recorder, Dispatcher dispatcher) {
    this.recorder = recorder;
    this.dispatcher = dispatcher;
  }

  public void addTo(CommandTable table) {
    table.define(
        "start-kbd-macro",
        "Starts recording keys; with an argument, plays the last macro and adds to it.",
        this::start);
    table.define("end-kbd-macro", "Stops recording keys.", this::end);
    table.define("call-last-kbd-macro", "Plays the recorded keys.", this::call);
    table.define(
        "print-last-kbd-macro",
        "Prints the recorded keys as an inputrc would spell them.",
        this::print);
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
