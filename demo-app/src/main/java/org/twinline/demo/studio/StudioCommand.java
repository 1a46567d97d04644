package org.twinline.demo.studio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
      description =
          "dark, light, solarized-dark, solarized-light or high-contrast (default: the last one chosen).")
  @Nullable String theme;

  @Option(
      names = "--lessons",
      paramLabel = "FILE",
      description = "Add a file's lessons, and start with them. May be repeated.")
  List<Path> lessons = new ArrayList<>();

  @Override
  public Integer call() {
    Optional<Theme> chosen = Optional.ofNullable(theme).map(StudioCommand::theme);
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

  private static Theme theme(String name) {
    return ToolbarChoices.builtInTheme(name)
        .orElseThrow(
            () -> new Failure("there is no theme '" + name + "'; choose from " + Theme.builtIn()));
  }
}
