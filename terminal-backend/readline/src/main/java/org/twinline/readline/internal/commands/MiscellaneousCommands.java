package org.twinline.readline.internal.commands;

import java.util.Arrays;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** Commands about keys, modes and the editor itself. */
public final class MiscellaneousCommands implements Definitions {
  private final Dispatcher dispatcher;
  private final MiniBuffer miniBuffer;
  private final CommandTable table;
  private final Runnable rereadInputrc;

  public MiscellaneousCommands(
      Dispatcher dispatcher, MiniBuffer miniBuffer, CommandTable table, Runnable rereadInputrc) {
    this.table = table;
    this.dispatcher = dispatcher;
    this.miniBuffer = miniBuffer;
    this.rereadInputrc = rereadInputrc;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "abort" ->
          new Definition(
              "Cancels the argument, search or macro in progress, and rings the bell.",
              (editor, count) -> editor.abort());
      case "re-read-init-file" ->
          new Definition("Reads the inputrc file again.", (editor, count) -> rereadInputrc.run());
      case "do-lowercase-version" ->
          new Definition(
              "Does what the same key does in lower case.", (editor, count) -> editor.ring());
      case "prefix-meta" ->
          new Definition("Makes the next key count as if Meta were held.", this::prefixMeta);
      case "skip-csi-sequence" ->
          new Definition(
              "Swallows the rest of a special key's escape sequence.", this::skipCsiSequence);
      case "arrow-key-prefix" ->
          new Definition(
              "Reads the letter that ends an arrow key's sequence, and moves that way.",
              MiscellaneousCommands::arrowKeyPrefix);
      case "tty-status" ->
          new Definition(
              "Rings the bell, as GNU does where a tty has no status line.",
              (editor, count) -> editor.ring());
      case "emacs-editing-mode" ->
          new Definition(
              "Switches to emacs mode.",
              (editor, count) -> editor.settings().set(Setting.EDITING_MODE, EditingMode.EMACS));
      case "execute-named-command" ->
          new Definition(
              "Reads a command's name, with Tab to complete it, and runs that command.",
              (editor, count) -> executeNamedCommand(editor));
      default -> null;
    };
  }

  private void prefixMeta(Editor editor, int count) {
    // On Escape itself it would only ever find itself again.
    if (editor.key() == Dispatcher.ESCAPE) {
      return;
    }
    dispatcher.passArgument(count, editor.hasArgument());
    dispatcher.unread(Dispatcher.ESCAPE);
  }

  private void skipCsiSequence(Editor editor, int count) {
    dispatcher.readMore(
        key -> {
          if (key >= ' ' && key < '@') {
            skipCsiSequence(editor, count);
          }
        });
  }

  private static void arrowKeyPrefix(Editor editor, int count) {
    editor.readKey(
        key -> {
          switch (Character.toUpperCase(key)) {
            case 'A' -> editor.run("previous-history", count);
            case 'B' -> editor.run("next-history", count);
            case 'C' -> editor.run("forward-char", count);
            case 'D' -> editor.run("backward-char", count);
            default -> editor.ring();
          }
        });
  }

  private void executeNamedCommand(Editor editor) {
    miniBuffer.read(
        editor,
        "!",
        typed -> completeName(editor, typed),
        name -> {
          CommandTable.Entry entry = table.find(name.strip());
          if (entry != null) {
            dispatcher.become(entry);
          } else if (!name.isEmpty()) {
            editor.ring();
          }
        });
  }

  private String completeName(Editor editor, String typed) {
    SortedMap<String, String> matches =
        editor.commands().subMap(typed, typed + Character.MAX_VALUE);
    // Twinline's own commands are offered only where GNU would find none.
    if (!matches.keySet().stream().allMatch(table::isExtension)) {
      matches.keySet().removeIf(table::isExtension);
    }
    if (matches.size() != 1) {
      editor.ring();
    }
    if (matches.isEmpty()) {
      return typed;
    }
    String first = matches.firstKey();
    int mismatch = Arrays.mismatch(first.toCharArray(), matches.lastKey().toCharArray());
    if (mismatch == typed.length()) {
      editor.printBelow(String.join("  ", matches.keySet()));
    }
    return mismatch < 0 ? first : first.substring(0, mismatch);
  }
}
