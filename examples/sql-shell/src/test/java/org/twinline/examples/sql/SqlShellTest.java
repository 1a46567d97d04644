package org.twinline.examples.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Readline;
import org.twinline.testkit.FakeTerminal;

class SqlShellTest {
  private final FakeTerminal terminal = new FakeTerminal(100, 60);
  private Connection database;
  private CompletableFuture<Void> finished;

  @BeforeEach
  void start() throws SQLException {
    database = Main.openSample();
    var shell = new SqlShell(database, Readline.builder(terminal).withoutInputrc());
    finished = CompletableFuture.runAsync(shell::run, task -> new Thread(task).start());
    shows("sql>\nEnd a statement");
  }

  @AfterEach
  void end() throws SQLException {
    terminal.endInput();
    assertThat(finished).succeedsWithin(Duration.ofMinutes(1));
    database.close();
  }

  private String screen() {
    return String.join("\n", terminal.screen());
  }

  private void shows(String text) {
    await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertThat(screen()).contains(text));
  }

  @Test
  void aStatementEndsAtASemicolonOutsideQuotes() {
    terminal.send("select name, ';\r' x from customers -- all;\rwhere id = 2 and false;\r");
    shows("  3> where id = 2 and false;\nNAME  X\nsql>\nRows: 0 (");
    terminal.send("select name, null n from customers where id < 3;\r");
    shows("NAME           N\nCorner Bakery  NULL\nHarbour Books  NULL\nsql>\nRows: 2 (");
    terminal.send("select nope;\r");
    shows("Column \"NOPE\" not found\nsql>\nFailed");
  }

  @Test
  void theMenuHasTablesAndTheColumnsOfAnAlias() {
    terminal.send("select id,order_d\t");
    shows("select id,order_date");
    terminal.send(" from \t");
    shows("Tables\n");
    assertThat(screen()).contains("customers", "orders").doesNotContain("Columns");
    terminal.send("o\t");
    shows("from orders");
    terminal.send("o where o.\t");
    shows("Columns of orders");
    assertThat(screen()).containsPattern("total +numeric").doesNotContain("city");
  }

  @Test
  void ctrlCCancelsAQuery() {
    terminal.send("select count(*) from system_range(1, 1e15) where rand() > 2;\r");
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> screen().contains("> 2;") && !terminal.isRaw());
    // One that comes before the query has begun cancels nothing, so it is pressed until it works.
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> {
              terminal.send("\003");
              return screen().contains("Statement was canceled");
            });
  }
}
