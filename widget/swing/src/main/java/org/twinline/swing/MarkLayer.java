package org.twinline.swing;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JToolTip;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.twinline.console.view.MarkShape;

/**
 * Shows the marks' icons and ticks. It covers the whole view, and lets the mouse through elsewhere.
 */
final class MarkLayer extends JComponent {
  private static final long serialVersionUID = 1;

  private transient List<MarkShape> shapes = List.of();

  MarkLayer() {
    setToolTipText("");
    var mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
              at(event.getX(), event.getY()).map(MarkShape::click).ifPresent(Runnable::run);
            }
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            boolean clickable = at(event.getX(), event.getY()).map(MarkShape::click).isPresent();
            setCursor(
                Cursor.getPredefinedCursor(clickable ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR));
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void show(List<MarkShape> next) {
    repaintShapes();
    shapes = next;
    repaintShapes();
  }

  private void repaintShapes() {
    shapes.forEach(shape -> repaint(SwingSkin.rectangle(shape.area())));
  }

  private Optional<MarkShape> at(int x, int y) {
    return shapes.stream()
        .filter(shape -> SwingSkin.rectangle(shape.area()).contains(x, y))
        .findFirst();
  }

  @Override
  public boolean contains(int x, int y) {
    return at(x, y).isPresent();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return at(event.getX(), event.getY())
        .map(MarkShape::tooltip)
        .filter(text -> !text.isEmpty())
        .orElse(null);
  }

  /** A tooltip may hold a program's output, so it must never be read as HTML. */
  @Override
  public JToolTip createToolTip() {
    JToolTip tip = super.createToolTip();
    tip.putClientProperty("html.disable", true);
    return tip;
  }

  @Override
  protected void paintComponent(Graphics target) {
    var graphics = (Graphics2D) target.create();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (MarkShape shape : shapes) {
      List<Double> corners = shape.outline();
      var path = new Path2D.Double();
      path.moveTo(corners.get(0), corners.get(1));
      for (int i = 2; i < corners.size(); i += 2) {
        path.lineTo(corners.get(i), corners.get(i + 1));
      }
      graphics.setColor(new Color(shape.argb()));
      graphics.fill(path);
    }
    graphics.dispose();
  }
}
