package org.twinline.compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Compares the libraries on the class path with the checked-in listings of their API. */
public final class ApiCheck {
  /** Their Javadoc says that only Twinline implements them, so they may gain abstract methods. */
  private static final Set<String> CLOSED_TYPES =
      Set.of(
          "org.twinline.console.Attachment",
          "org.twinline.console.Mark",
          "org.twinline.console.Marks",
          "org.twinline.console.Run",
          "org.twinline.emulator.LineAnchor",
          "org.twinline.emulator.Picture",
          "org.twinline.readline.Editor",
          "org.twinline.readline.completion.Completion",
          "org.twinline.readline.terminal.CompletionMenu");

  private ApiCheck() {}

  /** Takes {@code check}, {@code update} or {@code release}, and the folder of the listings. */
  public static void main(String[] arguments) throws IOException {
    Optional<Baseline.Action> action =
        Arrays.stream(Baseline.Action.values())
            .filter(known -> known.name().toLowerCase(Locale.ROOT).equals(arguments[0]))
            .findFirst();
    String problem =
        action.isEmpty()
            ? "-Dapi takes check, update or release, not " + arguments[0]
            : new Baseline(Path.of(arguments[1])).apply(action.get(), current());
    if (!problem.isEmpty()) {
      System.err.println(problem);
      System.exit(1);
    }
  }

  static Api current() throws IOException {
    List<Path> classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();
    return ApiReader.read(classPath, "org.twinline.", CLOSED_TYPES);
  }
}
