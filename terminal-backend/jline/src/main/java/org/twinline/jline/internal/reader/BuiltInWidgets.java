package org.twinline.jline.internal.reader;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import org.jline.reader.Widget;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;

/** What each of JLine's own widgets does on our editor. */
final class BuiltInWidgets {
  /** The widgets whose command has another name. */
  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          entry("accept-line-and-down-history", "operate-and-get-next"),
          entry("begin-paste", "bracketed-paste-begin"),
          entry("beginning-of-line-hist", "beginning-of-line"),
          entry("complete-prefix", "complete"),
          entry("complete-word", "complete"),
          entry("down-case-word", "downcase-word"),
          entry("down-history", "next-history"),
          entry("down-line-or-history", "next-history"),
          entry("down-line-or-search", "history-search-forward"),
          entry("emacs-backward-word", "backward-word"),
          entry("emacs-forward-word", "forward-word"),
          entry("end-of-line-hist", "end-of-line"),
          entry("expand-or-complete", "complete"),
          entry("expand-or-complete-prefix", "complete"),
          entry("history-incremental-search-backward", "reverse-search-history"),
          entry("history-incremental-search-forward", "forward-search-history"),
          entry("insert-close-curly", "self-insert"),
          entry("insert-close-paren", "self-insert"),
          entry("insert-close-square", "self-insert"),
          entry("kill-buffer", "kill-whole-line"),
          entry("list-choices", "possible-completions"),
          entry("menu-expand-or-complete", "menu-complete"),
          entry("reverse-menu-complete", "menu-complete-backward"),
          entry("send-break", "abort"),
          entry("set-mark-command", "set-mark"),
          entry("up-case-word", "upcase-word"),
          entry("up-history", "previous-history"),
          entry("up-line-or-history", "previous-history"),
          entry("up-line-or-search", "history-search-backward"),
          entry("vi-cmd-mode", "vi-movement-mode"),
          entry("vi-insert", "vi-insertion-mode"));

  /** These touch nothing but the buffer, so JLine's own code can run. */
  private static final Set<String> BUFFER_ONLY =
      Set.of(
          "backward-delete-word",
          "copy-prev-word",
          "delete-word",
          "down-line",
          "expand-history",
          "self-insert-unmeta",
          "up-line");

  /** Our editor redraws after every command, and keeps nothing below the line to clear. */
  private static final Set<String> NEEDLESS =
      Set.of("clear", "fresh-line", "redisplay", "terminal-focus-in", "terminal-focus-out");

  private BuiltInWidgets() {}

  /** Returns the command that does a widget's work, if there is one. */
  static @Nullable String command(Editor editor, String widget) {
    // JLine names its vi widgets after zsh's, and some of the names mean other things in Readline.
    boolean same = !widget.startsWith("vi-") && editor.commands().containsKey(widget);
    return RENAMED.getOrDefault(widget, same ? widget : null);
  }

  static void run(Editor editor, String name, Widget own) {
    String command = command(editor, name);
    if (command != null) {
      editor.run(command, 1);
    } else if (BUFFER_ONLY.contains(name)) {
      own.apply();
    } else if (name.equals("redraw-line")) {
      // The application has printed something, so where the old line stands is unknown.
      editor.runOutside(() -> {});
    } else if (name.equals("beep") || name.equals("undefined-key")) {
      editor.ring();
    } else if (!NEEDLESS.contains(name)) {
      editor.printBelow("JLine's widget " + name + " is not available in this editor");
    }
  }
}
