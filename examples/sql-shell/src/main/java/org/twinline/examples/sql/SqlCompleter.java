package org.twinline.examples.sql;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.regex.Pattern;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;

/** Offers tables, and the columns of the tables that the statement names. */
final class SqlCompleter implements Completer {
  private static final String COLUMNS =
      "select lower(table_name), lower(column_name), lower(data_type) from information_schema.columns"
          + " where table_schema = schema() order by table_name, ordinal_position";

  private final Connection database;

  SqlCompleter(Connection database) {
    this.database = database;
  }

  @Override
  public void complete(Completion completion) {
    String sql = completion.line().toLowerCase(Locale.ROOT);
    String qualifier = completion.qualifier().toLowerCase(Locale.ROOT);
    boolean wantsTable =
        sql.substring(0, completion.start()).matches("(?s).*\\b(from|join|into|update|table)\\s+");
    try (Statement statement = database.createStatement();
        ResultSet column = statement.executeQuery(COLUMNS)) {
      while (column.next()) {
        String table = column.getString(1);
        if (qualifier.isEmpty() && completion.matches(table)) {
          completion.add(Candidate.of(table).withGroup("Tables"));
        }
        if (!wantsTable
            && isMeant(table, qualifier, sql)
            && completion.matches(column.getString(2))) {
          completion.add(
              Candidate.of(column.getString(2))
                  .withGroup("Columns of " + table)
                  .withDescription(column.getString(3))
                  .withSuffix(""));
        }
      }
    } catch (SQLException problem) {
      throw new IllegalStateException("Cannot list the columns: " + problem.getMessage(), problem);
    }
  }

  /** In {@code o.id} the qualifier is a table's name, or its alias as in {@code from orders o}. */
  private static boolean isMeant(String table, String qualifier, String sql) {
    String named = "(?s).*\\b" + Pattern.quote(table);
    return qualifier.isEmpty()
        ? sql.matches(named + "\\b.*") || !sql.matches("(?s).*\\bfrom\\b.*")
        : qualifier.equals(table)
            || sql.matches(named + "\\s+(as\\s+)?" + Pattern.quote(qualifier) + "\\b.*");
  }
}
