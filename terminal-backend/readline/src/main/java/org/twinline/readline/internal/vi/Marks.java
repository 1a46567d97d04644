package org.twinline.readline.internal.vi;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.line.Characters;
import org.twinline.readline.internal.line.Utf8;

/** The named marks of the current line. Like the unnamed one, they stay at their byte offsets. */
final class Marks implements Definitions {
  private final Map<Integer, Integer> offsets = new HashMap<>();

  private final Dispatcher dispatcher;

  Marks(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-set-mark" ->
          new Definition(
              "Reads a lower-case letter and gives that name to the cursor's position.",
              (editor, count) -> dispatcher.readOperand(letter -> set(editor, letter)));
      case "vi-goto-mark" ->
          new Definition(
              "Reads a mark's letter and moves there.",
              (editor, count) -> dispatcher.readOperand(letter -> go(editor, letter)));
      default -> null;
    };
  }

  void clear() {
    offsets.clear();
  }

  private void set(Editor editor, int name) {
    if (name >= 'a' && name <= 'z') {
      offsets.put(name, Utf8.length(editor.line(), 0, editor.point()));
    } else {
      editor.ring();
    }
  }

  private void go(Editor editor, int name) {
    CharSequence line = editor.line();
    Integer offset = offsets.get(name);
    if (name == '`') {
      editor.setPoint(editor.mark());
    } else if (offset == null) {
      editor.ring();
    } else {
      int index = Utf8.index(line, offset);
      editor.setPoint(index == 0 ? 0 : Characters.next(line, Characters.previous(line, index)));
    }
  }
}
