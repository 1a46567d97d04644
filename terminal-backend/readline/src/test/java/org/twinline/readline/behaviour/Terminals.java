package org.twinline.readline.behaviour;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.twinline.readline.terminal.Terminal;
import org.twinline.testkit.FakeTerminal;

/** Makes a fake terminal answer some questions differently. */
final class Terminals {
  private Terminals() {}

  /** Returns a terminal that gives fixed answers, by method name, and otherwise is the fake. */
  static Terminal answering(Map<String, Object> answers, FakeTerminal fake) {
    return (Terminal)
        Proxy.newProxyInstance(
            Terminals.class.getClassLoader(),
            new Class<?>[] {Terminal.class},
            (proxy, method, arguments) ->
                answers.containsKey(method.getName())
                    ? answers.get(method.getName())
                    : method.invoke(fake, arguments));
  }
}
