package org.twinline.inspector.keyboard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.twinline.inspector.keys.Keystrokes;
import org.twinline.inspector.look.Nodes;
import org.twinline.readline.keymap.KeySequence;

/** The keyboard map: a choice of layers, the board or a search's results, and a line of detail. */
public final class KeyboardPane extends VBox {
  private static final double WIDTH_FOR_LEGEND = 820;
  private static final int MAX_CHOSEN_BYTES = 8;
  private static final int MAX_RESULTS = 40;
  private static final int MAX_KEYS_OF_RESULT = 4;

  private final Map<KeyLayer.Base, ToggleButton> bases = new EnumMap<>(KeyLayer.Base.class);
  private final ToggleButton control = extra("+ Ctrl");
  private final ToggleButton shift = extra("+ Shift");
  private final TextField query = Nodes.styled(new TextField(), "command-search");
  private final Label keymapName = Nodes.label("", "chip");
  private final KeyGrid board = new KeyGrid(this::pointAt);
  private final VBox results = Nodes.column("results");
  private final ScrollPane resultScroller = Nodes.scroller(results);
  private final FlowPane detail = Nodes.styled(new FlowPane(), "key-detail");
  private final Label description = Nodes.styled(new Label(), "key-description");
  private final Node legend = legend();
  private final Node lowerLegend = legend();
  private final VBox footer = Nodes.column("board-footer", detail, description, lowerLegend);
  private @Nullable LiveKeymap keymap;
  private KeyLayer layer = new KeyLayer(KeyLayer.Base.CONTROL, false, false);
  private KeySequence chosen = KeySequence.EMPTY;

