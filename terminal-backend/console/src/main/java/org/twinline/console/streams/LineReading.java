package org.twinline.console.streams;

import java.util.IdentityHashMap;
import java.util.List;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;

/** One read of a line for a program's standard input. */
final class LineReading {
  private static final KeySequence TAB = KeySequence.ofText("\t");
  private static final Binding INSERT_TAB = new Binding.Command("tab-insert");
  private static final ReadRequest REQUEST =
      ReadRequest.prompt("").afterOutput().highlighter(TypedInput::highlight);

  private final IdentityHashMap<Keymap, Binding> tabBindings = new IdentityHashMap<>();

  private LineReading() {}

  /** Reads after the unfinished line of output, which is the prompt. */
  static ReadResult read(Readline readline) {
    var reading = new LineReading();
    try {
      return readline.read(REQUEST.onStartup(reading::makeTabText));
    } finally {
      readline.edit(editor -> reading.tabBindings.forEach((keymap, old) -> keymap.bind(TAB, old)));
    }
  }

  /** A program's input is no file name, so Tab completes only with the application's completer. */
  private void makeTabText(Editor editor) {
    if (editor.completer().equals(Completer.plainFiles())) {
      for (Keymap keymap : List.of(editor.keymaps().emacs(), editor.keymaps().viInsert())) {
        if (keymap.lookup(TAB) instanceof Binding.Command old && old.name().contains("complete")) {
          tabBindings.put(keymap, old);
          keymap.bind(TAB, INSERT_TAB);
        }
      }
    }
  }
}
