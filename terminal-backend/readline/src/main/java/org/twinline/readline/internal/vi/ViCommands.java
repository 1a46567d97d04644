package org.twinline.readline.internal.vi;

import org.twinline.readline.Editor;
import org.twinline.readline.internal.commands.Session;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.search.SearchCommands;

/** Puts vi mode together: its own commands, and the changes that it makes to ordinary ones. */
public final class ViCommands {
  private final LineBuffer line;
  private final KillRing ring;
  private final HistoryBrowser browser;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final SearchCommands search;

  public ViCommands(
      LineBuffer line,
      KillRing ring,
      HistoryBrowser browser,
      Dispatcher dispatcher,
      PasteReader paste,
      SearchCommands search) {
    this.line = line;
    this.ring = ring;
    this.browser = browser;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.search = search;
  }

  public void addTo(CommandTable table, Editor editor, Session session) {
    var repeat = new Repeat(dispatcher);
    var insertion = new Insertion(line);
    var marks = new Marks();
    var characterSearch = new CharacterSearch(repeat);
    repeat.addTo(table);
    marks.addTo(table);
    characterSearch.addTo(table);
    MotionCommands.addTo(table);
    new ModeCommands(insertion, repeat).addTo(table);
    new ReplaceCommands(insertion, repeat, dispatcher, paste, ring).addTo(table);
    new OperatorCommands(table, line, dispatcher, insertion, repeat, characterSearch).define();
    new ChangeCommands(line, ring, repeat).addTo(table);
    new ViHistoryCommands(browser, search, insertion, repeat).addTo(table);
    new ExpansionCommands(insertion, repeat).addTo(table);
    session.onLineStart(
        () -> {
          insertion.lineStarted();
          marks.clear();
        });
    session.onCommandFinished(
        () -> {
          line.unpad();
          if (Modes.isVi(editor)) {
            ring.endRun();
          }
          if (Modes.isCommandMode(editor)) {
            Modes.stayOnLine(editor);
          }
        });
  }
}
