package org.twinline.readline.internal.vi;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.commands.ArgumentCommands;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;

/** Commands that read a count and a motion, and apply an {@link Operator}. */
final class OperatorCommands implements Definitions {
  private static final String MOTIONS = " hl0^$|wWbBeEfFtT;,%`";
  private static final String SEARCHES = "fFtT;,";

  /** The motion that a doubled operator, such as {@code dd}, stands for. */
  private static final int WHOLE_LINE = -1;

  private final CommandTable table;
  private final LineBuffer line;
  private final Dispatcher dispatcher;
  private final InsertSession insertion;
  private final Repeat repeat;
  private final CharacterSearch characterSearch;
  private int lastMotion;

  OperatorCommands(
      CommandTable table,
      LineBuffer line,
      Dispatcher dispatcher,
      InsertSession insertion,
      Repeat repeat,
      CharacterSearch characterSearch) {
    this.table = table;
    this.line = line;
    this.dispatcher = dispatcher;
    this.insertion = insertion;
    this.repeat = repeat;
    this.characterSearch = characterSearch;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-delete-to" ->
          new Definition(
              "Kills what the next motion passes over; bound to a capital, the rest of the line.",
              operator(Operator.DELETE));
      case "vi-change-to" ->
          new Definition(
              "Kills what the next motion passes over, or by a capital the rest, and starts inserting.",
              operator(Operator.CHANGE));
      case "vi-yank-to" ->
          new Definition(
              "Copies what the next motion passes over; bound to a capital, the rest of the line.",
              operator(Operator.YANK));
      case "vi-subst" ->
          new Definition(
              "Kills the character under the cursor, or by a capital the line, and starts inserting.",
              repeat.recording(
                  (editor, count) ->
                      new Operation(editor, Operator.CHANGE, count)
                          .move(ViCursor.isCapital(editor) ? WHOLE_LINE : ' ')));
      default -> null;
    };
  }

  private Command operator(Operator operator) {
    return repeat.recording((editor, count) -> new Operation(editor, operator, count).start());
  }

  /** One use of an operator, from its key to its effect. */
  private final class Operation {
    private final Editor editor;
    private final Operator operator;
    private final int key;
    private final boolean repeating = repeat.isRepeating();
    private final int origin = line.point();
    private int count;

    Operation(Editor editor, Operator operator, int count) {
      this.editor = editor;
      this.operator = operator;
      this.count = count;
      key = editor.key();
    }

    void start() {
      editor.setMark(origin);
      if (ViCursor.isCapital(editor)) {
        move('$');
      } else if (repeating) {
        choose(lastMotion);
      } else {
        readMotion(0);
      }
    }

    /** Reads a key: a further digit of the motion's own count, or else the motion. */
    private void readMotion(int digits) {
      editor.readKey(
          next -> {
            editor.clearMessage();
            if (next < (digits == 0 ? '1' : '0') || next > '9') {
              count = (int) Math.min((long) count * Math.max(1, digits), Integer.MAX_VALUE);
              repeat.setCount(count);
              choose(next == key ? WHOLE_LINE : next);
              return;
            }
            int more = (digits * 10) + (next - '0');
            if (more > ArgumentCommands.MAX_ARGUMENT) {
              editor.ring();
            } else {
              editor.showMessage("(arg: " + more + ") ");
              readMotion(more);
            }
          });
    }

    private void choose(int motion) {
      if (motion == WHOLE_LINE || MOTIONS.indexOf(motion) >= 0) {
        move(motion);
      } else if (motion == Dispatcher.ESCAPE) {
        dispatcher.unread(motion);
      }
    }

    void move(int motion) {
      lastMotion = motion;
      if (motion == WHOLE_LINE) {
        applyToLines();
        return;
      }
      line.pad();
      CommandTable.Entry entry =
          editor.keymaps().viCommand().binding(motion) instanceof Binding.Command bound
              ? table.find(bound.name())
              : null;
      if (entry != null) {
        dispatcher.runAs(KeySequence.of((byte) motion), entry.command(), count);
      }
      dispatcher.afterKeys(() -> moved(motion));
    }

    /**
     * A deleted or copied row takes a line break along: its own, or the one before the last row.
     */
    private void applyToLines() {
      int start = Rows.lineStart(editor);
      int end = Rows.lineEnd(editor);
      for (int row = 1; row < count && end < line.length(); row++) {
        end = Rows.end(line, end + 1);
      }
      if (operator == Operator.CHANGE) {
        apply(start, end);
      } else if (end < line.length()) {
        apply(start, end + 1);
      } else {
        apply(Math.max(0, start - 1), end);
      }
    }

    private void moved(int motion) {
      line.unpad();
      int stop = line.point();
      if (stop < origin) {
        apply(stop, origin);
      } else if (stop > origin || SEARCHES.indexOf(motion) < 0 || characterSearch.hasFound()) {
        apply(origin, operator.end(line, motion, origin, stop));
      } else {
        editor.ring();
      }
    }

    private void apply(int start, int end) {
      if (operator == Operator.YANK) {
        editor.copyToKillRing(start, end);
        // GNU yanks by killing and undoing, and the mark is cut back to the shorter line.
        editor.setMark(Math.min(end, line.length() - (end - start)));
        editor.setPoint(origin);
        return;
      }
      editor.setMark(end);
      if (operator == Operator.DELETE) {
        editor.kill(start, end);
      } else if (repeating) {
        // This is an undo step even if it changes nothing.
        line.undoList().openGroup();
        editor.replace(start, end, insertion.text());
        line.undoList().closeGroup();
      } else {
        insertion.begin(
            editor, key == 'C' ? InsertSession.Kind.UNRECORDED : InsertSession.Kind.CHANGE);
        editor.kill(start, end);
        editor.setPoint(start);
      }
    }
  }
}
