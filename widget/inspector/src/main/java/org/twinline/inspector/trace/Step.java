package org.twinline.inspector.trace;

import java.util.List;
import org.twinline.emulator.Frame;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.readline.trace.EditorState;
import org.twinline.readline.trace.TraceEvent;

/**
 * A key sequence and all that came of it.
 *
 * @param number its place in the log, counted from 1
 * @param before the editor before it
 * @param screen the screen after it
 */
public record Step(
    long number, List<Keystroke> keys, TraceEvent event, EditorState before, Frame screen) {
  /** Returns whether the sequence awaits more keys. */
  public boolean isPending() {
    return event.kind() == TraceEvent.Kind.PREFIX;
  }

  /** Returns the command's name, or a word or two in its place. */
  public String title() {
    return switch (event.kind()) {
      case PREFIX -> "waiting…";
      case MACRO -> "macro";
      case UNBOUND -> "unbound";
      default -> event.command();
    };
  }

  /** Returns about how many chars this step keeps alive. */
  long weight() {
    long chars =
        (long) event.state().line().length() + event.output().length() + event.keys().length();
    for (List<EditorState.Change> undo : event.state().undoList()) {
      for (EditorState.Change change : undo) {
        chars += change.inserted().length() + change.removed().length();
      }
    }
    return chars;
  }
}
