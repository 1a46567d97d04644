package org.twinline.inspector.cards;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.trace.Escapes;
import org.twinline.inspector.trace.Step;

/** What a key made the editor send to the terminal, piece by piece. */
public final class OutputCard extends VBox {
  private final Label size = Nodes.label("", "muted", "small");
  private final ExpandableList rows =
      new ExpandableList(
          7, "The escape sequences that redraw the line appear here, each in plain words.");

  public OutputCard() {
    getStyleClass().addAll("card", "output-card");
    getChildren().setAll(Nodes.heading("Sent to the terminal", size), rows);
  }

  /** Shows a step's output. */
  public void show(@Nullable Step step) {
    String output = step == null ? "" : step.event().output();
    size.setText(step == null ? "" : LabelText.count(output.getBytes(UTF_8).length, "byte"));
    List<Supplier<Node>> pieces = new ArrayList<>();
    Escapes.of(output, ExpandableList.MAX + 1).forEach(piece -> pieces.add(() -> row(piece)));
    rows.show(pieces, 0);
  }

  private static Node row(Escapes.Piece piece) {
    String sent = piece.sent();
    boolean control = Character.isISOControl(sent.charAt(0));
    String spelled =
        sent.replace("\033", "ESC ")
            .replace("\b", "\\b")
            .replace("\r", "\\r")
            .replace("\n", "\\n")
            .replace("\007", "\\a")
            .replace("\t", "\\t");
    Label code =
        Nodes.styled(
            new Label(
                control
                    ? LabelText.visible(spelled, 200)
                    : "\"" + LabelText.visible(sent, 200) + "\""),
            "mono",
            "sent");
    Nodes.mark(code, "control", control);
    code.setTooltip(new Tooltip(code.getText()));
    return Nodes.row("piece", code, Nodes.paragraph(piece.meaning(), "meaning"));
  }
}
