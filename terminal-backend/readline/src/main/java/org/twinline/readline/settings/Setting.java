package org.twinline.readline.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One of Readline's variables. Each constant is named after its variable, and its default is GNU
 * Readline's in a UTF-8 locale. An editor's values are in its {@link Settings}.
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
  // Filled while the constants below are created, and never afterwards.
  private static final List<Setting<?>> ALL = new ArrayList<>();

  public static final Setting<String> ACTIVE_REGION_END_COLOR =
      text(
          "active-region-end-color",
          Syntax.ESCAPED,
          "",
          "The escape sequence written after the active region; when unset, the end of standout mode.");
  public static final Setting<String> ACTIVE_REGION_START_COLOR =
      text(
          "active-region-start-color",
          Syntax.ESCAPED,
          "",
          "The escape sequence written before the active region; when unset, standout mode.");
  public static final Setting<BellStyle> BELL_STYLE =
      define(
          "bell-style",
          Syntax.BELL,
          BellStyle.class,
          BellStyle.AUDIBLE,
          "Whether the bell is silent, flashes the screen or sounds.");
  public static final Setting<Boolean> BIND_TTY_SPECIAL_CHARS =
      flag(
          "bind-tty-special-chars",
          true,
          "Gives the terminal's erase, kill, word-erase and literal-next characters their usual commands, over any other binding.");
  public static final Setting<Boolean> BLINK_MATCHING_PAREN =
      flag(
          "blink-matching-paren",
          false,
          "Moves the cursor briefly to the opening bracket when its closing one is typed.");
  public static final Setting<Boolean> BYTE_ORIENTED =
      flag(
          "byte-oriented",
          false,
          "Has no effect: a line is a Java string of characters, so there are no bytes to edit singly.");
  public static final Setting<Boolean> COLORED_COMPLETION_PREFIX =
      flag(
          "colored-completion-prefix",
          false,
          "Colours the part that listed completions share, as LS_COLORS says.");
  public static final Setting<Boolean> COLORED_STATS =
      flag("colored-stats", false, "Colours listed file names by their type, as LS_COLORS says.");
  public static final Setting<String> COMMENT_BEGIN =
      text(
          "comment-begin",
          Syntax.LITERAL,
          "#",
          "The text that insert-comment puts at the start of the line.");
  public static final Setting<Integer> COMPLETION_DISPLAY_WIDTH =
      number(
          "completion-display-width",
          Syntax.NUMBER,
          -1,
          "The columns that a list of completions may fill; 0 lists one to a row, and a negative or too large number means the whole width.");
  public static final Setting<Boolean> COMPLETION_IGNORE_CASE =
      flag("completion-ignore-case", false, "Completes file names whatever their case.");
  public static final Setting<Boolean> COMPLETION_MAP_CASE =
      flag(
          "completion-map-case",
          false,
          "With completion-ignore-case, also lets a hyphen and an underscore match each other.");
  public static final Setting<Integer> COMPLETION_PREFIX_DISPLAY_LENGTH =
      number(
          "completion-prefix-display-length",
          Syntax.COUNT,
          0,
          "When positive, a shared prefix longer than this is listed as an ellipsis.");
  public static final Setting<Integer> COMPLETION_QUERY_ITEMS =
      number(
          "completion-query-items",
          Syntax.COUNT,
          100,
          "Asks before listing this many completions or more; 0 never asks.");
  public static final Setting<Boolean> CONVERT_META =
      flag(
          "convert-meta",
          false,
          "Reads a byte with its top bit set as Escape and the remaining seven bits, which rules out non-ASCII text.");
  public static final Setting<Boolean> DISABLE_COMPLETION =
      flag("disable-completion", false, "Makes the completion keys insert themselves.");
  public static final Setting<Boolean> ECHO_CONTROL_CHARACTERS =
      flag("echo-control-characters", true, "Shows the key that raised a signal, such as ^C.");
  public static final Setting<EditingMode> EDITING_MODE =
      define(
          "editing-mode",
          Syntax.MODE,
          EditingMode.class,
          EditingMode.EMACS,
          "Whether the keys are emacs's or vi's; setting it also selects that mode's keymap.");
  public static final Setting<String> EMACS_MODE_STRING =
      text(
          "emacs-mode-string",
          Syntax.ESCAPED,
          "@",
          "What show-mode-in-prompt shows in emacs mode.");
  public static final Setting<Boolean> ENABLE_ACTIVE_REGION =
      flag(
          "enable-active-region",
          true,
          "Highlights pasted text and the match of a history search.");
  public static final Setting<Boolean> ENABLE_BRACKETED_PASTE =
      flag(
          "enable-bracketed-paste",
          true,
          "Asks the terminal to mark pastes, so that they are inserted and never run as keys; setting it also sets enable-active-region.");
  public static final Setting<Boolean> ENABLE_KEYPAD =
      flag(
          "enable-keypad",
          false,
          "Puts the terminal's keypad in application mode while a line is read.");
  public static final Setting<Boolean> ENABLE_META_KEY =
      flag(
          "enable-meta-key",
          true,
          "Has no effect: input is UTF-8, in which a Meta key that sets the top bit cannot be told from text.");
  public static final Setting<Boolean> EXPAND_TILDE =
      flag(
          "expand-tilde",
          false,
          "Replaces a leading ~ by the home folder when a word is completed.");
  public static final Setting<Boolean> FORCE_META_PREFIX =
      flag(
          "force-meta-prefix",
          false,
          "Has no effect: Meta in a binding always means a leading Escape, as if this were on.");
  public static final Setting<Boolean> HISTORY_PRESERVE_POINT =
      flag(
          "history-preserve-point",
          false,
          "Keeps the cursor's position when moving through the history, instead of going to the end of each entry.");
  public static final Setting<Integer> HISTORY_SIZE =
      number(
          "history-size",
          Syntax.LIMIT,
          -1,
          "The most entries that the history keeps; a negative number is no limit, and other text means 500.");
  public static final Setting<Boolean> HORIZONTAL_SCROLL_MODE =
      flag(
          "horizontal-scroll-mode",
          false,
          "Scrolls a long line sideways on one row instead of wrapping it.");
  public static final Setting<Boolean> INPUT_META =
      flag(
          "input-meta",
          true,
          "Keeps the top bit of each byte read, which non-ASCII text needs; meta-flag is another name for it.");
  public static final Setting<String> ISEARCH_TERMINATORS =
      text(
          "isearch-terminators",
          Syntax.KEYS,
          "",
          "The keys that end an incremental search and do nothing more; when unset, Escape and C-j.");
  public static final Setting<String> KEYMAP =
      text("keymap", Syntax.KEYMAP, "emacs", "The keymap that the following bindings go into.");
  public static final Setting<Integer> KEYSEQ_TIMEOUT =
      number(
          "keyseq-timeout",
          Syntax.COUNT,
          500,
          "The milliseconds to wait when the keys so far are bound and also begin a longer binding; 0 waits for the next key.");
  public static final Setting<Boolean> MARK_DIRECTORIES =
      flag("mark-directories", true, "Ends a completed folder name with a slash.");
  public static final Setting<Boolean> MARK_MODIFIED_LINES =
      flag(
          "mark-modified-lines",
          false,
          "Shows an asterisk before the prompt on a history entry that has been edited.");
  public static final Setting<Boolean> MARK_SYMLINKED_DIRECTORIES =
      flag(
          "mark-symlinked-directories",
          false,
          "Lets mark-directories apply to links to folders too.");
  public static final Setting<Boolean> MATCH_HIDDEN_FILES =
      flag(
          "match-hidden-files",
          true,
          "Offers names that begin with a dot even when no dot has been typed.");
  public static final Setting<Boolean> MENU_COMPLETE_DISPLAY_PREFIX =
      flag(
          "menu-complete-display-prefix",
          false,
          "Makes menu completion insert the shared prefix before it steps through the matches.");
  public static final Setting<Boolean> OUTPUT_META =
      flag("output-meta", true, "Shows non-ASCII characters as themselves, not as octal escapes.");
  public static final Setting<Boolean> PAGE_COMPLETIONS =
      flag("page-completions", true, "Pauses after each screenful of a long list of completions.");
  public static final Setting<Boolean> PREFER_VISIBLE_BELL =
      flag(
          "prefer-visible-bell",
          true,
          "An older way to set bell-style: on means visible and off means audible.");
  public static final Setting<Boolean> PRINT_COMPLETIONS_HORIZONTALLY =
      flag(
          "print-completions-horizontally",
          false,
          "Sorts listed completions along the rows instead of down the columns.");
  public static final Setting<Boolean> REVERT_ALL_AT_NEWLINE =
      flag(
          "revert-all-at-newline",
          false,
          "Discards the edits to all history entries when a line is accepted.");
  public static final Setting<Boolean> SEARCH_IGNORE_CASE =
      flag("search-ignore-case", false, "Searches the history whatever the case.");
  public static final Setting<Boolean> SHOW_ALL_IF_AMBIGUOUS =
      flag(
          "show-all-if-ambiguous",
          false,
          "Lists the matches at the first attempt whenever there are several.");
  public static final Setting<Boolean> SHOW_ALL_IF_UNMODIFIED =
      flag(
          "show-all-if-unmodified",
          false,
          "Lists the matches at the first attempt when they add nothing to the word.");
  public static final Setting<Boolean> SHOW_MODE_IN_PROMPT =
      flag(
          "show-mode-in-prompt",
          false,
          "Shows the editing mode's string at the start of the prompt's last row.");
  public static final Setting<Boolean> SKIP_COMPLETED_TEXT =
      flag(
          "skip-completed-text",
          false,
          "When completing inside a word, steps over text after the cursor that already matches.");
  public static final Setting<String> VI_CMD_MODE_STRING =
      text(
          "vi-cmd-mode-string",
          Syntax.ESCAPED,
          "(cmd)",
          "What show-mode-in-prompt shows in vi's command mode.");
  public static final Setting<String> VI_INS_MODE_STRING =
      text(
          "vi-ins-mode-string",
          Syntax.ESCAPED,
          "(ins)",
          "What show-mode-in-prompt shows in vi's insert mode.");
  public static final Setting<Boolean> VISIBLE_STATS =
      flag(
          "visible-stats",
          false,
          "Follows each listed file name with a character for its type, as ls -F does.");

  // From here on, the variables are Twinline's own.
  public static final Setting<Boolean> AUTO_PAIRS =
      flag(
          "auto-pairs",
          false,
          "Typing an opening bracket or a quote also inserts its partner, and typing that steps over it.");
  public static final Setting<Boolean> COMPLETION_MENU =
      flag("completion-menu", false, "Has the complete command open a menu to choose from.");
  public static final Setting<Boolean> COMPLETION_MENU_AS_YOU_TYPE =
      flag("completion-menu-as-you-type", false, "Opens the completion menu as a word is typed.");
  public static final Setting<Boolean> DESKTOP_KEYS =
      flag(
          "desktop-keys",
          false,
          "Gives Shift with the arrows, and Ctrl with X, C, V, A, Z and Y, the meanings that they have in a text field.");
  public static final Setting<Boolean> DETECT_PASTE =
      flag(
          "detect-paste",
          false,
          "Takes a tab or a line break that arrives in a burst of other keys for pasted text.");
  public static final Setting<Boolean> EDIT_BY_ROW =
      flag(
          "edit-by-row",
          false,
          "Has line commands, such as end-of-line, kill-line and vi's dd, act on the cursor's row of a multi-line entry.");
  public static final Setting<Boolean> HISTORY_PICKER =
      flag(
          "history-picker",
          false,
          "Has reverse-search-history open a list of the entries that match.");
  public static final Setting<Matching> COMPLETION_MENU_MATCHING =
      define(
          "completion-menu-matching",
          Syntax.MATCHING,
          Matching.class,
          Matching.PREFIX,
          "Whether the menu's candidates start with the word, contain it, or have its characters in order.");
  public static final Setting<Integer> COMPLETION_MENU_ROWS =
      number(
          "completion-menu-rows",
          Syntax.COUNT,
          8,
          "How many rows the completion menu and the history picker show at once.");

  // Every key reads several variables, so Settings reaches these three without a call.
  final int index;
  final Class<T> type;
  final T defaultValue;

  private final String name;
  private final Syntax syntax;
  private final String description;

  private Setting(String name, Syntax syntax, Class<T> type, T defaultValue, String description) {
    this.index = ALL.size();
    this.name = name;
    this.syntax = syntax;
    this.type = type;
    this.defaultValue = defaultValue;
    this.description = description;
  }

  private static Setting<Boolean> flag(String name, boolean initial, String description) {
    return define(name, Syntax.FLAG, Boolean.class, initial, description);
  }

  private static Setting<Integer> number(
      String name, Syntax syntax, int initial, String description) {
    return define(name, syntax, Integer.class, initial, description);
  }

  private static Setting<String> text(
      String name, Syntax syntax, String initial, String description) {
    return define(name, syntax, String.class, initial, description);
  }

  private static <T> Setting<T> define(
      String name, Syntax syntax, Class<T> type, T initial, String description) {
    var setting = new Setting<>(name, syntax, type, initial, description);
    ALL.add(setting);
    return setting;
  }

  /** Returns every variable, in the order of their names. */
  public static List<Setting<?>> all() {
    List<Setting<?>> sorted = new ArrayList<>(ALL);
    sorted.sort(Comparator.comparing(Setting::name));
    return List.copyOf(sorted);
  }

  static int count() {
    return ALL.size();
  }

  /** Returns whether this is a variable that Twinline adds to GNU Readline's. */
  public boolean isExtension() {
    return index >= AUTO_PAIRS.index;
  }

  /** Returns the variable that has this name or synonym, in any case. */
  public static Optional<Setting<?>> named(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    for (Setting<?> setting : ALL) {
      if (setting.names().contains(lowerCase)) {
        return Optional.of(setting);
      }
    }
    return Optional.empty();
  }

  /** Returns the name that an inputrc uses. */
  public String name() {
    return name;
  }

  /** Returns the name, and then any synonyms. */
  public List<String> names() {
    return equals(INPUT_META) ? List.of(name, "meta-flag") : List.of(name);
  }

  /** Returns the class of the values. */
  public Class<T> type() {
    return type;
  }

  /** Returns the value that a new {@link Settings} has. */
  public T defaultValue() {
    return defaultValue;
  }

  /** Returns one sentence that says what the variable does. */
  public String description() {
    return description;
  }

  /** Returns a phrase for what may be written as the value, such as {@code on or off}. */
  public String expected() {
    return syntax.expected();
  }

  /**
   * Reads a value as GNU Readline does. That is lenient: {@code yes} is off and {@code 10x} is 10.
   *
   * @param text the value as an inputrc has it, without enclosing double quotes
   * @throws IllegalArgumentException if even a lenient reading finds no value
   */
  public T parse(String text) {
    Object value = syntax.parse(text);
    if (value == null) {
      throw new IllegalArgumentException(name + " takes " + expected() + ", not \"" + text + "\"");
    }
    return type.cast(value);
  }

  /** Returns whether {@link #parse} reads {@code text} without needing to be lenient. */
  public boolean isWellFormed(String text) {
    return syntax.isWellFormed(text);
  }

  /** Spells a value so that {@link #parse} reads it back. */
  public String format(T value) {
    return syntax.format(value);
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
