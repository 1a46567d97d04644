package org.twinline.readline.trace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Origin;
import org.twinline.readline.terminal.TerminalSize;

/**
 * One step of an editor: keys in, a command, and output.
 *
 * @param kind what the step was
 * @param keys the bytes read; empty for {@link Kind#PROMPT} and {@link Kind#OUTPUT}
 * @param keymapPath the keymap in which each byte was looked up. One with no name is given as its
 *     root's name and its prefix, such as {@code emacs \e[}.
 * @param command the command that ran or that read the keys, the text of a macro, or else empty
 * @param description the command's one sentence, or else empty
 * @param origin the inputrc line that bound the keys, if one did
 * @param argument the numeric argument that the command got, if the user gave one
 * @param state the editor afterwards
 * @param output all that was sent to the terminal since the last event
 * @param size the terminal's size, for which the output was made
 */
public record TraceEvent(
    Kind kind,
    KeySequence keys,
    List<String> keymapPath,
    String command,
    String description,
    Optional<Origin> origin,
    OptionalInt argument,
    EditorState state,
    String output,
    TerminalSize size) {
  /** Copies the path. */
  public TraceEvent {
    keymapPath = List.copyOf(keymapPath);
  }

  /** The kinds of step. */
  public enum Kind {
    /** A read began. */
    PROMPT,
    /** The keys so far start a longer sequence. A later event has them again, with the rest. */
    PREFIX,
    /** The keys ran a command. */
    COMMAND,
    /** The keys played a macro. */
    MACRO,
    /** The keys are bound to nothing. */
    UNBOUND,
    /** A running command, such as a search, read the keys. */
    INPUT,
    /** The terminal's own key ended the read. The command is "interrupt" or "end-of-file". */
    SPECIAL_KEY,
    /** Something happened with no key: printing, a resize, a timer or {@code Readline.edit}. */
    OUTPUT
  }
}
