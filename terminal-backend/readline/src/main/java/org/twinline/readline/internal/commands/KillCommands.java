package org.twinline.readline.internal.commands;

import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** Commands that move text to and from the kill ring. */
public final class KillCommands implements Definitions {
  private final LineBuffer line;
  private final KillRing ring;

  public KillCommands(LineBuffer line, KillRing ring) {
    this.line = line;
    this.ring = ring;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "kill-line" ->
          new Definition(
              "Kills from point to the end of the line.",
              (editor, count) -> killLine(editor, count >= 0));
      case "backward-kill-line" ->
          new Definition(
              "Kills from point back to the start of the line.",
              (editor, count) -> killLine(editor, count < 0));
      case "unix-line-discard" ->
          new Definition(
              "Kills from point back to the start of the line, whatever the argument.",
              (editor, count) -> killLine(editor, false));
      case "kill-whole-line" ->
          new Definition("Kills the whole line, wherever point is.", this::killWholeLine);
      case "kill-word" ->
          new Definition("Kills from point to the end of the word.", KillCommands::killWord);
      case "backward-kill-word" ->
          new Definition(
              "Kills from point back to the start of the word.",
              (editor, count) -> killWord(editor, -count));
      case "unix-word-rubout" ->
          new Definition(
              "Kills back to the previous white space.",
              (editor, count) -> rubOut(editor, count, KillCommands::startOfWord));
      case "unix-filename-rubout" ->
          new Definition(
              "Kills back to the previous white space or slash.",
              (editor, count) -> rubOut(editor, count, KillCommands::startOfFileName));
      case "kill-region" ->
          new Definition(
              "Kills the text between point and the mark.",
              (editor, count) -> editor.kill(editor.point(), editor.mark()));
      case "copy-region-as-kill" ->
          new Definition(
              "Copies the text between point and the mark to the kill ring.",
              (editor, count) -> editor.copyToKillRing(editor.point(), editor.mark()));
      case "copy-forward-word" ->
          new Definition(
              "Copies the word at or after point to the kill ring.", KillCommands::copyWord);
      case "copy-backward-word" ->
          new Definition(
              "Copies the word at or before point to the kill ring.",
              (editor, count) -> copyWord(editor, -count));
      case "yank" -> new Definition("Inserts the most recently killed text.", this::yank);
      case "yank-pop" ->
          new Definition("Replaces the text just yanked with the kill before it.", this::yankPop);
      default -> null;
    };
  }

  private static void killLine(Editor editor, boolean forward) {
    if (!forward && editor.point() == 0) {
      editor.ring();
      return;
    }
    int edge = forward ? Rows.lineEnd(editor) : Rows.lineStart(editor);
    // At the edge of a row, the line break goes.
    killTo(editor, edge != editor.point() ? edge : edge + (forward ? 1 : -1));
  }

  private void killWholeLine(Editor editor, int count) {
    if (editor.line().isEmpty()) {
      line.undoList().addEmptyStep();
      ring.continueRun();
    }
    editor.setPoint(Rows.lineStart(editor));
    killTo(editor, Rows.lineEnd(editor) + 1);
  }

  private static void killWord(Editor editor, int count) {
    killTo(editor, Motions.words(editor.line(), editor.point(), count));
  }

  private static void rubOut(
      Editor editor, int count, ToIntBiFunction<CharSequence, Integer> startOfPart) {
    if (editor.point() == 0) {
      editor.ring();
      return;
    }
    int start = editor.point();
    for (int i = 0; i < Math.max(1, count) && start > 0; i++) {
      start =
          startOfPart.applyAsInt(
              editor.line(), Motions.skipBack(editor.line(), start, Motions::isBlank));
    }
    killTo(editor, start);
  }

  private static int startOfWord(CharSequence line, int end) {
    return Motions.skipBack(line, end, c -> !Motions.isBlank(c));
  }

  /** Slashes go with the name before them, or alone if there is none. */
  private static int startOfFileName(CharSequence line, int end) {
    int nameEnd = Motions.skipBack(line, end, c -> c == '/');
    return Motions.skipBack(line, nameEnd, c -> c != '/' && !Motions.isBlank(c));
  }

  private static void killTo(Editor editor, int position) {
    if (Math.min(position, editor.line().length()) != editor.point()) {
      editor.kill(editor.point(), position);
    }
    if (editor.settings().get(Setting.EDITING_MODE) == EditingMode.EMACS) {
      editor.setMark(editor.point());
    }
  }

  private static void copyWord(Editor editor, int count) {
    int far = Motions.words(editor.line(), editor.point(), count);
    int near = Motions.words(editor.line(), far, -count);
    editor.copyToKillRing(near, far);
  }

  private void yank(Editor editor, int count) {
    String text = ring.current();
    if (text == null) {
      editor.abort();
    } else {
      editor.setMark(editor.point());
      editor.insert(text);
    }
  }

  private void yankPop(Editor editor, int count) {
    String text = ring.current();
    int start = editor.point() - (text == null ? 0 : text.length());
    boolean afterYank =
        editor.lastCommand().equals("yank") || editor.lastCommand().equals("yank-pop");
    if (text == null
        || !afterYank
        || start < 0
        || !text.contentEquals(editor.line().subSequence(start, editor.point()))) {
      editor.abort();
      return;
    }
    editor.delete(start, editor.point());
    ring.rotate();
    yank(editor, 1);
  }
}
