package org.twinline.demo.studio;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.twinline.demo.apps.Example;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;
import org.twinline.readline.history.History;

/** The Java REPL beside the inspector, with a history of things to try. */
final class JavaTab {
  private static final List<String> SAMPLES =
      List.of(
          "System.out.print(\"Your name? \"); \"Hello, \" + new Scanner(System.in).nextLine()",
          """
          var image = new java.awt.image.BufferedImage(256, 96, 1);
          for (int i = 0; i < 256 * 96; i++) {
            image.setRGB(i % 256, i / 256, (i % 256 ^ i / 256) * 0x010203);
          }
          image""");

  private JavaTab() {}

  static TabContent open(ToolbarChoices choices, Environment environment) {
    var inspected = new InspectedConsole(choices);
    inspected.console().setCompletionPopup(true);
    var history = new History();
    SAMPLES.forEach(history::add);
    var opened = new AtomicReference<Readline>();
    Readline readline =
        Readline.builder(inspected.console().terminal())
            .application(Example.JAVA.title())
            .environment(environment)
            .history(history)
            .onDiagnostic(
                problem -> Objects.requireNonNull(opened.get()).println(problem.toString()))
            .open();
    opened.set(readline);
    readline.addTraceListener(inspected.log);
    choices.shareMode(readline);
    readline.printAnsi(
        TextStyle.PLAIN
                .faint()
                .apply("Try Math. and Tab. Ctrl+R has a picture, and code that asks your name.")
            + "\n");
    inspected.keepRunning("twinline-java", () -> Example.JAVA.run(readline));
    return inspected;
  }
}
