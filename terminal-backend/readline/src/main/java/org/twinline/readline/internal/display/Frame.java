package org.twinline.readline.internal.display;

import java.util.List;
import java.util.function.IntFunction;

/** What should be on the screen: a prompt and a line, with any number of layers over them. */
final class Frame {
  /** The faces of a text that has none. A layout that is given these need not ask for each. */
  static final IntFunction<Face> NO_FACES = index -> Face.PLAIN;

  private final List<Layer> layers;
  private final int firstChange;
  private Layout.Shape shape;
  private CharSequence text;
  private int point;
  private IntFunction<Face> faces = NO_FACES;
  private String rightPrompt = "";
  private List<Row> rowsBelow = List.of();

  /**
   * Lays layers over a prompt and a line. Of two layers of one kind, the later wins.
   *
   * @param firstChange the lowest index at which the shown buffer changed since the last frame
   */
  Frame(Layout.Shape shape, CharSequence line, int point, int firstChange, List<Layer> layers) {
    this.shape = shape;
    this.text = line;
    this.point = point;
    this.firstChange = firstChange;
    this.layers = layers;
    for (int i = 0; i < layers.size(); i++) {
      apply(layers.get(i));
    }
  }

  private void apply(Layer layer) {
    if (layer instanceof Layer.PromptLine line) {
      shape = shape.withLastPromptLine(line.text());
    } else if (layer instanceof Layer.Text shown) {
      text = shown.text();
      point = shown.point();
    } else if (layer instanceof Layer.Faces looks) {
      faces = looks.at();
    } else if (layer instanceof Layer.RightPrompt right) {
      rightPrompt = right.text();
    } else if (layer instanceof Layer.RowsBelow below) {
      rowsBelow = below.rows();
    }
  }

  /** Returns this frame with the cursor after the text, and no right prompt. */
  Frame atEnd() {
    return new Frame(
        shape, text, text.length(), Integer.MAX_VALUE, List.of(new Layer.Faces(faces)));
  }

  boolean hasLayers() {
    return !layers.isEmpty();
  }

  Layout.Shape shape() {
    return shape;
  }

  CharSequence text() {
    return text;
  }

  int firstChange() {
    return firstChange;
  }

  /** Returns where the cursor is in the text. */
  int point() {
    return point;
  }

  IntFunction<Face> faces() {
    return faces;
  }

  String rightPrompt() {
    return rightPrompt;
  }

  List<Row> rowsBelow() {
    return rowsBelow;
  }
}
