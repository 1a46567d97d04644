package org.twinline.readline;

import java.util.function.LongSupplier;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.completion.Completions;
import org.twinline.readline.internal.display.Bell;
import org.twinline.readline.internal.display.Capabilities;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.InputQueue;
import org.twinline.readline.internal.input.MacroRecorder;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.input.Timers;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Wires together the pieces of one engine. Each is handed only the others that it needs. */
final class Parts {
  final StringBuilder output = new StringBuilder();
  final Settings settings = new Settings();
  final CommandTable commands = new CommandTable();
  final LineBuffer line = new LineBuffer();
  final KillRing killRing = new KillRing();
  final InputQueue input = new InputQueue();
  final MacroRecorder recorder = new MacroRecorder();
  final Capabilities capabilities;
  final Keymaps keymaps;
  final History history;
  final Timers timers;
  final HistoryBrowser browser;
  final Screen screen;
  final Bell bell;
  final Dispatcher dispatcher;
  final PasteReader paste;
  final Completions completions;

  Parts(String terminalType, History history, LongSupplier clock, Dispatcher.Host host) {
    this.history = history;
    capabilities = Capabilities.of(terminalType);
    keymaps = Keymaps.standard(terminalType);
    timers = new Timers(clock);
    browser = new HistoryBrowser(history, line, settings);
    screen = new Screen(output, line, settings, capabilities, browser);
    bell = new Bell(output, settings, capabilities, timers);
    dispatcher = new Dispatcher(host, input, commands, settings, timers);
    paste = new PasteReader(dispatcher);
    completions = new Completions(screen, dispatcher);
  }

  /** Returns the keymap that the {@code keymap} variable names. */
  Keymap keymap() {
    Keymap named = keymaps.get(settings.get(Setting.KEYMAP));
    return named == null ? keymaps.emacs() : named;
  }

  /** Vi mode adapts ordinary commands too, so outside Emacs mode none of them may wait. */
  void defineCommandsForMode() {
    if (settings.get(Setting.EDITING_MODE) == EditingMode.VI
        || !settings.get(Setting.KEYMAP).equals("emacs")) {
      commands.defineAll();
    }
  }

  /** Selects the keymap in which the editing mode starts a line. */
  void selectModeKeymap() {
    settings.set(
        Setting.KEYMAP,
        settings.get(Setting.EDITING_MODE) == EditingMode.VI ? "vi-insert" : "emacs");
  }
}
