package org.twinline.readline;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.KeyMatcher;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Origin;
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
  private String macroOrKeyName = "";
  private Optional<Origin> origin = Optional.empty();
  private OptionalInt argument = OptionalInt.empty();
  private int outputSeen;
  private int keysReported;
  private boolean edited;

  /** How many of the keys made a sequence that won only when a later byte did not extend it. */
  private int settledKeys;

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

  boolean isOn() {
    return !listeners.isEmpty() && !parts.line.isSecret();
  }

  void keysTyped(byte[] typed, int offset, int length) {
    if (isOn()) {
      keys.write(typed, offset, length);
    }
  }

  void matched(KeyMatcher.Match match) {
    if (!isOn() || kind == TraceEvent.Kind.MACRO) {
      return;
    }
    reportSettledKeys();
    settledKeys = match.surplus().length() == 0 ? 0 : keys.size() - match.surplus().length();
    path = pathOf(match.keys());
    origin = Optional.ofNullable(parts.keymap().origin(match.keys()));
    argument = parts.dispatcher.pendingArgument();
    if (match.binding() instanceof Binding.Macro played) {
      kind = TraceEvent.Kind.MACRO;
      macroOrKeyName = played.keys().toString();
    } else {
      kind = match.binding() == null ? TraceEvent.Kind.UNBOUND : TraceEvent.Kind.COMMAND;
    }
  }

  /** Learns that the terminal's own key is ending the read, in place of any pending keys. */
  void specialKey(int key, String name) {
    forgetKeys();
    if (isOn() && key >= 0) {
      keys.write(key);
      kind = TraceEvent.Kind.SPECIAL_KEY;
      macroOrKeyName = name;
    }
  }

  /** Learns of a change from outside, which gets an event even if the screen stays as it is. */
  void edited() {
    edited = true;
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
      reportSettledKeys();
      keysReported = keys.size();
      var prefix = KeySequence.of(keys.toByteArray());
      send(TraceEvent.Kind.PREFIX, prefix, pathOf(prefix), "", parts.dispatcher.pendingArgument());
    }
  }

  /** Reports the keys read since the last event or, if there are none, any output. */
  void report() {
    if (isOn() && keys.size() > 0 && !parts.dispatcher.isMidSequence()) {
      reportKeys(keys.size());
    } else if (isOn() && (edited || !output.isEmpty() || parts.output.length() > outputSeen)) {
      send(TraceEvent.Kind.OUTPUT, KeySequence.EMPTY, List.of(), "", OptionalInt.empty());
    }
  }

  /** Gives vi's Escape an event of its own when the next key follows it at once. */
  private void reportSettledKeys() {
    if (settledKeys > 0 && kind != TraceEvent.Kind.MACRO) {
      reportKeys(settledKeys);
    }
  }

  private void reportKeys(int count) {
    String command =
        switch (kind) {
          case MACRO, SPECIAL_KEY -> macroOrKeyName;
          case UNBOUND -> "";
          default -> parts.dispatcher.command();
        };
    byte[] typed = keys.toByteArray();
    keys.reset();
    send(kind, KeySequence.of(Arrays.copyOf(typed, count)), path, command, argument);
    forgetKeys();
    keys.write(typed, count, typed.length - count);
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
    settledKeys = 0;
    origin = Optional.empty();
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
    boolean ran = what == TraceEvent.Kind.COMMAND || what == TraceEvent.Kind.INPUT;
    CommandTable.Entry entry = ran ? parts.commands.find(command) : null;
    var event =
        new TraceEvent(
            what,
            typed,
            keymaps,
            command,
            entry == null ? "" : entry.description(),
            what == kind ? origin : Optional.empty(),
            count,
            state(),
            output.toString(),
            parts.screen.size());
    edited = false;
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
