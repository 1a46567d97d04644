package org.twinline.examples.sql;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.twinline.readline.Indenter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.ReadlineBuilder;
import org.twinline.readline.TextStyle;
import org.twinline.readline.completion.WordSyntax;
import org.twinline.readline.settings.Setting;
import org.twinline.text.CellWidth;

/** Reads SQL statements, runs them and prints their rows. */
final class SqlShell {
  private static final int MAX_ROWS = 1000;
  private static final String QUOTES_AND_COMMENTS = "'[^']*'|\"[^\"]*\"|--.*|(?s:/\\*.*?\\*/)";

  private final Connection database;
  private final Readline readline;

  SqlShell(Connection database, ReadlineBuilder builder) {
    this.database = database;
    readline =
        builder
            .application("sql")
            .completer(new SqlCompleter(database).withSyntax(WordSyntax.CODE).async())
            .set(Setting.COMPLETION_MENU, true)
            .set(Setting.COMPLETION_IGNORE_CASE, true)
            .set(Setting.HISTORY_PICKER, true)
            .set(Setting.EDIT_BY_ROW, true)
            .open();
  }

  /** Runs until Ctrl-D, and closes the terminal. */
  void run() {
    ReadRequest request =
        ReadRequest.prompt("sql> ")
            .continuationPrompts((text, row) -> "%3d> ".formatted(row + 1))
            .validator(SqlShell::isComplete)
            .indenter(Indenter.brackets("  "))
            .suggestions();
    try (readline) {
      showStatus("End a statement with a semicolon. Tab lists tables and columns.");
      // Lines from a pipe pass no validator, so a statement's first lines wait here.
      String pending = "";
      for (String line; (line = readline.readLine(request)) != null; ) {
        pending += line + "\n";
        if (readline.terminal().isInteractive() || isComplete(pending)) {
          execute(pending);
          pending = "";
        }
      }
      execute(pending);
    }
  }

  private static boolean isComplete(String sql) {
    return sql.replaceAll(QUOTES_AND_COMMENTS, " ").matches("\\s*|[^'\"]*;\\s*");
  }

  private void execute(String sql) {
    if (sql.isBlank()) {
      return;
    }
    long start = System.nanoTime();
    try (Statement statement = database.createStatement()) {
      readline.terminal().setInterruptHandler(() -> cancel(statement));
      statement.setMaxRows(MAX_ROWS);
      String outcome =
          statement.execute(sql)
              ? print(statement.getResultSet())
              : "Rows changed: " + statement.getUpdateCount();
      showStatus(outcome + " (" + (System.nanoTime() - start) / 1_000_000 + " ms)");
    } catch (SQLException problem) {
      readline.println(String.valueOf(problem.getMessage()).split("; SQL statement", 2)[0]);
      showStatus("Failed with SQL state " + problem.getSQLState());
    } finally {
      readline.terminal().setInterruptHandler(null);
    }
  }

  private void cancel(Statement statement) {
    try {
      statement.cancel();
    } catch (SQLException problem) {
      readline.println("Cannot cancel: " + problem.getMessage());
    }
  }

  private String print(ResultSet result) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    var widths = new int[result.getMetaData().getColumnCount()];
    do {
      List<String> row = new ArrayList<>();
      for (int i = 0; i < widths.length; i++) {
        String cell =
            rows.isEmpty() ? result.getMetaData().getColumnLabel(i + 1) : result.getString(i + 1);
        row.add(Objects.requireNonNullElse(cell, "NULL"));
        widths[i] = Math.max(widths[i], CellWidth.of(row.get(i)));
      }
      rows.add(row);
    } while (result.next());
    for (List<String> row : rows) {
      var text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append(row.get(i)).append(" ".repeat(widths[i] - CellWidth.of(row.get(i)) + 2));
      }
      readline.println(text.toString().stripTrailing());
    }
    return rows.size() > MAX_ROWS
        ? "The first " + MAX_ROWS + " rows"
        : "Rows: " + (rows.size() - 1);
  }

  private void showStatus(String text) {
    readline.setStatusAnsi(TextStyle.PLAIN.faint().apply(text));
  }
}
