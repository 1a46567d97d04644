package org.twinline.readline.internal.completion;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.completion.WordSyntax;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.text.CaseRule;
import org.twinline.readline.settings.Matching;
import org.twinline.readline.settings.Setting;

/** What a completer was asked, and all that it answered. */
final class Attempt implements Completion {
  /** The part of an attempt that runs on another thread. */
  record Continuation(Executor executor, Completer rest) {}

  private final Editor editor;
  private final CompletionMode mode;
  private final WordSyntax syntax;
  private final CaseRule rule;
  final Candidates added = new Candidates();
  private final Matching matching;
  private String line;
  private int point;
  private volatile boolean cancelled;
  private @Nullable Continuation continuation;
  private Word range;
  private String text = "";
  private String word = "";
  String suffix = " ";
  boolean closesQuote = true;
  Quoting quoting;
  boolean insertsCommonPrefix = true;
  boolean sorted = true;
  boolean keepsDuplicates;
  boolean marksSymlinkedDirectories;
  @Nullable Consumer<List<Candidate>> display;

  private Attempt(Editor editor, CompletionMode mode, WordSyntax syntax, Matching matching) {
    this.matching = matching;
    line = editor.line().toString();
    point = editor.point();
    this.editor = editor;
    this.mode = mode;
    this.syntax = syntax;
    rule = CaseRule.forMatching(editor.settings());
    quoting = syntax.quoting();
    marksSymlinkedDirectories = editor.settings().get(Setting.MARK_SYMLINKED_DIRECTORIES);
    range = Word.before(point, line, syntax);
    setRange(range.start(), range.end());
  }

  /** Asks a completer about the word before point. */
  static Attempt ask(Completer completer, Editor editor, CompletionMode mode, Matching matching) {
    var attempt = new Attempt(editor, mode, completer.syntax(editor), matching);
    completer.complete(attempt);
    return attempt;
  }

  /** Takes what {@link #continueOn} left, if anything. */
  @Nullable Continuation takeContinuation() {
    Continuation taken = continuation;
    continuation = null;
    return taken;
  }

  void cancel() {
    cancelled = true;
  }

  /** Returns whether the editor's line and point are still those of this attempt. */
  boolean isCurrent() {
    return point == editor.point() && line.contentEquals(editor.line());
  }

  /** Takes in an edit at the word's end, and returns false if that has left the word behind. */
  boolean follow() {
    int end = end() + editor.point() - point;
    line = editor.line().toString();
    point = editor.point();
    if (point < start() || end < start() || end > line.length()) {
      return false;
    }
    setRange(start(), end);
    return true;
  }

  boolean isPrefixOf(String text) {
    return rule.startsWith(text, word);
  }

  /** Returns the strictest way in which a text matches the word, or null if it does not. */
  @Nullable Matching matchOf(String text) {
    if (isPrefixOf(text)) {
      return Matching.PREFIX;
    } else if (matching == Matching.PREFIX || !rule.hasInOrder(text, word)) {
      return null;
    }
    return rule.contains(text, word)
        ? Matching.SUBSTRING
        : matching == Matching.FUZZY ? Matching.FUZZY : null;
  }

  @Override
  public String line() {
    return line;
  }

  @Override
  public int point() {
    return point;
  }

  @Override
  public List<String> words() {
    return Word.split(line.substring(0, Math.max(0, start() - openQuote().length())), syntax);
  }

  @Override
  public List<String> wordsAfter() {
    List<String> rest = Word.split(openQuote() + "x" + line.substring(point), syntax);
    // The x stands for the word so far, and takes the rest of that word along.
    return rest.subList(Math.min(1, rest.size()), rest.size());
  }

  @Override
  public String qualifier() {
    int dot = start() - 1;
    if (dot < 0 || line.charAt(dot) != '.') {
      return "";
    }
    return line.substring(Motions.skipBack(line, dot, Character::isJavaIdentifierPart), dot);
  }

  @Override
  public void continueOn(Executor executor, Completer rest) {
    continuation = new Continuation(executor, rest);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  /** Returns whether a backslash can stand in a word as it is, neither quoted nor ending it. */
  boolean keepsBackslashes() {
    return syntax.breaks().indexOf('\\') < 0
        && quoting.quote("\\", "").equals("\\")
        && syntax.quoting().quote("\\", "").equals("\\");
  }

  Word range() {
    return range;
  }

  @Override
  public Editor editor() {
    return editor;
  }

  @Override
  public CompletionMode mode() {
    return mode;
  }

  @Override
  public String word() {
    return word;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public int start() {
    return range.start();
  }

  @Override
  public int end() {
    return range.end();
  }

  @Override
  public String openQuote() {
    return range.openQuote();
  }

  @Override
  public void setRange(int start, int end) {
    Objects.checkFromToIndex(start, end, line.length());
    range = range.withRange(start, end);
    text = line.substring(start, end);
    word = syntax.quoting().dequote(text, openQuote());
  }

  @Override
  public boolean matches(String text) {
    return matchOf(text) != null;
  }

  @Override
  public void add(String text) {
    added.add(text);
  }

  @Override
  public List<Candidate> candidates() {
    return added.list();
  }

  @Override
  public void setSuffix(String suffix) {
    this.suffix = Objects.requireNonNull(suffix, "suffix");
  }

  @Override
  public void setClosesQuote(boolean closes) {
    closesQuote = closes;
  }

  @Override
  public void setQuoting(Quoting quoting) {
    this.quoting = Objects.requireNonNull(quoting, "quoting");
  }

  @Override
  public void setInsertsCommonPrefix(boolean inserts) {
    insertsCommonPrefix = inserts;
  }

  @Override
  public void setSorted(boolean sorted) {
    this.sorted = sorted;
  }

  @Override
  public void setKeepsDuplicates(boolean keeps) {
    keepsDuplicates = keeps;
  }

  @Override
  public void setMarksSymlinkedDirectories(boolean marks) {
    marksSymlinkedDirectories = marks;
  }

  @Override
  public void setDisplay(Consumer<List<Candidate>> display) {
    this.display = display;
  }
}
