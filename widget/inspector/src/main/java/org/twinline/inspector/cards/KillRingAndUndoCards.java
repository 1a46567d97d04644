package org.twinline.inspector.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;
import org.twinline.readline.trace.EditorState;

/** The kill ring and the undo list, side by side and newest first. */
public final class KillRingAndUndoCards extends HBox {
  private static final int MAX_TEXT = 200;

  private final ExpandableList kills = new ExpandableList(3, "Text that you cut waits here.");
  private final ExpandableList undos = new ExpandableList(3, "No change to take back yet.");

  public KillRingAndUndoCards() {
    getStyleClass().add("memory");
    getChildren()
        .setAll(card("Kill ring", "kill-ring", kills), card("Undo list", "undo-list", undos));
  }

  private static Node card(String title, String styleClass, ExpandableList rows) {
    VBox card = Nodes.styled(Nodes.column("card", Nodes.heading(title), rows), styleClass);
    card.setPrefWidth(0);
    card.setMinWidth(0);
    return Nodes.grow(card);
  }

  /** Shows an editor's. */
  public void show(EditorState state) {
    List<Supplier<Node>> killRows = new ArrayList<>();
    for (int i = state.killRing().size() - 1; i >= 0; i--) {
      String text = state.killRing().get(i);
      boolean next = i == state.yankIndex();
      killRows.add(() -> killRow(text, next));
    }
    kills.show(killRows, state.killRing().size() - 1 - state.yankIndex());
    List<Supplier<Node>> undoRows = new ArrayList<>();
    for (int i = state.undoList().size() - 1; i >= 0; i--) {
      List<EditorState.Change> step = state.undoList().get(i);
      undoRows.add(() -> undoRow(step));
    }
    undos.show(undoRows, 0);
  }

  private static Node killRow(String text, boolean next) {
    HBox row = Nodes.row("entry", text("", text, "killed"));
    if (next) {
      row.getChildren().addAll(Nodes.spacer(), Nodes.label("◂ yank", "yank-pointer"));
      row.getStyleClass().add("yank");
    }
    return row;
  }

  private static Node undoRow(List<EditorState.Change> step) {
    HBox row = Nodes.row("entry");
    String removed = step.stream().map(EditorState.Change::removed).collect(Collectors.joining());
    String inserted = step.stream().map(EditorState.Change::inserted).collect(Collectors.joining());
    if (!removed.isEmpty()) {
      row.getChildren().add(text("−", removed, "removed"));
    }
    if (!inserted.isEmpty()) {
      row.getChildren().add(text("+", inserted, "added"));
    }
    return row;
  }

  private static Label text(String sign, String text, String kind) {
    String shown = LabelText.visible(text, MAX_TEXT);
    Label label = Nodes.styled(new Label(sign + shown.replaceAll("^ | $", "␣")), "mono", kind);
    label.setTooltip(new Tooltip(shown));
    return label;
  }
}
