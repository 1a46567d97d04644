package org.twinline.inspector.keyboard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.twinline.inspector.look.Nodes;
import org.twinline.readline.keymap.KeySequence;

/** The keys of the map. They stretch with it, and drop their captions when those would not fit. */
final class KeyGrid extends Pane {
  private static final double GAP = 3;
  private static final double CAPTION_WIDTH = 54;
  private static final double CAPTION_HEIGHT = 52;

  private final List<KeyNode> keys = new ArrayList<>();

  /** Takes who learns that the pointer is on a key. */
  KeyGrid(Consumer<BoardKey> pointedAt) {
    getStyleClass().add("board");
    for (BoardKey key : BoardKey.ALL) {
      var node = new KeyNode(key);
      node.setOnMouseEntered(event -> pointedAt.accept(key));
      node.setOnMousePressed(event -> pointedAt.accept(key));
      keys.add(node);
    }
    getChildren().setAll(keys);
    setMinSize(0, BoardKey.ROWS * 22);
    setPrefSize(BoardKey.WIDTH * CAPTION_WIDTH, BoardKey.ROWS * CAPTION_HEIGHT);
  }

  void show(LiveKeymap keymap, KeyLayer layer, KeySequence chosen) {
    for (KeyNode node : keys) {
      KeySequence sent = layer.sequence(node.key);
      node.show(node.key.cap(layer.shift()), keymap.meaning(sent));
      Nodes.mark(node, "chosen", sent.equals(chosen));
    }
  }

  @Override
  protected void layoutChildren() {
    double unit = (getWidth() + GAP) / BoardKey.WIDTH;
    double rowHeight = Math.min((getHeight() + GAP) / BoardKey.ROWS, unit * 1.25);
    double top = (getHeight() + GAP - rowHeight * BoardKey.ROWS) / 2;
    boolean roomy = unit >= CAPTION_WIDTH && rowHeight >= CAPTION_HEIGHT;
    for (KeyNode node : keys) {
      double x = snapPositionX(node.key.left() * unit);
      double y = snapPositionY(top + node.key.row() * rowHeight);
      double right = snapPositionX((node.key.left() + node.key.width()) * unit);
      double bottom = snapPositionY(top + (node.key.row() + 1) * rowHeight);
      Nodes.show(node.caption, roomy);
      node.setAlignment(roomy ? Pos.TOP_CENTER : Pos.CENTER);
      node.resizeRelocate(x, y, right - x - GAP, bottom - y - GAP);
    }
  }

  private static final class KeyNode extends VBox {
    final BoardKey key;
    final Label cap = Nodes.label("", "cap");
    final Label caption = Nodes.styled(new Label(), "caption");
    private KeyDescription meaning = KeyDescription.UNBOUND;

    KeyNode(BoardKey key) {
      this.key = key;
      caption.setWrapText(true);
      getStyleClass().addAll("board-key", meaning.family().styleClass());
      getChildren().setAll(cap, caption);
    }

    void show(String text, KeyDescription now) {
      cap.setText(text);
      if (!now.equals(meaning)) {
        meaning = now;
        caption.setText(now.caption());
        getStyleClass().set(1, now.family().styleClass());
      }
      setAccessibleText(text + ": " + now.name());
    }
  }
}
