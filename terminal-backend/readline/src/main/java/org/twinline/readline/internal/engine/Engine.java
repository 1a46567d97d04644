package org.twinline.readline.internal.engine;

import org.twinline.readline.completion.Completer;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.completion.ChoiceMenu;
import org.twinline.readline.internal.completion.Completions;
import org.twinline.readline.internal.completion.Inquiries;
import org.twinline.readline.internal.display.Bell;
import org.twinline.readline.internal.display.Blink;
import org.twinline.readline.internal.display.Capabilities;
import org.twinline.readline.internal.display.FrameComposer;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.InputQueue;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.internal.input.MacroRecorder;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.input.Timers;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.Terminal;

/**
 * The composition root: it builds the engine's parts, and hands each the ones that it uses. Nothing
 * keeps it afterwards.
 */
public final class Engine {
  private final Settings settings;
  private final KeymapSelector keymaps;
  private final Failures failures;
  private final CurrentRead current;
  private final LineBuffer line;
  private final KillRing killRing;
  private final HistoryBrowser browser;
  private final Timers timers;
  private final InputQueue input;
  private final MacroRecorder recorder;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final Screen screen;
  private final Bell bell;
  private final Blink blink;
  private final Redisplay redisplay;
  private final Completions completions;
  private final Inquiries inquiries;
  private final ChoiceMenu menu;
  private final Configuration configuration;
  private final TerminalLink link;
  private final EngineReadContext context;
  private final BuiltInCommands builtIns;
  private final CommandTable commands;
  private final Tracer tracer;
  private final History history;

  /** Builds an engine, and returns the loop that runs it on a terminal. */
  public static ReadLoop assemble(Terminal terminal, EngineOptions options) {
    return new Engine(terminal, options).loop(terminal, options);
  }

  /** Builds the parts that commands work on, from the bottom up. */
  private Engine(Terminal terminal, EngineOptions options) {
    String terminalType = terminal.type();
    history = options.history();
    settings = new Settings();
    keymaps = new KeymapSelector(Keymaps.standard(terminalType), settings);
    failures = new Failures(options.errors());
    current = new CurrentRead();

    line = new LineBuffer(options.lineBudget());
    killRing = new KillRing(options.lineBudget());
    browser = new HistoryBrowser(history, line, settings);

    timers = new Timers(options.clock());
    input = new InputQueue();
    recorder = new MacroRecorder();
    dispatcher = new Dispatcher(input, settings, timers);
    paste = new PasteReader(dispatcher, options.lineBudget());

    var output = new StringBuilder();
    var capabilities = Capabilities.of(terminalType);
    var composer = new FrameComposer(line, settings, capabilities, browser);
    screen = new Screen(output, line, capabilities, composer);
    bell = new Bell(output, settings, capabilities, timers);
    blink = new Blink(composer, timers, options.blinkTime());
    redisplay = new Redisplay(current, line, screen, failures);

    inquiries = new Inquiries(dispatcher);
    menu = new ChoiceMenu(line, screen, settings, terminal.desktop().orElse(null));
    completions = new Completions(screen, dispatcher, inquiries);
    completions.setCompleter(
        options.completer() != null || options.offersHost()
            ? options.completer()
            : Completer.none());
    configuration = new Configuration(options, terminalType, keymaps, settings);
    var outputTap = new OutputTap(output);
    link =
        new TerminalLink(
            terminal, output, outputTap, settings, capabilities, screen, timers, current);
    context =
        new EngineReadContext(current, line, link, blink, options.offersHost(), terminal.desktop());
    builtIns =
        new BuiltInCommands(
            line,
            killRing,
            browser,
            settings,
            dispatcher,
            paste,
            recorder,
            screen,
            completions,
            menu,
            inquiries,
            keymaps,
            context,
            configuration);
    commands = builtIns.table();
    tracer = new Tracer(outputTap, line, killRing, dispatcher, keymaps, commands, screen);
  }

  /** Builds the parts that run commands. */
  private ReadLoop loop(Terminal terminal, EngineOptions options) {
    var editor =
        new EngineEditor(
            current,
            line,
            killRing,
            browser,
            history,
            settings,
            keymaps,
            commands,
            builtIns,
            dispatcher,
            paste,
            recorder,
            screen,
            bell,
            redisplay,
            completions,
            configuration,
            link,
            options.textEditor() != null
                ? options.textEditor()
                : new ProgramEditor(terminal, options.offersHost()));
    var routing =
        new KeyRouting(
            current,
            settings,
            keymaps,
            dispatcher,
            builtIns,
            link,
            terminal.desktop().orElse(null));
    var cycle =
        new CommandCycle(
            editor,
            current,
            line,
            killRing,
            timers,
            input,
            dispatcher,
            recorder,
            commands,
            builtIns,
            screen,
            blink,
            routing,
            menu,
            inquiries,
            redisplay,
            tracer,
            failures);
    var reads =
        new ReadStack(
            current,
            cycle,
            editor,
            line,
            browser,
            history,
            keymaps,
            timers,
            input,
            dispatcher,
            paste,
            screen,
            bell,
            configuration,
            commands,
            context,
            link,
            tracer,
            failures);

    // The ways back up: a byte arrives, a key matches, and a command starts a nested read.
    input.observe(cycle);
    dispatcher.connect(cycle);
    editor.connect(reads, options.optionsOf());
    routing.announce();
    var loop =
        new ReadLoop(terminal, link, reads, cycle, editor, tracer, failures, options.clock());
    // A completer answers from its thread, a pop-up is clicked, and a huge line is sent in parts.
    inquiries.connect(new EditingThread(loop, failures, false));
    menu.connect(new EditingThread(loop, failures, true));
    screen.setFlusher(link::flush);
    return loop;
  }
}
