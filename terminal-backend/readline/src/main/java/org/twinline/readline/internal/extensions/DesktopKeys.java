package org.twinline.readline.internal.extensions;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.commands.ReadContext;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.Desktop;

/** A selection, the clipboard and redo, as a text field has them. The mark is the anchor. */
final class DesktopKeys implements Extension {

  private final LineBuffer line;
  private final KillRing ring;
  private final Settings settings;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final ReadContext context;

  /** Whether the region is a selection, and not one that a search or a paste left. */
  private boolean selecting;

  private boolean renewed;

  DesktopKeys(
      LineBuffer line,
      KillRing ring,
      Settings settings,
      Dispatcher dispatcher,
      PasteReader paste,
      ReadContext context) {
    this.line = line;
    this.ring = ring;
    this.settings = settings;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.context = context;
  }

  @Override
  public boolean isOn() {
    return selecting || settings.get(Setting.DESKTOP_KEYS);
  }

  @Override
  public @Nullable String overlay() {
    return settings.get(Setting.DESKTOP_KEYS) ? Keymaps.DESKTOP : null;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "select-backward-char" ->
          new Definition(
              "Extends the selection one character to the left.",
              (editor, count) -> extendTo(Motions.characters(line, line.point(), -count)));
      case "select-forward-char" ->
          new Definition(
              "Extends the selection one character to the right.",
              (editor, count) -> extendTo(Motions.characters(line, line.point(), count)));
      case "select-backward-word" ->
          new Definition(
              "Extends the selection to the start of the word.",
              (editor, count) -> extendTo(Motions.words(line, line.point(), -count)));
      case "select-forward-word" ->
          new Definition(
              "Extends the selection to the end of the word.",
              (editor, count) -> extendTo(Motions.words(line, line.point(), count)));
      case "select-previous-row" ->
          new Definition(
              "Extends the selection one row up, or to the start of the text.",
              (editor, count) -> extendTo(rowAbove()));
      case "select-next-row" ->
          new Definition(
              "Extends the selection one row down, or to the end of the text.",
              (editor, count) -> extendTo(rowBelow()));
      case "select-to-line-start" ->
          new Definition(
              "Extends the selection to the start of the line.",
              (editor, count) -> extendTo(Rows.lineStart(editor)));
      case "select-to-line-end" ->
          new Definition(
              "Extends the selection to the end of the line.",
              (editor, count) -> extendTo(Rows.lineEnd(editor)));
      case "select-all" ->
          new Definition("Selects the whole text.", (editor, count) -> select(0, line.length()));
      case "select-none" ->
          new Definition(
              "Ends the selection.", (editor, count) -> select(line.point(), line.point()));
      case "cut-selection" ->
          new Definition("Moves the selection to the clipboard and the kill ring.", this::cut);
      case "copy-selection" ->
          new Definition("Copies the selection to the clipboard and the kill ring.", this::copy);
      case "copy-or-interrupt" ->
          new Definition(
              "Copies the selection or, if there is none, interrupts the read.",
              this::copyOrInterrupt);
      case "paste-from-clipboard" ->
          new Definition(
              "Inserts the clipboard's text or, where there is no clipboard, the last kill.",
              this::pasteFromClipboard);
      case "redo" -> new Definition("Makes the change that was last undone again.", this::redo);
      default -> null;
    };
  }

  @Override
  public Command variant(String name, Command plain) {
    if (name.equals("bracketed-paste-begin")) {
      return hasSelection() ? this::pasteOverSelection : withoutHighlight(plain);
    } else if (!hasSelection()) {
      return plain;
    }
    return switch (name) {
      case "self-insert", "tab-insert", "insert-line-break", "yank" -> replacingSelection(plain);
      case "backward-delete-char", "delete-char", "backward-kill-word", "kill-word" ->
          (editor, count) -> line.delete(line.mark(), line.point());
      case "backward-char" -> (editor, count) -> line.setPoint(Math.min(line.mark(), line.point()));
      case "forward-char" -> (editor, count) -> line.setPoint(Math.max(line.mark(), line.point()));
      default -> plain;
    };
  }

  @Override
  public void commandFinished(Editor editor) {
    selecting = renewed;
    renewed = false;
  }

  /** Selects until the end of the next command. */
  void select(int anchor, int point) {
    line.setMark(anchor);
    line.setPoint(point);
    selecting = line.mark() != line.point();
    renewed = selecting;
    line.setRegionActive(selecting);
  }

  private boolean hasSelection() {
    return selecting && line.isRegionActive() && line.mark() != line.point();
  }

  private void keepSelection() {
    if (hasSelection()) {
      select(line.mark(), line.point());
    }
  }

  private void extendTo(int point) {
    select(hasSelection() ? line.mark() : line.point(), point);
  }

  private int rowAbove() {
    int start = Rows.start(line, line.point());
    return start == 0 ? 0 : Math.min(Rows.start(line, start - 1) + line.point() - start, start - 1);
  }

  private int rowBelow() {
    int end = Rows.end(line, line.point());
    int column = line.point() - Rows.start(line, line.point());
    return end == line.length() ? end : Math.min(end + 1 + column, Rows.end(line, end + 1));
  }

  private Command replacingSelection(Command insert) {
    return (editor, count) ->
        line.group(
            () -> {
              line.delete(line.mark(), line.point());
              insert.run(editor, count);
            });
  }

  private void pasteOverSelection(Editor editor, int count) {
    paste.read(text -> line.replace(line.mark(), line.point(), text));
  }

  /** GNU highlights what was pasted, which here would look like a selection. */
  private Command withoutHighlight(Command plain) {
    return (editor, count) -> {
      plain.run(editor, count);
      dispatcher.afterKeys(() -> line.setRegionActive(false));
    };
  }

  private void copy(Editor editor, int count) {
    if (hasSelection()) {
      String text =
          line.subSequence(
              Math.min(line.mark(), line.point()), Math.max(line.mark(), line.point()));
      ring.endRun();
      ring.add(text, true);
      ring.endRun();
      context.desktop().ifPresent(desktop -> desktop.copy(text));
      keepSelection();
    }
  }

  private void cut(Editor editor, int count) {
    if (hasSelection()) {
      copy(editor, count);
      line.delete(line.mark(), line.point());
      select(line.point(), line.point());
    }
  }

  private void copyOrInterrupt(Editor editor, int count) {
    if (hasSelection()) {
      copy(editor, count);
    } else {
      context.interrupt();
    }
  }

  private void pasteFromClipboard(Editor editor, int count) {
    if (context.desktop().map(Desktop::requestPaste).orElse(false)) {
      keepSelection();
    } else if (ring.current() == null) {
      editor.ring();
    } else {
      editor.run("yank", 1);
    }
  }

  private void redo(Editor editor, int count) {
    for (int i = 0; i < count; i++) {
      if (!line.redo()) {
        editor.ring();
        return;
      }
    }
  }
}
