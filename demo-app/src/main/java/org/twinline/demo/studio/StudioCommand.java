package org.twinline.demo.studio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.twinline.css.Theme;
import org.twinline.demo.Failure;
import org.twinline.demo.Main;
import org.twinline.demo.window.FxThread;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code twinline studio}, and {@code twinline} alone. It loads JavaFX only when it is called. */
@Command(
    name = "studio",
    description = "Open the studio, which shows what every key does. The default.")
public final class StudioCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--theme",
      paramLabel = "NAME",
      description = "dark (the default), light, solarized-dark, solarized-light or high-contrast.")
  String theme = "dark";

  @Option(
      names = "--lessons",
      paramLabel = "FILE",
      description = "Add a file's lessons, and start with them. May be repeated.")
  List<Path> lessons = new ArrayList<>();

  @Override
  public Integer call() {
    Theme chosen =
        Theme.builtIn().stream()
            .filter(known -> known.name().equalsIgnoreCase(theme))
            .findFirst()
            .orElseThrow(
                () ->
                    new Failure(
                        "there is no theme '" + theme + "'; choose from " + Theme.builtIn()));
    try {
      FxThread.start();
    } catch (Failure noWindow) {
      spec.commandLine()
          .getErr()
          .println("twinline: no display or no GTK 3 for the studio, so this is 'twinline repl'");
      return Main.run(spec.commandLine().getOut(), spec.commandLine().getErr(), "repl");
    }
    StudioWindow.showAndWait(chosen, lessons);
    return 0;
  }
}
