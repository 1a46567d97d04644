package org.twinline.inspector.cards;

import java.util.HexFormat;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.twinline.inspector.keys.Keystrokes;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.trace.Step;
import org.twinline.inspector.trace.TraceSnapshot;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.trace.TraceEvent;

/** The key: its caps, its command, its bytes and its way through the keymaps. */
public final class KeyCard extends VBox {
  private static final int MAX_BYTES = 12;
  private static final int MAX_KEYS = 4;

  public KeyCard() {
    getStyleClass().addAll("card", "key-card");
  }

  /** Shows a moment's key. */
  public void show(TraceSnapshot moment) {
    Step step = moment.step();
    if (step == null) {
      invite(Keystrokes.isVi(moment.state().keymap()));
      return;
    }
    TraceEvent event = step.event();
    var keys = Nodes.styled(new FlowPane(), "last-key");
    step.keys().stream()
        .limit(MAX_KEYS)
        .forEach(key -> keys.getChildren().add(Nodes.caps(List.of(key))));
    Label command = Nodes.paragraph(step.title(), "command-name");
    Nodes.mark(command, "idle", step.isPending() || event.kind() == TraceEvent.Kind.UNBOUND);
    keys.getChildren().add(command);
    command
        .maxWidthProperty()
        .bind(
            keys.widthProperty().map(width -> width.doubleValue() > 0 ? width : USE_COMPUTED_SIZE));
    getChildren()
        .setAll(
            Nodes.heading(moment.past() ? "Key " + step.number() : "Last key"),
            keys,
            Nodes.paragraph(explanation(event), "description"),
            fact("Bytes", bytes(event.keys())));
    if (!event.keymapPath().isEmpty()) {
      getChildren().add(fact("Keymaps", route(step)));
    }
    if (event.argument().isPresent()) {
      getChildren().add(fact("Argument", Nodes.label("" + event.argument().getAsInt(), "mono")));
    }
    if (event.kind() == TraceEvent.Kind.COMMAND || event.kind() == TraceEvent.Kind.MACRO) {
      String source =
          event
              .origin()
              .map(origin -> origin.file() + ", line " + origin.line())
              .orElse("Default; no inputrc line");
      getChildren()
          .add(
              fact(
                  "Bound by",
                  Nodes.paragraph(
                      source, "origin", event.origin().isPresent() ? "custom" : "muted")));
    }
  }

  private void invite(boolean vi) {
    var tips = Nodes.styled(new GridPane(), "tips");
    List<String> examples =
        vi
            ? List.of(
                "\\e",
                "enters command mode",
                "b",
                "then goes back a word",
                "dw",
                "deletes a word",
                "u",
                "undoes that")
            : List.of(
                "\\eb",
                "goes back a word",
                "\\C-k",
                "cuts the rest",
                "\\C-a",
                "goes to the start",
                "\\C-y",
                "pastes what was cut");
    for (int i = 0; i < examples.size(); i += 2) {
      tips.addRow(
          i / 2,
          Nodes.caps(Keystrokes.of(KeySequence.parse(examples.get(i)), vi)),
          Nodes.paragraph(examples.get(i + 1), "muted"));
    }
    getChildren()
        .setAll(
            Nodes.heading("Last key"),
            Nodes.paragraph("Press any key", "invitation"),
            Nodes.paragraph(
                "Type in the console, and watch each key become bytes, a command and an edit."),
            tips);
  }

  private static String explanation(TraceEvent event) {
    return switch (event.kind()) {
      case PREFIX -> "This begins a longer sequence. The next key decides what it does.";
      case MACRO ->
          event.command().isEmpty()
              ? "An empty macro: the key does nothing, silently."
              : "Types these keys for you: " + LabelText.visible(event.command(), 120);
      case UNBOUND ->
          "No command has these keys in this keymap."
              + (event.keys().length() > event.keymapPath().size()
                  ? " The editor gave up part of the way, and took the other bytes as typed."
                  : "");
      case INPUT -> "The running command read this key. " + event.description();
      case SPECIAL_KEY -> "The terminal's own key. It ends the read before any keymap sees it.";
      default -> event.description();
    };
  }

  private static Node fact(String name, Region value) {
    value.setMinWidth(0);
    return Nodes.row("fact", Nodes.label(name, "fact-name"), Nodes.grow(value));
  }

  private static Region bytes(KeySequence keys) {
    var bytes = Nodes.styled(new FlowPane(), "chips", "bytes");
    for (int i = 0; i < Math.min(keys.length(), MAX_BYTES); i++) {
      bytes
          .getChildren()
          .add(
              pair(
                  HexFormat.of().toHexDigits((byte) keys.get(i)),
                  Keystrokes.byteName(keys.get(i))));
    }
    if (keys.length() > MAX_BYTES) {
      bytes.getChildren().add(Nodes.label("and " + (keys.length() - MAX_BYTES) + " more", "muted"));
    }
    return bytes;
  }

  private static Region route(Step step) {
    var route = Nodes.styled(new FlowPane(), "chips", "route");
    List<String> path = step.event().keymapPath();
    KeySequence keys = step.event().keys();
    int shown = Math.min(MAX_BYTES, Math.min(path.size(), keys.length()));
    for (int i = 0; i < shown; i++) {
      HBox hop = Nodes.row("hop", pair(path.get(i), Keystrokes.byteName(keys.get(i))));
      if (i < shown - 1 || step.isPending()) {
        hop.getChildren().add(Nodes.label("→", "muted"));
      }
      route.getChildren().add(hop);
    }
    if (step.isPending()) {
      route.getChildren().add(Nodes.label("next key", "chip", "pending"));
    }
    return route;
  }

  private static Node pair(String value, String name) {
    HBox pair = Nodes.row("pair", Nodes.label(value, "value"));
    if (!name.isEmpty()) {
      pair.getChildren().add(Nodes.label(name, "name"));
    }
    return pair;
  }
}
