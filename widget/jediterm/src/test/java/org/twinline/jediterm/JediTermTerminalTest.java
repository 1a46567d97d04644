package org.twinline.jediterm;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.twinline.readline.contract.TerminalContract;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

/** The application's side of the bridge. */
class JediTermTerminalTest extends TerminalContract {
  private final CompletableFuture<Void> testOver = new CompletableFuture<>();
  private final StringBuilder screen = new StringBuilder();
  private TtyConnector connector;

  @Override
  protected Terminal open() throws Exception {
    var opened = new CompletableFuture<Terminal>();
    connector =
        JediTerm.connector(
            TtyConnector.class,
            terminal -> {
              opened.complete(terminal);
              testOver.join();
            });
    resize(SIZE);
    opened.get().read(0, Terminal.FOREVER);
    return opened.get();
  }

  @Override
  protected void type(byte[] bytes) throws IOException {
    connector.write(bytes);
  }

  @Override
  protected void resize(TerminalSize size) {
    connector.resize(new TtyConnector.TermSize(size.columns(), size.rows()));
  }

  @Override
  protected String shown() throws IOException {
    char[] buffer = new char[8];
    while (connector.ready()) {
      screen.append(buffer, 1, connector.read(buffer, 1, 7));
    }
    return screen.toString();
  }

  @AfterEach
  void endApplication() {
    testOver.complete(null);
  }
}
