package org.twinline.readline.internal.completion;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Matching;
import org.twinline.readline.settings.Setting;

/** Runs completions for one editor, and remembers what a repeated command continues. */
public final class Completions {
  /** How a completion left the line, so that only an immediate repetition builds on it. */
  private record Trail(String command, String line, int point) {}

  private record OpenMenu(
      CandidateCycle menu, Completer completer, CandidateCycle.Rest rest, Trail trail) {}

  private final Screen screen;
  private final Dispatcher dispatcher;
  private final Inquiries inquiries;
  private @Nullable Completer completer;
  private @Nullable Trail fruitless;
  private @Nullable OpenMenu open;

  public Completions(Screen screen, Dispatcher dispatcher, Inquiries inquiries) {
    this.inquiries = inquiries;
    this.screen = screen;
    this.dispatcher = dispatcher;
  }

  public Completer completer() {
    return completer == null ? Completer.plainFiles() : completer;
  }

  public void setCompleter(@Nullable Completer completer) {
    this.completer = completer;
  }

  /** Completes as Tab does: the variables choose the mode, and a repetition in vain lists. */
  public void complete(Editor editor, Completer source) {
    CompletionMode mode = CompletionMode.COMPLETE;
    if (fruitless != null && follows(fruitless, editor) && isRepeated(editor)) {
      mode = CompletionMode.LIST;
    } else if (editor.settings().get(Setting.SHOW_ALL_IF_AMBIGUOUS)) {
      mode = CompletionMode.COMPLETE_AND_LIST;
    } else if (editor.settings().get(Setting.SHOW_ALL_IF_UNMODIFIED)) {
      mode = CompletionMode.COMPLETE_OR_LIST;
    }
    complete(editor, source, mode);
  }

  public void complete(Editor editor, Completer source, CompletionMode mode) {
    if (mode == CompletionMode.MENU) {
      menu(editor, source, 1);
      return;
    }
    fruitless = null;
    inquiries.ask(editor, source, mode, Matching.PREFIX, this::completeWith);
  }

  private void completeWith(Attempt attempt) {
    Editor editor = attempt.editor();
    CompletionMode mode = attempt.mode();
    String before = attempt.line();
    var matches = new Matches(attempt);
    if (mode == CompletionMode.EXPORT) {
      editor.printBelow(Export.format(attempt, matches));
    } else if (matches.isEmpty()) {
      editor.ring();
    } else {
      apply(attempt, matches);
      fruitless = before.contentEquals(editor.line()) ? trail(editor) : null;
    }
  }

  private void apply(Attempt attempt, Matches matches) {
    CompletionMode mode = attempt.mode();
    Candidate only = matches.only();
    var insertion = new Insertion(attempt);
    if (mode == CompletionMode.LIST) {
      list(attempt, matches, () -> {});
    } else if (mode == CompletionMode.INSERT_ALL) {
      insertion.all(matches.ordered());
    } else if (only != null) {
      insertion.whole(only);
    } else {
      String prefix = matches.commonPrefix();
      boolean idle =
          !attempt.insertsCommonPrefix || prefix.isEmpty() || prefix.equals(attempt.word());
      if (mode == CompletionMode.COMPLETE) {
        if (attempt.editor().settings().get(Setting.EDITING_MODE) != EditingMode.VI) {
          attempt.editor().ring();
        }
      } else if (mode == CompletionMode.COMPLETE_AND_LIST || idle) {
        // The line is left behind on the screen as it was typed, so the list comes first.
        list(attempt, matches, () -> {});
      }
      if (mode == CompletionMode.COMPLETE || prefix.length() >= attempt.word().length()) {
        insertion.prefix(prefix);
      }
    }
  }

  public void menu(Editor editor, Completer source, int count) {
    menu(editor, source, count, CandidateCycle.Rest.COMMON_PREFIX);
  }

  void menu(Editor editor, Completer source, int count, CandidateCycle.Rest rest) {
    OpenMenu last = open;
    open = null;
    if (last != null
        && last.rest() == rest
        && follows(last.trail(), editor)
        && (last.completer().equals(source) || isRepeated(editor))) {
      step(editor, last.menu(), source, rest, count);
      return;
    }
    inquiries.ask(
        editor,
        source,
        CompletionMode.MENU,
        Matching.PREFIX,
        attempt -> startMenu(attempt, source, count, rest));
  }

  private void startMenu(Attempt attempt, Completer source, int count, CandidateCycle.Rest rest) {
    Editor editor = attempt.editor();
    var matches = new Matches(attempt);
    Candidate only = matches.only();
    boolean modern = rest == CandidateCycle.Rest.COMMON_PREFIX;
    boolean lists = only == null && editor.settings().get(Setting.SHOW_ALL_IF_AMBIGUOUS);
    boolean prefixFirst = modern && editor.settings().get(Setting.MENU_COMPLETE_DISPLAY_PREFIX);
    Runnable start =
        () -> {
          var menu = new CandidateCycle(attempt, matches, rest);
          if (modern && !prefixFirst) {
            menu.showRest();
          }
          step(editor, menu, source, rest, prefixFirst ? 0 : count);
        };
    if (matches.isEmpty()) {
      editor.ring();
    } else if (modern && only != null) {
      new Insertion(attempt).whole(only);
    } else if (!lists) {
      start.run();
    } else if (modern && Listing.isMany(editor.settings(), matches.size() + 1)) {
      // With the common prefix, the stops are too many for a menu.
      list(attempt, matches, editor::ring);
      new Insertion(attempt).prefix(matches.commonPrefix());
    } else {
      list(attempt, matches, start);
    }
  }

  private void step(
      Editor editor, CandidateCycle menu, Completer source, CandidateCycle.Rest rest, int count) {
    menu.step(count);
    open = new OpenMenu(menu, source, rest, trail(editor));
  }

  private void list(Attempt attempt, Matches matches, Runnable then) {
    if (attempt.display != null) {
      attempt.display.accept(matches.ordered());
      then.run();
    } else {
      new Listing(attempt.editor(), screen, then).show(matches);
    }
  }

  private Trail trail(Editor editor) {
    return new Trail(dispatcher.command(), editor.line().toString(), editor.point());
  }

  private boolean isRepeated(Editor editor) {
    return editor.lastCommand().equals(dispatcher.command());
  }

  private static boolean follows(Trail trail, Editor editor) {
    return trail.command().equals(editor.lastCommand())
        && trail.point() == editor.point()
        && trail.line().contentEquals(editor.line());
  }
}
