package org.twinline.demo.window;

import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.twinline.console.Console;
import org.twinline.demo.Failure;
import org.twinline.demo.Windows;
import org.twinline.swing.JConsoleView;

/** A console in a Swing frame. */
public final class SwingWindows extends ConsoleWindows {
  private SwingWindows() {}

  /** Connects to the display, or fails with the reason. */
  public static Windows start() {
    try {
      if (GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance()) {
        throw new Failure("a Swing window needs a display, and a JDK that is not headless");
      }
    } catch (AWTError | LinkageError problem) {
      throw new Failure("a Swing window needs a display: " + problem.getMessage());
    }
    return new SwingWindows();
  }

  @Override
  Runnable show(Console console, String name) {
    JFrame frame =
        CompletableFuture.supplyAsync(() -> open(console, name), EventQueue::invokeLater).join();
    return () -> EventQueue.invokeLater(frame::dispose);
  }

  private JFrame open(Console console, String name) {
    var view = new JConsoleView(console);
    view.setCompletionPopup(hasCompletionPopup());
    var frame = new JFrame(title(name, ""));
    frame.add(view);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            console.close();
          }
        });
    view.addPropertyChangeListener("title", event -> frame.setTitle(title(name, view.getTitle())));
    view.addPropertyChangeListener("prefColumnCount", event -> EventQueue.invokeLater(frame::pack));
    view.addPropertyChangeListener("prefRowCount", event -> EventQueue.invokeLater(frame::pack));
    frame.pack();
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    view.requestFocusInWindow();
    return frame;
  }
}
