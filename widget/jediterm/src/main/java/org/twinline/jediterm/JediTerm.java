package org.twinline.jediterm;

import java.lang.reflect.Proxy;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;

/**
 * Makes a {@code TtyConnector} for JediTerm or JediTermFX. The caller names the interface, so this
 * module depends on neither library.
 */
public final class JediTerm {
  private JediTerm() {}

  /**
   * Returns a connector that prompts for lines, with the user's inputrc, until the input ends. The
   * handler runs off the widget's threads; if it throws, that is reported and the prompt returns.
   *
   * @param connectorType {@code TtyConnector.class}
   * @throws IllegalArgumentException if that is not a connector's interface
   */
  public static <T> T prompt(
      Class<T> connectorType, String prompt, BiConsumer<Readline, String> handler) {
    return connector(
        connectorType,
        terminal -> {
          try (var readline = Readline.open(terminal)) {
            readline.onLine(prompt, line -> handler.accept(readline, line)).join();
          }
        });
  }

  /**
   * Starts an application on a thread of its own, and returns the connector that shows it. The
   * session ends when the application returns, and its input ends when the widget closes the
   * connector. {@code waitFor} gives 0, or 1 if the application threw.
   *
   * @param connectorType {@code TtyConnector.class}
   * @throws IllegalArgumentException if that is not a connector's interface
   */
  public static <T> T connector(Class<T> connectorType, Consumer<Terminal> application) {
    requireConnector(connectorType);
    var session = new Session();
    Object proxy =
        Proxy.newProxyInstance(
            connectorType.getClassLoader(),
            new Class<?>[] {connectorType},
            new ConnectorCalls(session));
    session.start(application);
    return connectorType.cast(proxy);
  }

  private static void requireConnector(Class<?> type) {
    String problem = type.getName() + " is not a TtyConnector interface";
    if (!type.isInterface()) {
      throw new IllegalArgumentException(problem);
    }
    try {
      type.getMethod("read", char[].class, int.class, int.class);
      type.getMethod("write", byte[].class);
    } catch (NoSuchMethodException missing) {
      throw new IllegalArgumentException(problem + ": it lacks " + missing.getMessage(), missing);
    }
  }
}
