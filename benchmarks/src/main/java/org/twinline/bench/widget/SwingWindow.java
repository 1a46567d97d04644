package org.twinline.bench.widget;

import java.awt.AWTException;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.emulator.CursorStyle;
import org.twinline.swing.JConsoleView;

/** The Swing widget. */
final class SwingWindow extends Window {
  private volatile Consumer<String> listener = title -> {};
  private String paintedTitle = "";
  private @Nullable JConsoleView shown;

  SwingWindow(Console console) {
    super(console);
  }

  @Override
  void show() {
    var view = new JConsoleView(console);
    view.addPropertyChangeListener(
        "selectedText", event -> selectedText = (String) event.getNewValue());
    view.setCursorStyle(CursorStyle.STEADY_BAR);
    shown = view;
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
  void widen(int pixels) {
    var frame = SwingUtilities.getWindowAncestor(view());
    frame.setSize(frame.getWidth() + pixels, frame.getHeight());
  }

  @Override
  void perform(ConsoleAction action) {
    view().perform(action);
  }

  @Override
  void find(String text) {
    view().find(text);
  }

  private JConsoleView view() {
    return Objects.requireNonNull(shown);
  }

  @Override
  Optional<Rectangle> boundsOf(CellPosition cell) {
    return view().cellBounds(cell);
  }

  @Override
  String clipboard() {
    return clipboardText();
  }

  static String clipboardText() {
    try {
      return (String)
          Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    } catch (IOException | UnsupportedFlavorException noText) {
      return "";
    }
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
