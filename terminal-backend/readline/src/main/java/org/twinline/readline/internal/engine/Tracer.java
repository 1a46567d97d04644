package org.twinline.readline.internal.engine;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.KeyMatcher;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Origin;
import org.twinline.readline.trace.EditorState;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.readline.trace.TraceListener;

/** Gathers what happens between two trace events. With no listener it keeps nothing. */
final class Tracer {
  private final OutputTap output;
  private final LineBuffer line;
  private final KillRing killRing;
  private final Dispatcher dispatcher;
  private final KeymapSelector keymaps;
  private final CommandTable commands;
  private final Screen screen;

  private final List<TraceListener> listeners = new ArrayList<>();
  private final ByteArrayOutputStream keys = new ByteArrayOutputStream();

  private TraceEvent.Kind kind = TraceEvent.Kind.INPUT;
  private List<String> path = List.of();
  private String macroOrKeyName = "";
  private Optional<Origin> origin = Optional.empty();
  private OptionalInt argument = OptionalInt.empty();

  private int keysReported;
  private boolean edited;

  /** How many of the keys made a sequence that won only when a later byte did not extend it. */
  private int settledKeys;

  Tracer(
      OutputTap output,
      LineBuffer line,
      KillRing killRing,
      Dispatcher dispatcher,
      KeymapSelector keymaps,
      CommandTable commands,
      Screen screen) {
    this.output = output;
    this.line = line;
    this.killRing = killRing;
    this.dispatcher = dispatcher;
    this.keymaps = keymaps;
    this.commands = commands;
    this.screen = screen;
  }

  void add(TraceListener listener) {
    listeners.add(listener);
    followLine();
  }

  void remove(TraceListener listener) {
    listeners.remove(listener);
    followLine();
  }

  boolean isOn() {
    return !listeners.isEmpty() && !line.isSecret();
  }

  void keysTyped(byte[] typed, int offset, int length) {
    if (isOn()) {
      keys.write(typed, offset, length);
    }
  }

  void matched(KeyMatcher.Match match, String keymapName) {
    if (!isOn() || kind == TraceEvent.Kind.MACRO) {
      return;
    }
    reportSettledKeys();
    settledKeys = match.surplus().length() == 0 ? 0 : keys.size() - match.surplus().length();
    path = pathOf(match.keys(), keymapName);
    origin = Optional.ofNullable(keymapNamed(keymapName).origin(match.keys()));
    argument = dispatcher.pendingArgument();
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

  /** Learns that the line has changed hands, since the output for a secret is not traced. */
  void followLine() {
    output.setCopying(isOn());
  }

  /** Reports a prefix that is still pending now that the keys have run out. */
  void inputPaused() {
    if (isOn() && dispatcher.isPrefixPending() && keys.size() > keysReported) {
      reportSettledKeys();
      keysReported = keys.size();
      var prefix = KeySequence.of(keys.toByteArray());
      send(
          TraceEvent.Kind.PREFIX,
          prefix,
          pathOf(prefix, keymaps.currentName()),
          "",
          dispatcher.pendingArgument());
    }
  }

  /** Reports the keys read since the last event or, if there are none, any output. */
  void report() {
    if (isOn() && keys.size() > 0 && !dispatcher.isMidSequence()) {
      reportKeys(keys.size());
    } else if (isOn() && (edited || !output.isEmpty())) {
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
          default -> dispatcher.command();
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

  private Keymap keymapNamed(String name) {
    return Objects.requireNonNullElse(keymaps.all().get(name), keymaps.current());
  }

  private List<String> pathOf(KeySequence sequence, String root) {
    List<String> names = new ArrayList<>();
    Keymap level = keymapNamed(root);
    for (int i = 0; i < sequence.length() && level != null; i++) {
      String name = i == 0 ? root : keymaps.all().nameOf(level);
      names.add(
          name != null ? name : root + " " + KeySequence.of(Arrays.copyOf(sequence.toBytes(), i)));
      level = level.prefix(sequence.get(i));
    }
    return names;
  }

  private void send(
      TraceEvent.Kind what,
      KeySequence typed,
      List<String> keymapPath,
      String command,
      OptionalInt count) {

    boolean ran = what == TraceEvent.Kind.COMMAND || what == TraceEvent.Kind.INPUT;
    CommandTable.Entry entry = ran ? commands.find(command) : null;
    var event =
        new TraceEvent(
            what,
            typed,
            keymapPath,
            command,
            entry == null ? "" : entry.description(),
            what == kind ? origin : Optional.empty(),
            count,
            state(),
            output.take(),
            screen.size());
    edited = false;

    for (TraceListener listener : List.copyOf(listeners)) {
      listener.onEvent(event);
    }
  }

  private EditorState state() {

    return new EditorState(
        line.toString(),
        line.point(),
        line.mark(),
        line.isRegionActive(),
        keymaps.currentName(),
        line.isOverwriting(),
        dispatcher.pendingArgument(),
        killRing.entries(),
        killRing.yankIndex(),
        line.undoList().steps());
  }
}
