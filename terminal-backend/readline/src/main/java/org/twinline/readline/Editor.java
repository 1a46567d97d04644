package org.twinline.readline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.history.History;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.TerminalSize;

/**
 * The line being edited and all that surrounds it, as a command sees it.
 *
 * <p>Positions are {@code char} indexes into {@link #line}. An editor is not thread-safe: use it in
 * commands and hooks, between reads, or through {@link Readline#edit}. Applications do not
 * implement this interface, and it may gain methods.
 */
public interface Editor {
  /** The release of GNU Readline whose behaviour this editor has. */
  String READLINE_VERSION = "8.3";

  /**
   * The most {@code char}s that a line holds. An insertion past it is refused whole, as is one that
   * would take the line past a sixth of the heap.
   */
  int MAX_LINE_LENGTH = 1 << 26;

  /** Returns the text as a live view. Call {@code toString} for a copy. */
  CharSequence line();

  /** Returns the cursor's position. */
  int point();

  /** Moves the cursor, stopping at the ends of the line. */
  void setPoint(int position);

  /** Returns the saved position that, with point, bounds the region. */
  int mark();

  /** Sets the mark, stopping at the ends of the line. */
  void setMark(int position);

  /** Highlights the region until the next command has run, or ends the highlight. */
  void setRegionActive(boolean active);

  /** Returns whether the region is highlighted. */
  boolean isRegionActive();

  /** Inserts text at point, and moves point past it. */
  void insert(String text);

  /** Deletes the text between two positions, given in either order. */
  void delete(int from, int to);

  /**
   * Replaces the text between two positions as one undo step, and puts point after the new text.
   */
  void replace(int from, int to, String text);

  /**
   * Moves the text between two positions to the kill ring. Straight after another kill it joins
   * that one: at the end if {@code from} is the lesser, or else at the front.
   */
  void kill(int from, int to);

  /** Saves text as {@link #kill} does, but leaves it in the line. */
  void copyToKillRing(int from, int to);

  /** Runs edits so that a single undo takes them all back. */
  void undoGroup(Runnable edits);

  /** Takes back the last change, and returns false if there was none. */
  boolean undo();

  /** Forgets this line's changes, so that they cannot be undone. */
  void clearUndo();

  /** Returns the keys that invoked the running command, without those of its argument. */
  KeySequence keys();

  /** Returns the last byte of {@link #keys}, or -1 if no key invoked the command. */
  int key();

  /** Returns whether the user typed a numeric argument for the running command. */
  boolean hasArgument();

  /** Returns the name of the command before the running one on this line, or an empty string. */
  String lastCommand();

  /**
   * Runs a command by name, as a part of the running one.
   *
   * @throws IllegalArgumentException if there is no such command
   */
  void run(String name, int count);

  /**
   * Hands the next character typed to {@code then}, as a code point, instead of dispatching it.
   * This returns at once; the command counts as running until {@code then} asks for no more.
   */
  void readKey(IntConsumer then);

  /**
   * Reads another line in this one's place. This returns at once. When that read ends, this line is
   * back as it was and {@code then} gets the result.
   */
  void read(ReadRequest request, Consumer<ReadResult> then);

  /** Has keys handled next, before any that are typed, as a macro's would be. */
  void pushInput(KeySequence keys);

  /**
   * Ends the read with the line as it is, once the running command returns, if no check objects.
   */
  void accept();

  /**
   * Adds a check that runs each time a line is about to be accepted, except in a masked or nested
   * read. It may change the line. If it returns false, editing goes on.
   */
  void addAcceptCheck(Predicate<Editor> check);

  /** Rings the bell, and drops the argument, the message and any macro being played or recorded. */
  void abort();

  /**
   * Returns whether the interrupt key was pressed since the running command began. Slow commands
   * poll this to give up early; the key then interrupts the read as usual.
   */
  boolean isInterruptPending();

  /** Rings the bell in the user's {@code bell-style}. */
  void ring();

