package org.twinline.examples.sql;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.twinline.fx.ConsoleView;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;
import org.twinline.swing.JConsoleView;
import org.twinline.tty.Tty;

/** Opens a sample database, and runs the shell on the terminal that the argument names. */
public final class Main {
  private static final String TITLE = "Twinline SQL shell";

  private Main() {}

  /** Takes {@code tty}, which is the default, {@code fx} or {@code swing}. */
  public static void main(String[] arguments) throws SQLException {
    String ui = arguments.length == 0 ? "tty" : String.join(" ", arguments);
    if (!List.of("tty", "fx", "swing").contains(ui)) {
      System.err.println("sql-shell: choose tty, fx or swing, not " + ui);
      System.exit(2);
    }
    try (Connection database = openSample()) {
      Terminal terminal =
          ui.equals("fx") ? FxWindow.open() : ui.equals("swing") ? openSwing() : Tty.system();
      new SqlShell(database, Readline.builder(terminal)).run();
    }
    System.exit(0);
  }

  static Connection openSample() throws SQLException {
    return DriverManager.getConnection("jdbc:h2:mem:;INIT=runscript from 'classpath:shop.sql'");
  }

  private static Terminal openSwing() {
    return CompletableFuture.supplyAsync(
            () -> {
              var view = new JConsoleView();
              view.setCompletionPopup(true);
              var frame = new JFrame(TITLE);
              frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
              frame.add(view);
              frame.pack();
              frame.setVisible(true);
              return view.terminal();
            },
            SwingUtilities::invokeLater)
        .join();
  }

  /** A class of its own, so that the other two terminals need no JavaFX. */
  private static final class FxWindow {
    static Terminal open() {
      return CompletableFuture.supplyAsync(
              () -> {
                var view = new ConsoleView();
                view.setCompletionPopup(true);
                var stage = new Stage();
                stage.setTitle(TITLE);
                stage.setScene(new Scene(view));

                stage.setOnHidden(event -> view.console().close());
                stage.show();
                // Some window managers ignore a size that JavaFX asks for before the window shows.
                stage.setWidth(760);
                stage.setHeight(480);
                return view.terminal();
              },
              Platform::startup)
          .join();
    }
  }
}
