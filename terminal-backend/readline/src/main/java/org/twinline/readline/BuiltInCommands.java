package org.twinline.readline;

import org.twinline.readline.internal.commands.ArgumentCommands;
import org.twinline.readline.internal.commands.DumpCommands;
import org.twinline.readline.internal.commands.HistoryCommands;
import org.twinline.readline.internal.commands.InsertCommands;
import org.twinline.readline.internal.commands.KillCommands;
import org.twinline.readline.internal.commands.MacroCommands;
import org.twinline.readline.internal.commands.MiniBuffer;
import org.twinline.readline.internal.commands.MiscellaneousCommands;
import org.twinline.readline.internal.commands.MovingCommands;
import org.twinline.readline.internal.commands.Session;
import org.twinline.readline.internal.commands.TextCommands;
import org.twinline.readline.internal.commands.YankArgumentCommands;
import org.twinline.readline.internal.completion.CompletionCommands;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.search.SearchCommands;
import org.twinline.readline.internal.vi.ViCommands;

/** Builds each family of commands from the parts of the engine that it works with. */
final class BuiltInCommands {
  private BuiltInCommands() {}

  static void define(CommandTable table, Parts parts, Editor editor, Session session) {
    var miniBuffer = new MiniBuffer(parts.dispatcher, parts.paste, parts.screen);
    new MovingCommands(parts.line, parts.screen, parts.dispatcher).addTo(table);
    new InsertCommands(parts.line, parts.dispatcher, parts.paste, session).addTo(table);
    new TextCommands(parts.line).addTo(table);
    new KillCommands(parts.killRing).addTo(table);
    new ArgumentCommands(parts.dispatcher).addTo(table);
    new MacroCommands(parts.recorder, parts.dispatcher).addTo(table);
    new HistoryCommands(parts.browser, parts.line, session).addTo(table, editor);
    new YankArgumentCommands(parts.browser).addTo(table);
    var search =
        new SearchCommands(parts.browser, parts.line, parts.dispatcher, parts.paste, miniBuffer);
    search.addTo(table);
    DumpCommands.addTo(table);
    new CompletionCommands(parts.completions).addTo(table);
    new MiscellaneousCommands(parts.dispatcher, miniBuffer, session).addTo(table);
    // Last, because it adapts some of the others.
    new ViCommands(parts.line, parts.killRing, parts.browser, parts.dispatcher, parts.paste, search)
        .addTo(table, editor, session);
  }
}
