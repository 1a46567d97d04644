package org.twinline.readline.internal.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ContinuationPrompt;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.TerminalSize;

/** Decides what is shown for the editor's state. */
public final class FrameComposer {
  private final LineBuffer line;
  private final Settings settings;
  private final Capabilities capabilities;
  private final HistoryBrowser browser;

  private TerminalSize size = TerminalSize.DEFAULT;
  private String prompt = "";
  private Decorations decorations = Decorations.NONE;
  private LineMarks marks = LineMarks.NONE;
  private List<String> rowPrompts = List.of();
  private String status = "";
  private @Nullable Panel panel;
  private boolean rightPromptHidden;
  private boolean marksStale;
  private @Nullable String message;
  private @Nullable LineBuffer miniBuffer;
  private int cursorOverride = -1;

  public FrameComposer(
      LineBuffer line, Settings settings, Capabilities capabilities, HistoryBrowser browser) {
    this.line = line;
    this.settings = settings;
    this.capabilities = capabilities;
    this.browser = browser;
  }

  /** Switches to a read's prompt and decorations. */
  void begin(String prompt, Decorations decorations) {
    this.prompt = prompt;
    this.decorations = decorations;
    marksStale = true;
    rightPromptHidden = false;
    rowPrompts = List.of();
    clearMessage();
  }

  TerminalSize size() {
    return size;
  }

  void setSize(TerminalSize size) {
    this.size = size;
  }

  String prompt() {
    return prompt;
  }

  void setPrompt(String prompt) {
    this.prompt = prompt;
  }

  void hideRightPrompt() {
    rightPromptHidden = true;
  }

  void setStatus(String status) {
    this.status = status;
  }

  void setPanel(@Nullable Panel panel) {
    this.panel = panel;
  }

  boolean hasRoomBelow() {
    return capabilities.movesCursor() && size.rows() > 1;
  }

  String shownPrompt() {
    return message == null ? prompt : prompt.substring(0, prompt.lastIndexOf('\n') + 1) + message;
  }

  boolean hasMessage() {
    return message != null;
  }

  void showMessage(String text) {
    message = Printable.line(text);
  }

  void showMiniBuffer(String introducer, LineBuffer text) {
    message = lastLine() + introducer;
    miniBuffer = text;
  }

  void clearMessage() {
    message = null;
    miniBuffer = null;
  }

  /** Shows the cursor at an index other than point, or with -1 at point again. */
  void showCursorAt(int index) {
    cursorOverride = index;
  }

  String suggestion() {
    return message == null && line.point() == line.length() ? marks.suggestion() : "";
  }

  boolean isSideways() {
    return settings.get(Setting.HORIZONTAL_SCROLL_MODE)
        || size.rows() == 1
        || !capabilities.movesCursor();
  }

  /** Returns the frame of a line that is being edited, below unfinished output. */
  Frame editing(String above) {
    return frame(above, null);
  }

  /** Returns the frame that a line leaves behind, with a suffix such as {@code ^C}. */
  Frame finished(String above, String suffix) {
    return frame(above, suffix);
  }

  /** Returns the frame of a prompt with no line. */
  Frame promptAlone(String text) {
    return new Frame(shape(text), "", 0, 0, List.of());
  }

  private Frame frame(String above, @Nullable String ending) {
    int firstChange = (miniBuffer == null ? line : miniBuffer).takeFirstChange();
    List<Layer> layers = new ArrayList<>();
    addPrompts(layers);
    if (ending == null && (panel != null || !status.isEmpty()) && hasRoomBelow()) {
      layers.add(new Layer.RowsBelow(rowsBelow()));
    }
    String mask = decorations.mask();
    if (mask != null) {
      layers.add(masked(mask, ending));
    } else if (miniBuffer != null) {
      CharSequence text = ending == null || ending.isEmpty() ? miniBuffer : miniBuffer + ending;
      layers.add(new Layer.Text(text, miniBuffer.point()));
    } else {
      addLine(layers, firstChange != Integer.MAX_VALUE, ending);
    }
    return new Frame(
        shape(above.isEmpty() ? prompt : above + prompt), line, line.point(), firstChange, layers);
  }

