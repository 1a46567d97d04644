package org.twinline.readline.internal.completion;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.completion.WordSyntax;
import org.twinline.readline.internal.text.CaseRule;
import org.twinline.readline.settings.Setting;

/** What a completer was asked, and all that it answered. */
final class Attempt implements Completion {
  private final Editor editor;
  private final CompletionMode mode;
  private final WordSyntax syntax;
  private final CaseRule rule;
  final Candidates added = new Candidates();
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

  private Attempt(Editor editor, CompletionMode mode, WordSyntax syntax) {
    this.editor = editor;
    this.mode = mode;
    this.syntax = syntax;
    rule = CaseRule.forMatching(editor.settings());
    quoting = syntax.quoting();
    marksSymlinkedDirectories = editor.settings().get(Setting.MARK_SYMLINKED_DIRECTORIES);
    range = Word.before(editor.point(), editor.line(), syntax);
    setRange(range.start(), range.end());
  }

  /** Asks a completer about the word before point. */
  static Attempt ask(Completer completer, Editor editor, CompletionMode mode) {
    var attempt = new Attempt(editor, mode, completer.syntax(editor));
    completer.complete(attempt);
    return attempt;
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
    Objects.checkFromToIndex(start, end, editor.line().length());
    range = range.withRange(start, end);
    text = editor.line().subSequence(start, end).toString();
    word = syntax.quoting().dequote(text, openQuote());
  }

  @Override
  public boolean matches(String text) {
    return rule.startsWith(text, word);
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
