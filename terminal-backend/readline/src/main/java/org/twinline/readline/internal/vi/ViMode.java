package org.twinline.readline.internal.vi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.EditMode;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.search.SearchCommands;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Vi mode: its own commands, and its variants of the ordinary ones. */
public final class ViMode implements EditMode, Definitions {
  private final KillRing ring;
  private final Settings settings;
  private final Repeat repeat;
  private final InsertSession insertion;
  private final Marks marks;
  private final ReplaceCommands replace;
  private final ChangeCommands change;
  private final ViHistoryCommands history;
  private final List<Definitions> families;

  public ViMode(
      LineBuffer line,
      KillRing ring,
      HistoryBrowser browser,
      Dispatcher dispatcher,
      PasteReader paste,
      SearchCommands search,
      Settings settings,
      CommandTable table) {
    this.settings = settings;
    this.ring = ring;
    marks = new Marks(dispatcher);
    repeat = new Repeat(dispatcher);
    insertion = new InsertSession(line);
    replace = new ReplaceCommands(line, insertion, repeat, dispatcher, paste, ring);
    change = new ChangeCommands(line, ring, repeat);
    history = new ViHistoryCommands(browser, search, insertion, repeat);
    var characterSearch = new CharacterSearch(repeat, dispatcher);
    families =
        List.of(
            repeat,
            marks,
            characterSearch,
            replace,
            change,
            history,
            new MotionCommands(),
            new ModeCommands(insertion, repeat),
            new OperatorCommands(table, line, dispatcher, insertion, repeat, characterSearch),
            new ExpansionCommands(insertion, repeat));
  }

  /** Defines the commands whose names start with {@code vi-}. */
  @Override
  public @Nullable Definition define(String name) {
    return Definitions.defineInAny(families, name);
  }

  @Override
  public Command variant(String name, Command plain) {
    boolean replacing = insertion.isReplacing();
    return switch (name) {
      case "self-insert" -> replacing ? replace.overstriking(plain) : plain;
      case "backward-delete-char" -> replacing ? replace::overstrikeDelete : plain;
      case "bracketed-paste-begin" -> replacing ? replace::overstrikePaste : plain;
      case "forward-char", "forward-byte" -> MotionCommands.stoppingOnLastCharacter(plain);
      case "revert-line" -> change.revertingToStart(plain);
      case "previous-history", "next-history", "beginning-of-history", "fetch-history" ->
          history.landingAtStart(plain);
      case "yank-nth-arg" -> history.appendingNthArgument(plain);
      case "yank-last-arg" -> history.appendingLastArgument(plain);
      default -> plain;
    };
  }

  @Override
  public void lineStarted() {
    insertion.lineStarted(settings.get(Setting.EDITING_MODE) == EditingMode.VI);
    marks.clear();
  }

  @Override
  public void commandFinished(Editor editor) {
    if (ViCursor.isVi(editor)) {
      ring.endRun();
    }
    if (ViCursor.isCommandMode(editor)) {
      ViCursor.stayOnLine(editor);
    }
  }
}