  public KeyboardPane() {
    HBox segments = Nodes.row("segments");
    for (KeyLayer.Base base : KeyLayer.Base.values()) {
      var button = new ToggleButton(base.title);
      button.setMinWidth(USE_PREF_SIZE);
      button.setOnAction(event -> choose(new KeyLayer(base, false, false), KeySequence.EMPTY));
      bases.put(base, button);
      segments.getChildren().add(button);
    }
    query.setPromptText("Find a command");
    query.textProperty().subscribe(this::refresh);
    query.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            query.clear();
          }
        });
    HBox layers = Nodes.row("layers", segments, shift, control, Nodes.spacer(), legend);
    layers.setMinWidth(0);
    widthProperty()
        .subscribe(
            width -> {
              Nodes.show(legend, width.doubleValue() >= WIDTH_FOR_LEGEND);
              refresh();
            });
    board.setOnMouseExited(
        event -> {
          chosen = KeySequence.EMPTY;
          refresh();
        });
    HBox heading = Nodes.heading("Keyboard map", query);
    heading.getChildren().add(1, keymapName);
    description.setWrapText(true);
    getStyleClass().addAll("card", "keyboard");
    getChildren().setAll(heading, layers, Nodes.grow(new StackPane(board, resultScroller)), footer);
  }

  private static Node legend() {
    HBox entries = Nodes.row("board-legend");
    for (CommandKind family : CommandKind.values()) {
      if (!family.title.isEmpty()) {
        Label entry = Nodes.label(family.title, "muted", "small");
        entry.setGraphic(Nodes.styled(new Region(), "swatch", family.styleClass()));
        entries.getChildren().add(entry);
      }
    }
    return entries;
  }

  private ToggleButton extra(String text) {
    var button = Nodes.styled(new ToggleButton(text), "extra");
    button.setMinWidth(USE_PREF_SIZE);
    button.setOnAction(
        event ->
            choose(
                new KeyLayer(layer.base(), control.isSelected(), shift.isSelected()),
                KeySequence.EMPTY));
    return button;
  }

  /** Shows a keymap. After a chord it turns to the chord's layer. */
  public void show(LiveKeymap now) {
    if (keymap == null || !keymap.name().equals(now.name())) {
      boolean commands = Keystrokes.isVi(now.name()) && !now.name().equals("vi-insert");
      layer = new KeyLayer(commands ? KeyLayer.Base.PLAIN : KeyLayer.Base.CONTROL, false, false);
      chosen = KeySequence.EMPTY;
    } else if (now.pressed().length() > 0
        && now.meaning(now.pressed()).family() != CommandKind.TYPING) {
      KeySequence keys = now.pressed();
      if (keys.equals(KeySequence.parse("\\C-x")) && now.keymap().isPrefix(keys)) {
        layer = new KeyLayer(KeyLayer.Base.CONTROL_X, false, false);
      } else if (keys.get(0) < ' ' || layer.base() == KeyLayer.Base.PLAIN) {
        layer = layerOf(keys);
      }
      chosen = keys;
    }
    keymap = now;
    refresh();
  }

  private KeyLayer layerOf(KeySequence keys) {
    return Stream.concat(Stream.of(layer), KeyLayer.all().stream())
        .filter(candidate -> candidate.sends(keys))
        .findFirst()
        .orElse(layer);
  }

  private void pointAt(BoardKey key) {
    choose(layer, layer.sequence(key));
  }

  private void choose(KeyLayer newLayer, KeySequence keys) {
    layer = newLayer;
    chosen = keys;
    query.clear();
    refresh();
  }

  private void refresh() {
    if (keymap == null) {
      return;
    }
    bases.forEach((base, button) -> button.setSelected(base == layer.base()));
    shift.setSelected(layer.shift());
    control.setSelected(layer.control());
    Nodes.show(control, layer.base().takesControl());
    keymapName.setText(keymap.name());
    boolean searching = !query.getText().isBlank();
    Nodes.show(board, !searching);
    Nodes.show(footer, !searching);
    Nodes.show(resultScroller, searching);
    if (searching) {
      showResults(keymap);
    } else {
      board.show(keymap, layer, chosen);
      showDetail(keymap);
    }
  }

  private void showDetail(LiveKeymap shown) {
    boolean idle = chosen.length() == 0 || chosen.length() > MAX_CHOSEN_BYTES;
    Nodes.show(lowerLegend, idle && !legend.isVisible());
    Nodes.show(description, !idle);
    if (idle) {
      detail
          .getChildren()
          .setAll(Nodes.label("Point at a key, or press it, to see what it does.", "muted"));

    } else {
      KeyDescription meaning = shown.meaning(chosen);
      detail.getChildren().setAll(caps(chosen), Nodes.label(meaning.name(), "command"));
      description.setText(meaning.description());
    }
  }

  private void showResults(LiveKeymap shown) {
    List<String> names = shown.search(query.getText());
    results
        .getChildren()
        .setAll(names.stream().limit(MAX_RESULTS).map(name -> result(shown, name)).toList());
    if (names.isEmpty()) {
      results
          .getChildren()
          .add(Nodes.paragraph("No command matches. Try word, kill or history.", "empty"));
    } else if (names.size() > MAX_RESULTS) {
      results
          .getChildren()
          .add(
              Nodes.paragraph(
                  (names.size() - MAX_RESULTS) + " more match. Type on to narrow them down.",
                  "empty"));
    }
  }

  private Node result(LiveKeymap shown, String name) {
    var top = Nodes.styled(new FlowPane(Nodes.label(name, "command")), "result-keys");
    List<KeySequence> bound = new ArrayList<>(shown.keymap().keysFor(name));
    bound.sort(Comparator.comparingInt(KeySequence::length));
    // Terminals spell the arrows, Home and End in several ways.
    Set<String> seen = new HashSet<>();
    bound.stream()
        .filter(keys -> seen.add(Keystrokes.of(keys, false).toString()))
        .limit(MAX_KEYS_OF_RESULT)
        .forEach(
            keys -> {
              Button button =
                  Nodes.button("", () -> choose(layerOf(keys), keys), "quiet", "result-key");
              button.setGraphic(caps(keys));
              top.getChildren().add(button);
            });
    if (bound.isEmpty()) {
      top.getChildren().add(Nodes.label("no key in this keymap", "muted", "small"));
    }
    return Nodes.column(
        "result", top, Nodes.paragraph(shown.commands().getOrDefault(name, ""), "muted"));
  }

  private static Node caps(KeySequence keys) {
    return Nodes.caps(Keystrokes.of(keys, false));
  }
}
