package org.twinline.examples.terminal;

import java.io.IOException;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.twinline.console.Console;
import org.twinline.console.LinkOpener;
import org.twinline.swing.JConsoleView;
import org.twinline.tty.PtyProcess;

/** Runs the user's shell, or the command that the arguments give, on a pty in a window. */
public final class ShellWindow {
  private ShellWindow() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String shell =
        System.getenv().getOrDefault("SHELL", System.getenv().getOrDefault("COMSPEC", "sh"));
    List<String> command = arguments.length > 0 ? List.of(arguments) : List.of(shell);
    int status;
    try (var console = new Console();
        PtyProcess child = PtyProcess.builder(command).size(console.size()).start()) {
      console.attach(child.getInputStream(), child.getOutputStream(), child::resize);
      console.setOnLink(LinkOpener.browser());
      SwingUtilities.invokeLater(() -> show(console));
      status = child.waitFor();
    }
    System.exit(status);
  }

  private static void show(Console console) {
    var frame = new JFrame("Twinline terminal");
    frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    frame.add(new JConsoleView(console));
    frame.pack();
    frame.setVisible(true);
  }
}
