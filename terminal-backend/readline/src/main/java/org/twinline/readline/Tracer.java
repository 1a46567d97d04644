package org.twinline.readline;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.twinline.readline.internal.input.KeyMatcher;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.trace.EditorState;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.readline.trace.TraceListener;

/** Gathers what happens between two trace events. With no listener it keeps nothing. */
final class Tracer {
  private final Parts parts;
  private final List<TraceListener> listeners = new ArrayList<>();
  private final ByteArrayOutputStream keys = new ByteArrayOutputStream();
  private final StringBuilder output = new StringBuilder();
  private TraceEvent.Kind kind = TraceEvent.Kind.INPUT;
  private List<String> path = List.of();
  private String macro = "";
  private OptionalInt argument = OptionalInt.empty();
  private int outputSeen;
  private int keysReported;

  Tracer(Parts parts) {
    this.parts = parts;
  }

  void add(TraceListener listener) {
    outputSeen = parts.output.length();
    listeners.add(listener);
  }

  void remove(TraceListener listener) {
    listeners.remove(listener);
  }

  private boolean isOn() {
    return !listeners.isEmpty() && !parts.line.isSecret();
  }

  void keyTyped(int key) {
    if (isOn()) {
      keys.write(key);
    }
  }

  void matched(KeyMatcher.Match match) {
    if (!isOn() || kind == TraceEvent.Kind.MACRO) {
      return;
    }
    path = pathOf(match.keys());
    argument = parts.dispatcher.pendingArgument();
    if (match.binding() instanceof Binding.Macro played) {
      kind = TraceEvent.Kind.MACRO;
      macro = played.keys().toString();
    } else {
      kind = match.binding() == null ? TraceEvent.Kind.UNBOUND : TraceEvent.Kind.COMMAND;
    }
  }

  /** Takes note of the output before it leaves the engine. */
  void beforeOutputIsTaken() {
    if (isOn()) {
      output.append(parts.output, outputSeen, parts.output.length());
    }
    outputSeen = 0;
  }

  /** Forgets the output so far, which belongs to a masked read. */
  void skipOutput() {
    outputSeen = parts.output.length();
  }

  /** Reports a prefix that is still pending now that the keys have run out. */
  void inputPaused() {
    if (isOn() && parts.dispatcher.isPrefixPending() && keys.size() > keysReported) {
      keysReported = keys.size();
      var prefix = KeySequence.of(keys.toByteArray());
      send(TraceEvent.Kind.PREFIX, prefix, pathOf(prefix), "", parts.dispatcher.pendingArgument());
    }
  }

  /** Reports the keys read since the last event or, if there are none, any output. */
  void report() {
    if (isOn() && keys.size() > 0 && !parts.dispatcher.isMidSequence()) {
      String command =
          switch (kind) {
            case MACRO -> macro;
            case UNBOUND -> "";
            default -> parts.dispatcher.command();
          };
      var typed = KeySequence.of(keys.toByteArray());
      keys.reset();
      send(kind, typed, path, command, argument);
      forgetKeys();
    } else if (isOn() && (!output.isEmpty() || parts.output.length() > outputSeen)) {
      send(TraceEvent.Kind.OUTPUT, KeySequence.EMPTY, List.of(), "", OptionalInt.empty());
    }
  }

  void reportPrompt() {
    forgetKeys();
    if (isOn()) {
      send(TraceEvent.Kind.PROMPT, KeySequence.EMPTY, List.of(), "", OptionalInt.empty());
    }
  }

  private void forgetKeys() {
    keys.reset();
    keysReported = 0;
    kind = TraceEvent.Kind.INPUT;
    path = List.of();
    argument = OptionalInt.empty();
  }

  private List<String> pathOf(KeySequence sequence) {
    List<String> names = new ArrayList<>();
    String root = parts.settings.get(Setting.KEYMAP);
    Keymap level = parts.keymap();
    for (int i = 0; i < sequence.length() && level != null; i++) {
      String name = i == 0 ? root : parts.keymaps.nameOf(level);
      names.add(
          name != null ? name : root + " " + KeySequence.of(Arrays.copyOf(sequence.toBytes(), i)));
      level = level.prefix(sequence.get(i));
    }
    return names;
  }

  private void send(
      TraceEvent.Kind what,
      KeySequence typed,
      List<String> keymaps,
      String command,
      OptionalInt count) {
    output.append(parts.output, outputSeen, parts.output.length());
    outputSeen = parts.output.length();
    var event = new TraceEvent(what, typed, keymaps, command, count, state(), output.toString());
    output.setLength(0);
    for (TraceListener listener : List.copyOf(listeners)) {
      listener.onEvent(event);
    }
  }

  private EditorState state() {
    LineBuffer line = parts.line;
    return new EditorState(
        line.toString(),
        line.point(),
        line.mark(),
        line.isRegionActive(),
        parts.settings.get(Setting.KEYMAP),
        line.isOverwriting(),
        parts.dispatcher.pendingArgument(),
        parts.killRing.entries(),
        parts.killRing.yankIndex(),
        line.undoList().steps());
  }
}
