package org.twinline.shell.internal;

import org.twinline.readline.Editor;
import org.twinline.shell.internal.syntax.WordMotion;

/** Commands on words that unquoted metacharacters separate. */
public final class WordCommands {
  private WordCommands() {}

  public static void addTo(Editor editor) {
    editor.define(
        "shell-forward-word",
        "Moves to the end of the next shell word.",
        (current, count) -> current.setPoint(target(current, count)));
    editor.define(
        "shell-backward-word",
        "Moves to the start of this or the previous shell word.",
        (current, count) -> current.setPoint(target(current, -count)));
    editor.define(
        "shell-kill-word", "Kills to the end of the next shell word.", WordCommands::kill);
    editor.define(
        "shell-backward-kill-word",
        "Kills back to the start of this or the previous shell word.",
        (current, count) -> kill(current, -count));
    editor.define(
        "shell-transpose-words",
        "Drags the shell word before point past the one after it.",
        WordCommands::transpose);
    editor.defineSynonym("insert-last-argument", "yank-last-arg");
  }

  private static void kill(Editor editor, int count) {
    int target = target(editor, count);
    if (target != editor.point()) {
      editor.kill(editor.point(), target);
    }
  }

  private static int target(Editor editor, int count) {
    var motion = new WordMotion(editor.line());
    int target = motion.move(editor.point(), count);
    if (count > 0 && target > editor.point() && motion.endsInSeparator(target)) {
      editor.ring();
    }
    return target;
  }

  private static void transpose(Editor editor, int count) {
    String line = editor.line().toString();
    var motion = new WordMotion(line);
    int secondEnd = target(editor, count);
    int second = motion.move(secondEnd, -1);
    int first = motion.move(second, -count);
    int firstEnd = motion.move(first, 1);
    if (first == second || second < firstEnd) {
      editor.ring();
      return;
    }
    editor.replace(
        first,
        secondEnd,
        line.substring(second, secondEnd)
            + line.substring(firstEnd, second)
            + line.substring(first, firstEnd));
  }
}
