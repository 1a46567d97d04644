package org.twinline.inspector.cards;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.twinline.inspector.look.LabelText;
import org.twinline.inspector.look.Nodes;
import org.twinline.inspector.trace.TextChange;
import org.twinline.inspector.trace.TraceSnapshot;
import org.twinline.readline.trace.EditorState;
import org.twinline.text.CellWidth;
import org.twinline.text.Graphemes;

/** The line as cells, with point, the mark and what just changed; and the mode and the argument. */
public final class LineCard extends VBox {
  /** How many cells are drawn on each side of point, and of removed text. */
  private static final int REACH = 60;

  private final Label mode = Nodes.label("", "chip", "mode");
  private final Label argument = Nodes.label("", "chip", "pending", "argument");
  private final FlowPane cells = Nodes.styled(new FlowPane(), "cells");
  private final FlowPane legend = Nodes.styled(new FlowPane(), "legend");

  public LineCard() {
    getStyleClass().addAll("card", "line-card");
    getChildren().setAll(Nodes.heading("Line", argument, mode), cells, legend);
  }

  /** Shows a moment's line. */
  public void show(TraceSnapshot moment) {
    EditorState state = moment.state();
    TextChange change = moment.change();
    mode.setText(state.keymap() + (state.overwriting() ? ", overwrite" : ""));
    argument.setText("argument " + state.pendingArgument().orElse(1));
    Nodes.show(argument, state.pendingArgument().isPresent());
    cells.getChildren().setAll(cells(state, change));
    legend
        .getChildren()
        .setAll(entry("point", "point " + state.point()), entry("mark", "mark " + state.mark()));
    if (!change.inserted().isEmpty()) {
      legend.getChildren().add(entry("added", "added"));
    }
    if (!change.removed().isEmpty()) {
      legend.getChildren().add(entry("removed", "removed"));
    }
  }

  private static Node entry(String kind, String text) {
    Label label = Nodes.label(text, "muted", kind + "-entry");
    label.setGraphic(Nodes.styled(new Region(), "swatch", kind));
    return label;
  }

  private static List<Node> cells(EditorState state, TextChange change) {
    String line = state.line();
    int start = state.point();
    for (int i = 0; i < REACH && start > 0; i++) {
      start = Graphemes.previous(line, start);
    }
    List<Node> cells = new ArrayList<>();
    if (start > 0) {
      cells.add(cell("…", "gap"));
    }
    int at = start;
    for (int count = 0; count <= 2 * REACH && at <= line.length(); count++) {
      int end = at == line.length() ? at + 1 : Graphemes.next(line, at);
      if (change.start() >= at && change.start() < end) {
        addRemoved(change.removed(), cells);
      }
      boolean added = !change.inserted().isEmpty() && end > change.start() && at < change.end();
      boolean inRegion =
          state.regionActive()
              && at >= Math.min(state.point(), state.mark())
              && at < Math.max(state.point(), state.mark());
      StackPane cell =
          at == line.length()
              ? cell(" ", "gap")
              : cell(line.substring(at, end), added ? "added" : inRegion ? "in-region" : "kept");
      if (state.mark() >= at && state.mark() < end) {
        cell.getChildren().add(marker("mark"));
      }
      if (state.point() >= at && state.point() < end) {
        cell.getChildren().add(marker("point"));
      }
      cells.add(cell);
      at = end;
    }
    if (at < line.length()) {
      cells.add(cell("…", "gap"));
    }
    return cells;
  }

  private static void addRemoved(String text, List<Node> cells) {
    int at = 0;
    for (int count = 0; count < REACH && at < text.length(); count++) {
      int end = Graphemes.next(text, at);
      cells.add(cell(text.substring(at, end), "removed"));
      at = end;
    }
    if (at < text.length()) {
      cells.add(cell("…", "removed"));
    }
  }

  private static StackPane cell(String grapheme, String kind) {
    String shown = LabelText.visible(grapheme, 32);
    var cell =
        Nodes.styled(new StackPane(Nodes.styled(new Text(shown), "glyph")), "line-cell", kind);
    Nodes.mark(cell, "wide", CellWidth.of(shown) > 1);
    return cell;
  }

  private static Node marker(String kind) {
    Region marker = Nodes.styled(new Region(), "marker", kind);
    StackPane.setAlignment(marker, Pos.BOTTOM_LEFT);
    return marker;
  }
}
