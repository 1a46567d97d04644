package org.twinline.readline;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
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
final class BuiltInCommands implements CommandTable.Families {
  /** The most used come first, because a family is defined along with all before it. */
  private enum Family {
    INSERT,
    HISTORY,
    MOVING,
    TEXT,
    KILL,
    COMPLETION,
    SEARCH,
    ARGUMENT,
    MISCELLANEOUS,
    YANK_ARGUMENT,
    MACRO,
    DUMP,
    /** Last, because it adapts some of the others. */
    VI
  }

  private final Queue<Family> waiting = new ArrayDeque<>(List.of(Family.values()));
  private final Parts parts;
  private final Editor editor;
  private final Session session;
  private final MiniBuffer miniBuffer;
  private @Nullable SearchCommands search;

  BuiltInCommands(Parts parts, Editor editor, Session session) {
    this.parts = parts;
    this.editor = editor;
    this.session = session;
    miniBuffer = new MiniBuffer(parts.dispatcher, parts.paste, parts.screen);
  }

  @Override
  public boolean isNextCommon() {
    return !waiting.isEmpty() && waiting.element().compareTo(Family.KILL) <= 0;
  }

  @Override
  public boolean defineNext(CommandTable table) {
    if (waiting.isEmpty()) {
      return false;
    }
    switch (waiting.remove()) {
      case INSERT ->
          new InsertCommands(parts.line, parts.dispatcher, parts.paste, session).addTo(table);
      case HISTORY -> new HistoryCommands(parts.browser, parts.line, session).addTo(table, editor);
      case MOVING -> new MovingCommands(parts.line, parts.screen, parts.dispatcher).addTo(table);
      case TEXT -> new TextCommands(parts.line).addTo(table);
      case KILL -> new KillCommands(parts.killRing).addTo(table);
      case COMPLETION -> new CompletionCommands(parts.completions).addTo(table);
      case SEARCH -> search().addTo(table);
      case ARGUMENT -> new ArgumentCommands(parts.dispatcher).addTo(table);
      case MISCELLANEOUS ->
          new MiscellaneousCommands(parts.dispatcher, miniBuffer, session).addTo(table);
      case YANK_ARGUMENT -> new YankArgumentCommands(parts.browser).addTo(table);
      case MACRO -> new MacroCommands(parts.recorder, parts.dispatcher).addTo(table);
      case DUMP -> DumpCommands.addTo(table);
      case VI ->
          new ViCommands(
                  parts.line,
                  parts.killRing,
                  parts.browser,
                  parts.dispatcher,
                  parts.paste,
                  search())
              .addTo(table, editor, session);
    }
    return true;
  }

  private SearchCommands search() {
    if (search == null) {
      search =
          new SearchCommands(parts.browser, parts.line, parts.dispatcher, parts.paste, miniBuffer);
    }
    return search;
  }
}
