package org.twinline.readline.internal.completion;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.settings.Matching;
import org.twinline.readline.settings.Setting;

/** Fills the menu with a completer's candidates, and narrows it as the word is typed. */
public final class MenuCompletion {

  private final ChoiceMenu menu;
  private final Inquiries inquiries;
  private @Nullable Attempt shown;
  private @Nullable RankedCandidates shownCandidates;

  public MenuCompletion(ChoiceMenu menu, Inquiries inquiries) {
    this.menu = menu;
    this.inquiries = inquiries;
  }

  /** Does what Tab does: finishes a lone candidate, or inserts what all share and offers them. */
  public void complete(Editor editor) {
    menu.close();
    ask(
        editor,
        attempt -> {
          var matches = new Matches(attempt);
          Candidate only = matches.only();
          if (matches.isEmpty()) {
            editor.ring();
          } else if (only != null) {
            new Insertion(attempt).whole(only);
          } else {
            var candidates = new RankedCandidates(attempt, matches);
            String prefix = matches.commonPrefix();
            if (attempt.insertsCommonPrefix
                && attempt.end() == attempt.point()
                && prefix.length() > attempt.word().length()
                && attempt.isPrefixOf(prefix)) {
              new Insertion(attempt).prefix(prefix);
              attempt.follow();
            }
            show(attempt, candidates, true);
          }
        });
  }

  /** Narrows or widens the open menu after an edit. It closes when the word is over. */
  public void follow(Editor editor) {
    Attempt before = shown;
    RankedCandidates offered = shownCandidates;
    boolean selects = menu.selected() >= 0;
    menu.close();
    if (before == null || offered == null) {
      return;
    }
    int start = before.start();
    boolean answered =
        ask(
            editor,
            attempt -> {
              menu.close();
              if (attempt.start() == start && selects) {
                show(attempt, new RankedCandidates(attempt, new Matches(attempt)), true);
              } else if (attempt.start() == start
                  || editor.settings().get(Setting.COMPLETION_MENU_AS_YOU_TYPE)) {
                offer(attempt);
              }
            });
    if (!answered && before.follow()) {
      // Until the completer answers, the candidates that it gave before stand in.
      show(before, offered.filter(before::matches), selects);
    }
  }

  /** Opens the menu unasked, with nothing selected, so that Enter still accepts the line. */
  public void suggest(Editor editor) {
    ask(editor, this::offer);
  }

  private void offer(Attempt attempt) {
    var matches = new Matches(attempt);
    Candidate only = matches.only();
    boolean begun = !attempt.word().isEmpty() || !attempt.qualifier().isEmpty();
    if (begun && (only == null || !only.text().equals(attempt.word()))) {
      show(attempt, new RankedCandidates(attempt, matches), false);
    }
  }

  private boolean ask(Editor editor, Consumer<Attempt> then) {
    Matching matching = editor.settings().get(Setting.COMPLETION_MENU_MATCHING);
    return inquiries.ask(editor, editor.completer(), CompletionMode.MENU, matching, then);
  }

  private void show(Attempt attempt, RankedCandidates candidates, boolean selectsFirst) {
    shown = attempt;
    shownCandidates = candidates;
    if (!candidates.isEmpty()) {
      menu.open(
          new Choices(candidates, attempt.start(), choice -> new Insertion(attempt).whole(choice)),
          selectsFirst);
    }
  }
}
