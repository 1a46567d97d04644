package org.twinline.readline.internal.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.commands.ArgumentCommands;
import org.twinline.readline.internal.commands.DumpCommands;
import org.twinline.readline.internal.commands.HistoryCommands;
import org.twinline.readline.internal.commands.InsertCommands;
import org.twinline.readline.internal.commands.KillCommands;
import org.twinline.readline.internal.commands.MacroCommands;
import org.twinline.readline.internal.commands.MiniBuffer;
import org.twinline.readline.internal.commands.MiscellaneousCommands;
import org.twinline.readline.internal.commands.MovingCommands;
import org.twinline.readline.internal.commands.ReadContext;
import org.twinline.readline.internal.commands.TextCommands;
import org.twinline.readline.internal.commands.YankArgumentCommands;
import org.twinline.readline.internal.completion.ChoiceMenu;
import org.twinline.readline.internal.completion.CompletionCommands;
import org.twinline.readline.internal.completion.Completions;
import org.twinline.readline.internal.completion.Inquiries;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.extensions.Extensions;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.EditMode;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.internal.input.MacroRecorder;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.search.SearchCommands;
import org.twinline.readline.internal.vi.ViMode;
import org.twinline.readline.settings.Settings;

/** Builds each family of commands, vi mode and the extensions when they are first wanted. */
final class BuiltInCommands implements CommandTable.BuiltIns {
  private final LineBuffer line;
  private final KillRing killRing;
  private final HistoryBrowser browser;
  private final Settings settings;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final MacroRecorder recorder;
  private final Screen screen;
  private final Completions completions;
  private final ReadContext context;
  private final KeymapSelector keymaps;
  private final ChoiceMenu menu;
  private final Inquiries inquiries;
  private final Configuration configuration;
  private final CommandTable table;
  private final Map<CommandFamily, Definitions> families = new HashMap<>();
  private @Nullable Map<String, CommandFamily> index;
  private @Nullable SearchCommands search;
  private @Nullable ViMode vi;
  private @Nullable Extensions extensions;

  BuiltInCommands(
      LineBuffer line,
      KillRing killRing,
      HistoryBrowser browser,
      Settings settings,
      Dispatcher dispatcher,
      PasteReader paste,
      MacroRecorder recorder,
      Screen screen,
      Completions completions,
      ChoiceMenu menu,
      Inquiries inquiries,
      KeymapSelector keymaps,
      ReadContext context,
      Configuration configuration) {
    this.line = line;
    this.killRing = killRing;
    this.browser = browser;
    this.settings = settings;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.recorder = recorder;
    this.screen = screen;
    this.completions = completions;
    this.context = context;
    this.keymaps = keymaps;
    this.menu = menu;
    this.inquiries = inquiries;
    this.configuration = configuration;
    table = new CommandTable(this);
  }

  /** Returns the table in which these lie behind the application's own commands. */
  CommandTable table() {
    return table;
  }

  @Override
  public Set<String> names() {
    return index().keySet();
  }

  private Map<String, CommandFamily> index() {
    if (index == null) {
      index = CommandFamily.byCommandName();
    }
    return index;
  }

  @Override
  public @Nullable Definition define(String name) {
    CommandFamily family = index().get(name);
    if (family == null) {
      return null;
    }
    Definitions definitions = families.get(family);
    if (definitions == null) {
      definitions = build(family);
      families.put(family, definitions);
    }
    return definitions.define(name);
  }

  private Definitions build(CommandFamily family) {
    return switch (family) {
      case ARGUMENT -> new ArgumentCommands(dispatcher);
      case COMPLETION -> new CompletionCommands(completions);
      case DUMP -> new DumpCommands(table);
      case EXTENSIONS -> extensions();
      case HISTORY -> new HistoryCommands(browser, line, context);
      case INSERT -> new InsertCommands(line, dispatcher, paste, context);
      case KILL -> new KillCommands(line, killRing);
      case MACRO -> new MacroCommands(recorder, dispatcher);
      case MISCELLANEOUS ->
          new MiscellaneousCommands(
              dispatcher, miniBuffer(), table, () -> configuration.reread(table));
      case MOVING -> new MovingCommands(line, screen, dispatcher);
      case SEARCH -> search();
      case TEXT -> new TextCommands(line, context);
      case VI -> vi();
      case YANK_ARGUMENT -> new YankArgumentCommands(browser);
    };
  }

  @Override
  public boolean isExtension(String name) {
    return index().get(name) == CommandFamily.EXTENSIONS;
  }

  @Override
  public Command variant(String name, Command plain) {
    Command inMode = mode().variant(name, plain);
    Extensions over = extensionsInUse();
    return over == null ? inMode : over.variant(name, inMode);
  }

  /** Tells the modes in force that a command has finished. */
  void commandFinished(Editor editor) {
    mode().commandFinished(editor);
    if (extensions != null) {
      extensions.commandFinished(editor);
    }
  }

  /** A vi command that is bound in emacs mode brings vi's keymap, and with it vi's ways. */
  private EditMode mode() {
    return keymaps.isVi() ? vi() : EditMode.EMACS;
  }

  /** Tells every mode that has been in use, because any of them may be back on this line. */
  void lineStarted() {
    EditMode.EMACS.lineStarted();
    if (vi != null) {
      vi.lineStarted();
    }
  }

  /** Learns that a read of any kind has started. */
  void readStarted() {
    if (context.desktop().isPresent() || context.isMultiLine() || context.indenter() != null) {
      extensions();
    }
  }

  /**
   * Returns null while the editor is plain GNU Readline, whose keys then pay for no extension. One
   * of Twinline's own variables, commands, read options or terminals brings them in for good.
   */
  @Nullable Extensions extensionsInUse() {
    return settings.isAnyExtensionSet() ? extensions() : extensions;
  }

  Extensions extensions() {
    if (extensions == null) {
      extensions =
          new Extensions(
              line,
              killRing,
              settings,
              keymaps,
              dispatcher,
              paste,
              screen,
              menu,
              inquiries,
              context);
    }
    return extensions;
  }

  /** Learns that no byte is waiting. */
  void inputPaused() {
    if (extensions != null) {
      extensions.inputPaused();
    }
  }

  private ViMode vi() {
    if (vi == null) {
      vi = new ViMode(line, killRing, browser, dispatcher, paste, search(), settings, table);
    }
    return vi;
  }

  private SearchCommands search() {
    if (search == null) {
      search = new SearchCommands(browser, line, dispatcher, paste, miniBuffer());
    }
    return search;
  }

  private MiniBuffer miniBuffer() {
    return new MiniBuffer(dispatcher, paste, screen, killRing);
  }
}