  private void addPrompts(List<Layer> layers) {
    boolean marksModified = settings.get(Setting.MARK_MODIFIED_LINES);
    if (message != null || marksModified || settings.get(Setting.SHOW_MODE_IN_PROMPT)) {
      boolean modified =
          marksModified
              && !browser.isOnNewLine()
              && !(miniBuffer == null ? line : miniBuffer).undoList().isEmpty();
      String last = message != null ? message : modeString() + lastLine();
      layers.add(new Layer.PromptLine(modified ? "*" + last : last));
    }
    if (message == null && !rightPromptHidden && !decorations.rightPrompt().isEmpty()) {
      layers.add(new Layer.RightPrompt(decorations.rightPrompt()));
    }
  }

  /** The panel comes first, and the status has the room that is left. */
  private List<Row> rowsBelow() {
    int width = Math.max(1, size.columns() - 1);
    int height = size.rows() - 1;
    List<String> texts = new ArrayList<>(panel == null ? List.of() : panel.rows(width, height));
    if (!status.isEmpty()) {
      texts.add(status);
    }
    List<Row> rows = new ArrayList<>();
    for (String text : texts) {
      for (Row row : new Prompt(text).lines()) {
        if (rows.size() < height) {
          rows.add(row.cutTo(width));
        }
      }
    }
    return rows;
  }

  private List<String> rowPrompts() {
    ContinuationPrompt prompts = decorations.continuationPrompts();
    if (prompts == null) {
      return List.of();
    }
    String text = line.toString();
    List<String> all = new ArrayList<>();
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      all.add(prompts.forRow(text, all.size() + 1));
    }
    return all;
  }

  private Layer masked(String mask, @Nullable String ending) {
    return ending != null
        ? new Layer.Text(ending, 0)
        : new Layer.Text(
            mask.repeat(Character.codePointCount(line, 0, line.length())),
            mask.length() * Character.codePointCount(line, 0, line.point()));
  }

  private void addLine(List<Layer> layers, boolean changed, @Nullable String ending) {
    if (marksStale || changed) {
      marks = capabilities.movesCursor() ? LineMarks.of(line, decorations) : LineMarks.NONE;
      rowPrompts = rowPrompts();
      marksStale = false;
    }
    String after = ending != null ? ending : suggestion();
    boolean blinking = cursorOverride >= 0 && ending == null;
    if (blinking || !after.isEmpty()) {
      layers.add(
          new Layer.Text(
              after.isEmpty() ? line : line + after,
              blinking ? line.clamp(cursorOverride) : line.point()));
    }
    boolean region = line.isRegionActive() && capabilities.movesCursor();
    if (region || !marks.equals(LineMarks.NONE)) {
      IntFunction<Face> faces =
          ending != null
              ? marks.whenFinished()
              : marks.whileEditing(decorations.cursorHighlighter(), line.point());
      layers.add(new Layer.Faces(region ? withRegion(faces) : faces));
    }
  }

  private IntFunction<Face> withRegion(IntFunction<Face> under) {
    int mark = line.mark();
    int start = Math.min(mark, line.point());
    // GNU starts the highlight of an empty region, and never ends it.
    int end = mark == line.point() ? line.length() : Math.max(mark, line.point());
    String on = settings.get(Setting.ACTIVE_REGION_START_COLOR);
    String off = settings.get(Setting.ACTIVE_REGION_END_COLOR);
    Face standout = capabilities.standout();
    var region =
        new Face(
            on.isEmpty() ? standout.on() : on,
            !off.isEmpty() ? off : on.isEmpty() ? standout.off() : "\033[m");
    return index -> index >= start && index < end ? region : under.apply(index);
  }

  private Layout.Shape shape(String fullPrompt) {
    return new Layout.Shape(
        fullPrompt,
        decorations.continuationPrompt(),
        rowPrompts,
        Math.max(2, size.columns()),
        isSideways(),
        !settings.get(Setting.OUTPUT_META));
  }

  private String lastLine() {
    return prompt.substring(prompt.lastIndexOf('\n') + 1);
  }

  private String modeString() {
    if (!settings.get(Setting.SHOW_MODE_IN_PROMPT) || prompt.isEmpty()) {
      return "";
    }
    if (settings.get(Setting.EDITING_MODE) == EditingMode.EMACS) {
      return settings.get(Setting.EMACS_MODE_STRING);
    }
    boolean inserting = settings.get(Setting.KEYMAP).equals("vi-insert");
    return settings.get(inserting ? Setting.VI_INS_MODE_STRING : Setting.VI_CMD_MODE_STRING);
  }
}
