package org.twinline.readline.internal.commands;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.settings.Setting;

/** Commands that put typed or pasted text into the line. */
public final class InsertCommands implements Definitions {

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private final LineBuffer line;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final ReadContext context;

  public InsertCommands(
      LineBuffer line, Dispatcher dispatcher, PasteReader paste, ReadContext context) {
    this.line = line;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.context = context;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "self-insert" ->
          new Definition("Inserts the character that was typed.", this::selfInsert);
      case "tab-insert" -> new Definition("Inserts a tab.", (editor, count) -> insert('\t', count));
      case "quoted-insert" ->
          new Definition(
              "Inserts the next character, whatever it is bound to.", this::quotedInsert);
      case "bracketed-paste-begin" ->
          new Definition(
              "Inserts pasted text in one piece, without running any key in it.", this::paste);
      case "overwrite-mode" ->
          new Definition(
              "Switches between inserting and overwriting, for this line.", this::overwriteMode);
      case "insert-comment" ->
          new Definition(
              "Makes the line a comment and accepts it; with an argument, toggles the comment.",
              InsertCommands::insertComment);
      default -> null;
    };
  }

  private void selfInsert(Editor editor, int count) {
    int key = editor.key();
    if (key >= 0x80) {
      dispatcher.finishCharacter(key, c -> type(editor, c, count));
    } else if (key >= 0) {
      type(editor, key, count);
    }
  }

  private void type(Editor editor, int c, int count) {
    if (line.isOverwriting()) {
      overwrite(c, count);
    } else {
      insert(c, count);
    }
    if (editor.settings().get(Setting.BLINK_MATCHING_PAREN)
        && !editor.hasArgument()
        && !line.isSecret()) {
      blink(c);
    }
  }

  private void insert(int c, int count) {
    // GNU's line is a C string, so a NUL never gets into it.
    if (count > 0 && c != 0) {
      String character = Character.toString(c);
      line.insert(count == 1 ? character : character.repeat(count));
    }
  }

  private void overwrite(int c, int count) {
    if (count > 0) {
      int replaced = Motions.characters(line, line.point(), count) - line.point();
      line.group(
          () -> {
            insert(c, count);
            line.delete(line.point(), line.point() + replaced);
          });
    }
  }

  private void blink(int closer) {
    int kind = CLOSERS.indexOf(closer);
    int depth = 0;
    char quote = 0;
    for (int at = line.point() - 1; kind >= 0 && at >= 0; at--) {
      char c = line.charAt(at);
      if (quote != 0 || c == '"' || c == '\'') {
        quote = quote == 0 ? c : c == quote ? 0 : quote;
      } else if (c == closer) {
        depth++;
      } else if (c == OPENERS.charAt(kind) && --depth == 0) {
        context.blink(at);
        return;
      }
    }
  }

  private void quotedInsert(Editor editor, int count) {
    context.setSignalKeysEnabled(false);
    editor.readKey(
        c -> {
          context.setSignalKeysEnabled(true);
          insert(c, count < 0 ? 1 : count);
          if (count < -1) {
            quotedInsert(editor, count + 1);
          }
        });
  }

  private void paste(Editor editor, int count) {
    paste.read(
        text -> {
          editor.setMark(editor.point());
          editor.insert(text);
          editor.setRegionActive(
              !text.isEmpty() && editor.settings().get(Setting.ENABLE_ACTIVE_REGION));
        });
  }

  private void overwriteMode(Editor editor, int count) {
    line.setOverwriting(editor.hasArgument() ? count > 0 : !line.isOverwriting());
  }

  private static void insertComment(Editor editor, int count) {
    String comment = editor.settings().get(Setting.COMMENT_BEGIN);
    editor.setPoint(0);
    if (editor.hasArgument() && editor.line().toString().startsWith(comment)) {
      editor.delete(0, comment.length());
    } else {
      editor.insert(comment);
    }
    editor.accept();
  }
}