  /** Returns the completer that the built-in commands use: the request's, if it has one. */
  Completer completer();

  /** Sets the completer that the built-in commands use. */
  void setCompleter(Completer completer);

  /**
   * Completes the word before point as Tab does, with any completer: the variables choose the mode,
   * and repeating the running command in vain lists the candidates.
   */
  void complete(Completer completer);

  /**
   * Completes the word before point in one mode, with any completer. A list may go on to read keys
   * after this returns, as {@link #readKey} does.
   */
  void complete(Completer completer, CompletionMode mode);

  /** Starts a menu of a completer's candidates, or moves {@code count} places in the open one. */
  void menuComplete(Completer completer, int count);

  /** Returns the prompt of the current read. */
  String prompt();

  /** Changes the prompt of the current read. */
  void setPrompt(String prompt);

  /** Shows plain text in place of the prompt's last line, until {@link #clearMessage}. */
  void showMessage(String text);

  /** Brings the prompt back after {@link #showMessage}. */
  void clearMessage();

  /**
   * Shows plain text under the line, during this read and later ones, until an empty string clears
   * it. It may have several rows; each is cut to the terminal's width.
   */
  void setStatus(String text);

  /** Like {@link #setStatus}, for trusted text with the colours of {@link TextStyle}. */
  void setStatusAnsi(String text);

  /** Prints plain text on rows of its own below the line. The prompt follows it anew. */
  void printBelow(String text);

  /**
   * Brings the screen up to date now. It always is after a command, so only slow ones need this.
   */
  void redisplay();

  /**
   * Leaves the line on the screen and lends the terminal, in its normal mode, to {@code action}:
   * typically a child process. The prompt follows anew.
   */
  void runOutside(Runnable action);

  /**
   * Returns the {@link ReadlineBuilder#textEditor}, or the one that runs {@code $VISUAL} or {@code
   * $EDITOR}.
   */
  TextEditor textEditor();

  /**
   * Lets the user change a text in a full editor, through a temporary file, and returns what was
   * saved without its last line breaks. The line stays as it is.
   *
   * @throws IOException if the editor fails, or the text has become too long for a line
   */
  String editText(String text, TextEditor editor) throws IOException;

  /** Returns the terminal's size. */
  TerminalSize size();

  /**
   * Adds a command, or replaces the one of that name. Names are matched without regard to case.
   *
   * @param description one sentence that says what it does
   */
  void define(String name, String description, Command command);

  /**
   * Gives a command a second name. Run by either, it counts as one {@link #lastCommand}.
   *
   * @throws IllegalArgumentException if there is no such command
   */
  void defineSynonym(String synonym, String name);

  /** Returns each command's description by its name. */
  SortedMap<String, String> commands();

  /** Returns all the named keymaps. */
  Keymaps keymaps();

  /** Returns the keymap in which the next key is looked up. */
  Keymap keymap();

  /**
   * Returns a copy of {@link #keymap}, with the keys of the features that are on just now laid over
   * it: see {@link Keymaps#DESKTOP}. It tells what each key would do.
   */
  Keymap activeKeymap();

  /**
   * Switches to a keymap of {@link #keymaps}. Each read starts in the editing mode's own.
   *
   * @throws IllegalArgumentException if no keymap has that name
   */
  void setKeymap(String name);

  /** Returns the variables. */
  Settings settings();

  /** Applies one or more lines of inputrc, and returns what was wrong with them. */
  List<Diagnostic> parseInputrc(String text);

  /** Like {@link #parseInputrc(String)}, with a name for the text in diagnostics and origins. */
  List<Diagnostic> parseInputrc(String text, String sourceName);

  /** Applies an inputrc file, and returns what was wrong with it. */
  List<Diagnostic> readInputrc(Path file);

  /** Returns the history. */
  History history();

  /** Returns the index of the history entry being edited, or the history's size for a new line. */
  int historyPosition();

  /** Returns the environment. */
  Environment environment();

  /** Changes the environment, as after a change of working folder. */
  void setEnvironment(Environment environment);
}
