package org.twinline.bench.widget;

import java.awt.AWTException;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Robot;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.JPanel;
import org.twinline.console.Console;
import org.twinline.swing.JConsoleView;

/** The Swing widget. */
final class SwingWindow extends Window {
  private volatile Consumer<String> listener = title -> {};
  private String paintedTitle = "";

  SwingWindow(Console console) {
    super(console);
  }

  @Override
  void show() {
    var view = new JConsoleView(console);
    // Swing merges requests to repaint, so only what passes through here counts as a frame.
    JPanel witness =
        new JPanel(new BorderLayout()) {
          @Override
          protected boolean isPaintingOrigin() {
            return true;
          }

          @Override
          protected void paintChildren(Graphics graphics) {
            super.paintChildren(graphics);
            if (!view.getTitle().equals(paintedTitle)) {
              paintedTitle = view.getTitle();
              listener.accept(paintedTitle);
            }
          }
        };
    witness.setOpaque(true);
    witness.add(view);
    var frame = new JFrame();
    frame.setUndecorated(true);
    frame.setContentPane(witness);
    frame.pack();
    frame.setVisible(true);
  }

  @Override
  void onPainted(Consumer<String> newListener) {
    listener = newListener;
  }

  @Override
  int pixel(int x, int y) {
    try {
      return new Robot().getPixelColor(x, y).getRGB();
    } catch (AWTException problem) {
      throw new IllegalStateException("cannot read the screen", problem);
    }
  }

  @Override
  public void execute(Runnable task) {
    EventQueue.invokeLater(task);
  }
}
