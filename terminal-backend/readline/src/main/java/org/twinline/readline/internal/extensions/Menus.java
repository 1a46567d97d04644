package org.twinline.readline.internal.extensions;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.completion.ChoiceMenu;
import org.twinline.readline.internal.completion.Inquiries;
import org.twinline.readline.internal.completion.MenuCompletion;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** The commands of the completion menu and the history picker, and typing while one is open. */
final class Menus implements Extension {

  private final ChoiceMenu menu;
  private final Inquiries inquiries;
  private final Settings settings;
  private final Dispatcher dispatcher;
  private @Nullable MenuCompletion completion;

  /** Whether the menu was last opened on the history. */
  private boolean picking;

  Menus(ChoiceMenu menu, Inquiries inquiries, Settings settings, Dispatcher dispatcher) {
    this.menu = menu;
    this.inquiries = inquiries;
    this.settings = settings;
    this.dispatcher = dispatcher;
  }

  @Override
  public boolean isOn() {
    return menu.isOpen()
        || ((completes() || settings.get(Setting.HISTORY_PICKER)) && menu.canOpen());
  }

  private boolean completes() {
    return (menu.isWanted() || settings.get(Setting.COMPLETION_MENU_AS_YOU_TYPE))
        && !settings.get(Setting.DISABLE_COMPLETION);
  }

  @Override
  public @Nullable String overlay() {
    return menu.isOpen() ? Keymaps.MENU : null;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "open-completion-menu" ->
          new Definition(
              "Completes the word, and offers its candidates in a menu if there are several.",
              this::openCompletions);
      case "open-history-picker" ->
          new Definition(
              "Offers the history entries that hold the line's words in a menu.", this::openPicker);
      case "menu-next" ->
          new Definition("Selects the menu's next choice, or takes its only one.", this::next);
      case "menu-previous" ->
          new Definition("Selects the menu's previous choice.", (editor, count) -> step(-count));
      case "menu-next-page" ->
          new Definition("Moves down the menu by a page.", (editor, count) -> page(count));
      case "menu-previous-page" ->
          new Definition("Moves up the menu by a page.", (editor, count) -> page(-count));
      case "menu-accept" ->
          new Definition(
              "Puts the selected choice into the line; with none selected, does accept-line.",
              this::accept);
      case "menu-close" ->
          new Definition(
              "Closes the menu, and leaves the line as it is.", (editor, count) -> close());
      default -> null;
    };
  }

  @Override
  public Command variant(String name, Command plain) {
    return switch (name) {
      case "complete" -> completes() ? this::openCompletions : plain;
      case "reverse-search-history" ->
          settings.get(Setting.HISTORY_PICKER) ? this::openPicker : plain;
      case "self-insert" ->
          following(plain, completes() && settings.get(Setting.COMPLETION_MENU_AS_YOU_TYPE));
      case "backward-delete-char",
          "backward-kill-word",
          "unix-word-rubout",
          "unix-line-discard",
          "bracketed-paste-begin" ->
          following(plain, false);
      default -> plain;
    };
  }

  /** Returns an edit after which an open menu is narrowed, and a closed one may open. */
  private Command following(Command edit, boolean opens) {
    return (editor, count) -> {
      edit.run(editor, count);
      dispatcher.afterKeys(
          () -> {
            if (menu.isOpen() && picking) {
              menu.open(HistoryPicker.choices(editor), true);
            } else if (menu.isOpen()) {
              completion().follow(editor);
            } else if (opens) {
              picking = false;
              completion().suggest(editor);
            }
          });
    };
  }

  private void openCompletions(Editor editor, int count) {
    picking = false;
    if (menu.canOpen()) {
      completion().complete(editor);
    } else {
      editor.complete(editor.completer());
    }
  }

  private void openPicker(Editor editor, int count) {
    if (menu.isOpen() && picking) {
      step(count);
    } else if (menu.canOpen()) {
      picking = true;
      menu.open(HistoryPicker.choices(editor), true);
    } else {
      editor.run("reverse-search-history", count);
    }
  }

  private void next(Editor editor, int count) {
    step(count);
    if (menu.size() == 1 && editor.key() == '\t') {
      menu.accept();
    }
  }

  private void step(int count) {
    if (menu.size() > 0) {
      int from = menu.selected() < 0 && count < 0 ? 0 : menu.selected();
      menu.select(Math.floorMod(from + count, menu.size()));
    }
  }

  private void page(int count) {
    long target =
        Math.max(0, menu.selected())
            + (long) count * Math.max(1, settings.get(Setting.COMPLETION_MENU_ROWS));
    menu.select((int) Math.min(Math.max(0, target), menu.size() - 1));
  }

  private void accept(Editor editor, int count) {
    boolean unasked = menu.selected() < 0 && !(picking && menu.isOpen());
    inquiries.cancel();
    menu.accept();
    if (unasked) {
      editor.run("accept-line", count);
    }
  }

  private void close() {
    inquiries.cancel();
    menu.close();
  }

  private MenuCompletion completion() {
    if (completion == null) {
      completion = new MenuCompletion(menu, inquiries);
    }
    return completion;
  }
}
