package org.twinline.jediterm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;

/** Maps the members of {@code TtyConnector}, by name, onto a session. */
final class ConnectorCalls implements InvocationHandler {
  private static final String NAME = "Twinline";

  private final Session session;

  ConnectorCalls(Session session) {
    this.session = session;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    return switch (method.getName()) {
      case "read" ->
          session.screen().read((char[]) arguments[0], (int) arguments[1], (int) arguments[2]);
      case "ready" -> session.screen().isReady();
      case "isConnected" -> !session.screen().isOver();
      case "waitFor" -> session.waitFor();
      case "getName", "toString" -> NAME;
      case "init" -> true;
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      case "write" -> {
        session.type(arguments[0] instanceof String s ? s.getBytes(UTF_8) : (byte[]) arguments[0]);
        yield null;
      }
      case "resize" -> {
        resize(method.getParameterTypes()[0], arguments[0]);
        yield null;
      }
      case "close" -> {
        session.hangUp();
        yield null;
      }
      default -> {
        if (!method.isDefault()) {
          throw new UnsupportedOperationException("Twinline does not know " + method);
        }
        yield InvocationHandler.invokeDefault(proxy, method, arguments);
      }
    };
  }

  /** Takes a TermSize, or the AWT Dimension of older versions. A hidden widget has no cells. */
  private void resize(Class<?> type, Object size) throws ReflectiveOperationException {
    boolean dimension = type.getName().equals("java.awt.Dimension");
    int columns = number(type, size, dimension ? "getWidth" : "getColumns");
    int rows = number(type, size, dimension ? "getHeight" : "getRows");
    if (columns > 0 && rows > 0) {
      session.resize(new TerminalSize(columns, rows));
    }
  }

  private static int number(Class<?> type, Object size, String getter)
      throws ReflectiveOperationException {
    return ((Number) type.getMethod(getter).invoke(size)).intValue();
  }
}
