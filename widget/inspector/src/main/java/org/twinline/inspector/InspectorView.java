package org.twinline.inspector;

import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.twinline.inspector.cards.KeyCard;
import org.twinline.inspector.cards.KillRingAndUndoCards;
import org.twinline.inspector.cards.LineCard;
import org.twinline.inspector.cards.OutputCard;
import org.twinline.inspector.look.Nodes;

/**
 * Explains the selected key of a {@link TraceLog}: its bytes, its way through the keymaps and its
 * command; the line, the kill ring and the undo list after it; and what was sent to the terminal.
 */
public final class InspectorView extends ThemedPanel {
  /** Creates a view of a log. */
  public InspectorView(TraceLog log) {
    super("inspector-view");
    var key = new KeyCard();
    var line = new LineCard();
    var memory = new KillRingAndUndoCards();
    var output = new OutputCard();
    VBox cards = Nodes.column("cards", key, line, memory, Nodes.grow(output));
    var scroller = Nodes.scroller(cards);
    scroller.setFitToHeight(true);
    cards.setMinHeight(Region.USE_PREF_SIZE);
    scroller.setPrefViewportWidth(360);
    scroller.setPrefViewportHeight(580);
    setContent(scroller);
    log.selection
        .moment()
        .subscribe(
            moment -> {
              key.show(moment);
              line.show(moment);
              memory.show(moment.state());
              output.show(moment.step());
            });
  }
}
