package org.twinline.readline.internal.search;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Control;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Utf8;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.settings.Setting;

/**
 * One search as you type. Matches are only shown in the line buffer; the place in the history
 * changes when the search ends.
 */
final class IncrementalSearch {
  private static final String DEFAULT_TERMINATORS = "\033\n";

  private final Editor editor;
  private final HistoryBrowser browser;
  private final LineBuffer line;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final @Nullable String lastQuery;
  private final Consumer<String> remember;
  private final LineBuffer.Saved original;

  private String query = "";
  private boolean backward;
  private boolean failed;

  /** The history position of the line on show. */
  private int position;

  /**
   * The text in which the next search starts, and where. After a failure GNU goes on in the last
   * line that it looked at, though it shows another; that decides where point ends up.
   */
  private String scanned;

  private int index;
  private @Nullable String lastMatch;

  IncrementalSearch(
      Editor editor,
      HistoryBrowser browser,
      LineBuffer line,
      Dispatcher dispatcher,
      PasteReader paste,
      @Nullable String lastQuery,
      Consumer<String> remember) {
    this.editor = editor;
    this.browser = browser;
    this.line = line;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.lastQuery = lastQuery;
    this.remember = remember;
    browser.commit();
    original = line.save();
    browser.beginPreview();
    scanned = original.text();
    position = browser.position();
    index = line.point();
  }

  void start(boolean backward) {
    this.backward = backward;
    awaitKey();
  }

  private void awaitKey() {
    editor.showMessage(
        "("
            + (failed ? "failed " : "")
            + (backward ? "reverse-" : "")
            + "i-search)`"
            + query
            + "': ");
    dispatcher.readByte(this::accept);
  }

  private void accept(int key) {
    String terminators = editor.settings().get(Setting.ISEARCH_TERMINATORS);
    boolean terminates =
        (terminators.isEmpty() ? DEFAULT_TERMINATORS : terminators).indexOf(key) >= 0;
    if (key == Dispatcher.ESCAPE) {
      paste.readIfNext(this::append, followed -> afterEscape(followed || !terminates));
    } else if (terminates && key < 0x80) {
      finish();
    } else if (key >= ' ' && key != Control.DELETE) {
      dispatcher.finishCharacter(key, c -> append(Character.toString(c)));
    } else if (editor.keymap().prefix(key) != null && editor.keymap().binding(key) == null) {
      awaitRestOfSequence(key);
    } else {
      act(editor.keymap().binding(key), KeySequence.of((byte) key));
    }
  }

  private void afterEscape(boolean startsSequence) {
    finish();
    if (startsSequence) {
      dispatcher.unread(Dispatcher.ESCAPE);
    }
  }

  private void awaitRestOfSequence(int first) {
    dispatcher.readByte(
        second -> {
          var keys = KeySequence.of((byte) first, (byte) second);
          act(editor.keymap().lookup(keys), keys);
        });
  }

  private void act(@Nullable Binding binding, KeySequence keys) {
    String command = binding instanceof Binding.Command named ? named.name() : "";
    int key = keys.length() == 1 ? keys.get(0) : -1;
    int direction = SearchCommands.incrementalDirection(command);
    if (direction != 0) {
      again(direction < 0);
    } else if (command.equals("backward-delete-char")) {
      query = query.substring(0, Motions.characters(query, query.length(), -1));
      search();
    } else if (command.equals("quoted-insert")) {
      dispatcher.readCharacter(c -> append(Character.toString(c)));
    } else if (key == Control.G) {
      line.restore(original);
      editor.setRegionActive(false);
      editor.clearMessage();
    } else if (key == Control.W) {
      appendUpTo(Motions.skip(line, matchEnd(), Motions::isWordCharacter));
    } else if (key == Control.Y) {
      appendUpTo(line.length());
    } else {
      finish();
      dispatcher.unread(keys);
    }
  }

  private void again(boolean wantBackward) {
    if (wantBackward != backward) {
      backward = wantBackward;
    } else if (!query.isEmpty()) {
      index += backward ? -1 : 1;
    } else if (lastQuery != null) {
      query = lastQuery;
    } else {
      awaitKey();
      return;
    }
    search();
  }

  private int matchEnd() {
    return line.clamp(line.point() + query.length());
  }

  private void appendUpTo(int end) {
    if (end == matchEnd()) {
      editor.ring();
    }
    append(line.subSequence(matchEnd(), end));
  }

  private void append(String more) {
    query += more;
    search();
  }

  private void search() {
    failed = query.isEmpty() || !find(Needle.of(query, editor));
    if (failed) {
      editor.ring();
      editor.setRegionActive(false);
    }
    awaitKey();
  }

  private boolean find(Needle needle) {
    int at = position;
    IntFunction<String> texts = texts();
    String text = scanned;
    int found = needle.find(text, index, backward);
    int size = browser.size();
    IntUnaryOperator candidates = browser.candidates(query, size, backward);
    while (found < 0) {
      at = candidates.applyAsInt(at);
      if (at < 0 || at > size) {
        stopAfterFailure(size, texts);
        return false;
      }
      text = texts.apply(at);
      found = needle.find(text, backward);
      found = found >= 0 && text.equals(lastMatch) ? -1 : found;
    }
    position = at;
    scanned = text;
    index = found;
    lastMatch = texts.apply(at);
    int mark = line.mark();
    boolean highlighted =
        line.isRegionActive() || editor.settings().get(Setting.ENABLE_ACTIVE_REGION);
    browser.preview(lastMatch);
    line.setPoint(found);
    line.setMark(highlighted ? found + query.length() : mark);
    line.setRegionActive(highlighted);
    return true;
  }

  /** Returns each position's text. The buffer shows a match, so the line it held stands in. */
  private IntFunction<String> texts() {
    int current = browser.position();
    IntFunction<String> browsed = browser.texts();
    return at -> at == current ? original.text() : browsed.apply(at);
  }

  /** Leaves the scan where GNU's stops: past the last place at which the query had room. */
  private void stopAfterFailure(int size, IntFunction<String> texts) {
    if (backward) {
      scanned = position > 0 ? texts.apply(0) : scanned;
      index = 0;
      return;
    }
    index = Math.max(index, pastRoomIn(scanned));
    for (int at = size; at > position; at--) {
      String text = texts.apply(at);
      if (pastRoomIn(text) > 0 && !text.equals(lastMatch)) {
        index = pastRoomIn(text);
        break;
      }
    }
    if (position < size) {
      scanned = texts.apply(size);
      index = index > scanned.length() ? 0 : index;
    }
  }

  /** Returns the first index that leaves too few bytes of a text for the query. */
  private int pastRoomIn(String text) {
    int spare = Utf8.length(text, 0, text.length()) - Utf8.length(query, 0, query.length());
    return spare < 0 ? 0 : Utf8.index(text, spare + 1);
  }

  private void finish() {
    remember.accept(query);
    int mark = line.mark();
    int point = line.point();
    line.restore(original);
    line.setMark(mark);
    if (position != browser.position()) {
      line.setPoint(point);
      browser.browseTo(position);
    }
    line.setPoint(index);
    editor.setRegionActive(false);
    editor.clearMessage();
  }
}
