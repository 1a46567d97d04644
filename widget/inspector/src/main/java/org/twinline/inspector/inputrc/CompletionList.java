package org.twinline.inspector.inputrc;

import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import org.twinline.inspector.look.Nodes;

/** The list of names that floats at the caret. Its parent must cover the text area. */
final class CompletionList extends VBox {
  private static final int ROWS = 5;
  private static final double WIDTH = 330;

  private final CodeArea area;
  private final Supplier<Vocabulary> vocabulary;
  private final VBox rows = new VBox();
  private final Label description = Nodes.paragraph("", "completion-description");
  private Vocabulary.Offer offer = new Vocabulary.Offer(0, List.of());
  private int selected;
  private boolean editPending;

  CompletionList(CodeArea area, Supplier<Vocabulary> vocabulary) {
    this.area = area;
    this.vocabulary = vocabulary;
    getStyleClass().add("completions");
    getChildren().setAll(rows, description);
    setManaged(false);
    setVisible(false);
    area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    area.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
    area.caretPositionProperty().addListener(moved -> setVisible(false));
    area.focusedProperty().subscribe((before, now) -> setVisible(false));
    area.addEventFilter(ScrollEvent.SCROLL, wheel -> setVisible(false));
  }

  private void typed(KeyEvent key) {
    if (key.isControlDown() && !key.isAltDown()) {
      key.consume(); // Ctrl+Space also types a space.
    } else if (key.getCharacter().chars().anyMatch(c -> !Character.isISOControl(c))) {
      openAfterEdit();
    }
  }

  private void pressed(KeyEvent key) {
    KeyCode code = key.getCode();
    if (code == KeyCode.SPACE && key.isControlDown()) {
      open(true);
    } else if (!isVisible()) {
      return;
    } else if (code == KeyCode.UP || code == KeyCode.DOWN) {
      select(Math.floorMod(selected + (code == KeyCode.UP ? -1 : 1), offer.choices().size()));
    } else if (code == KeyCode.ENTER || code == KeyCode.TAB) {
      accept(offer.choices().get(selected));
    } else if (code == KeyCode.ESCAPE) {
      setVisible(false);
    } else {
      if (code == KeyCode.BACK_SPACE) {
        openAfterEdit();
      }
      return;
    }
    key.consume();
  }

  /** Keys that are queued come before a deferred task, and Ctrl+Space among them must win. */
  private void openAfterEdit() {
    editPending = true;
    Platform.runLater(
        () -> {
          if (editPending) {
            open(false);
          }
        });
  }

  /** Unasked, the list stays away until a word has begun, and once the word is whole. */
  private void open(boolean asked) {
    editPending = false;
    String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
    offer = vocabulary.get().complete(before);
    String typed = before.substring(before.length() - offer.typed());
    boolean useful =
        !typed.isEmpty()
            && offer.choices().stream().noneMatch(choice -> choice.word().equals(typed));
    setVisible(!offer.choices().isEmpty() && (asked || useful));
    if (isVisible()) {
      select(0);
    }
  }

  private void select(int index) {
    selected = index;
    List<Vocabulary.Choice> choices = offer.choices();
    int first = Math.max(0, Math.min(index - ROWS / 2, choices.size() - ROWS));
    rows.getChildren().clear();
    for (int i = first; i < Math.min(choices.size(), first + ROWS); i++) {
      Vocabulary.Choice choice = choices.get(i);
      HBox row =
          Nodes.row("completion", Nodes.styled(new Label(choice.word()), "mono"), Nodes.spacer());
      if (i == index) {
        row.getChildren()
            .add(Nodes.label((index + 1) + "/" + choices.size() + "  Tab", "muted", "small"));
      }
      Nodes.mark(row, "selected", i == index);
      row.setOnMousePressed(click -> accept(choice));
      rows.getChildren().add(row);
    }
    description.setText(choices.get(index).description());
    place();
  }

  private void place() {
    applyCss();
    area.layout();
    Bounds room = getParent().getLayoutBounds();
    Bounds caret =
        area.getCaretBounds().map(getParent()::screenToLocal).orElse(new BoundingBox(0, 0, 0, 0));
    double width = Math.min(WIDTH, room.getWidth());
    double height = prefHeight(width);
    double y =
        caret.getMaxY() + height <= room.getHeight()
            ? caret.getMaxY() + 2
            : caret.getMinY() - height - 2;
    resizeRelocate(
        snapPositionX(Math.max(0, Math.min(caret.getMinX() - 24, room.getWidth() - width))),
        snapPositionY(y),
        width,
        height);
  }

  private void accept(Vocabulary.Choice choice) {
    int caret = area.getCaretPosition();
    String rest = area.getText(area.getCurrentParagraph()).substring(area.getCaretColumn());
    int wordRest =
        (int) rest.chars().takeWhile(c -> c == '-' || Character.isLetterOrDigit(c)).count();
    area.replaceText(caret - offer.typed(), caret + wordRest, choice.word());
    setVisible(false);
  }
}
