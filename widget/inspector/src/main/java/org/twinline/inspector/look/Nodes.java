package org.twinline.inspector.look;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.twinline.inspector.keys.Keystroke;

/** Makes the small nodes that every panel is built from. Their looks are in the stylesheets. */
public final class Nodes {
  private Nodes() {}

  public static <T extends Node> T styled(T node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  /** Returns a label that keeps its whole width. */
  public static Label label(String text, String... classes) {
    var label = styled(new Label(text), classes);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** Returns a label that wraps, and keeps its whole height. */
  public static Label paragraph(String text, String... classes) {
    var label = styled(new Label(text), classes);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static Button button(String text, Runnable action, String... classes) {
    var button = styled(new Button(text), classes);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** Returns a button with an arrow, {@code previous} or {@code next}, in place of its text. */
  public static Button arrow(String direction, String meaning, Runnable action) {
    Button button = button("", action, "quiet", direction);
    button.setGraphic(styled(new Region(), "chevron"));
    button.setTooltip(new Tooltip(meaning));
    button.setAccessibleText(meaning);
    return button;
  }

  public static HBox row(String styleClass, Node... children) {
    return styled(new HBox(children), "row", styleClass);
  }

  public static VBox column(String styleClass, Node... children) {
    return styled(new VBox(children), styleClass);
  }

  public static Region spacer() {
    return grow(new Region());
  }

  /** Lets a node take the spare room of its row or column. */
  public static <T extends Node> T grow(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  /** Returns a card's heading, with more nodes at its right end. */
  public static HBox heading(String title, Node... trailing) {
    HBox heading = row("heading", label(title, "title"), spacer());
    heading.getChildren().addAll(trailing);
    return heading;
  }

  /** Returns a pane that scrolls up and down only. */
  public static ScrollPane scroller(Node content) {
    var scroller = new ScrollPane(content);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return scroller;
  }

  /** Shows a node, or hides it and gives up its room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** Switches a pseudo-class on or off. */
  public static void mark(Node node, String pseudoClass, boolean on) {
    node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), on);
  }

  /** Returns the key caps of some keystrokes, one after the other. */
  public static HBox caps(List<Keystroke> keys) {
    HBox row = row("key-caps");
    for (Keystroke key : keys) {
      HBox chord = row("chord");
      key.caps().forEach(cap -> chord.getChildren().add(label(cap, "key-cap")));
      row.getChildren().add(chord);
    }
    row.setMinWidth(Region.USE_PREF_SIZE);
    return row;
  }
}
