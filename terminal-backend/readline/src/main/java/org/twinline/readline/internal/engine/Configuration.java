package org.twinline.readline.internal.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Environment;
import org.twinline.readline.history.History;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.inputrc.Inputrc;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.internal.input.UndefinedCommands;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.SpecialKeys;

/** Applies the user's wishes to an engine: the inputrc, and the tty's own editing keys. */
final class Configuration {
  private final KeymapSelector keymaps;
  private final Settings settings;
  private final History history;
  private final String application;
  private final String terminalType;
  private final @Nullable Path chosenFile;
  private final Consumer<Diagnostic> diagnostics;
  private final UndefinedCommands undefinedCommands = new UndefinedCommands();
  private Environment environment;
  private @Nullable Path lastFile;
  private boolean loaded;
  private boolean keymapsHandedOut;

  Configuration(
      EngineOptions options, String terminalType, KeymapSelector keymaps, Settings settings) {
    this.keymaps = keymaps;
    this.settings = settings;
    history = options.history();
    this.terminalType = terminalType;
    application = options.application();
    chosenFile = options.inputrc();
    diagnostics = options.diagnostics();
    environment = options.environment();
    loaded = !options.readsInputrc();
  }

  Environment environment() {
    return environment;
  }

  void setEnvironment(Environment environment) {
    this.environment = environment;
  }

  /**
   * Gets ready for a read. The inputrc waits for the first one, so that it can name the
   * application's commands and has the last word over the application's bindings.
   */
  void prepare(SpecialKeys keys, CommandTable commands) {
    if (!loaded) {
      loaded = true;
      lastFile = chosenFile != null ? chosenFile : Inputrc.locate(environment).orElse(null);
      reread(commands);
    }
    if (keymapsHandedOut) {
      keymapsHandedOut = false;
      for (String problem : undefinedCommands.findNew(keymaps.all(), commands)) {
        diagnostics.accept(new Diagnostic(application, 0, 0, 0, problem));
      }
    }
    keymaps.selectForMode();
    applyHistorySize();
    if (settings.get(Setting.BIND_TTY_SPECIAL_CHARS)) {
      boolean vi = settings.get(Setting.EDITING_MODE) == EditingMode.VI;
      bindSpecial(keys.erase(), "backward-delete-char");
      bindSpecial(keys.eraseLine(), "unix-line-discard");
      bindSpecial(keys.literalNext(), "quoted-insert");
      bindSpecial(keys.eraseWord(), vi ? "vi-unix-word-rubout" : "unix-word-rubout");
    }
  }

  /**
   * Learns that the application has the keymaps, so that the next read checks the names in them.
   * That takes too long for every read; a name that it misses is reported when its key is pressed.
   */
  void keymapsHandedOut() {
    keymapsHandedOut = true;
  }

  /** A macro or a prefix that the user put on the key stays; any command gives way. */
  private void bindSpecial(int key, String command) {
    Keymap keymap = keymaps.current();
    if (key == SpecialKeys.NONE || keymap.prefix(key) != null) {
      return;
    }
    Binding bound = keymap.binding(key);
    if (bound == null
        || (bound instanceof Binding.Command named && !named.name().equals(command))) {
      keymap.bind(KeySequence.of((byte) key), new Binding.Command(command));
    }
  }

  void applyHistorySize() {
    if (settings.isSet(Setting.HISTORY_SIZE)
        && settings.get(Setting.HISTORY_SIZE) != history.limit()) {
      history.setLimit(settings.get(Setting.HISTORY_SIZE));
    }
  }

  void reread(CommandTable commands) {
    if (lastFile != null) {
      read(lastFile, commands).forEach(diagnostics);
    }
  }

  List<Diagnostic> read(Path file, CommandTable commands) {
    lastFile = file;
    List<Diagnostic> problems = parser(commands).read(file);
    keymaps.selectForMode();
    return problems;
  }

  List<Diagnostic> parse(String text, CommandTable commands) {
    return parse(text, application, commands);
  }

  List<Diagnostic> parse(String text, String sourceName, CommandTable commands) {
    return parser(commands).parse(text, sourceName);
  }

  private Inputrc parser(CommandTable commands) {
    return new Inputrc(
        keymaps.all(), settings, environment, application, terminalType, commands.names());
  }
}
