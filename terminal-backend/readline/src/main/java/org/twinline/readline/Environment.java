package org.twinline.readline;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.files.HomeFolders;

/**
 * All that an editor knows of the world outside its terminal. Files are opened on the file system
 * that the two paths belong to.
 *
 * @param variables environment variables, such as {@code INPUTRC} and {@code LS_COLORS}
 * @param home the folder that {@code ~} stands for
 * @param workingDirectory the folder that relative file names start from
 */
public record Environment(Map<String, String> variables, Path home, Path workingDirectory) {
  /** Copies the variables. */
  public Environment {
    variables = Map.copyOf(variables);
  }

  /** Returns this process's environment. */
  public static Environment system() {
    Map<String, String> variables = System.getenv();
    String home = variables.getOrDefault("HOME", "");
    return new Environment(
        variables,
        Path.of(home.isEmpty() ? System.getProperty("user.home", "") : home),
        Path.of("").toAbsolutePath());
  }

  /** Returns a variable's value, or null if it is unset or empty. */
  public @Nullable String variable(String name) {
    String value = variables.get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  /** Replaces a leading {@code ~} or {@code ~user}. An unknown user leaves the name as it is. */
  public String expandTilde(String name) {
    return HomeFolders.expand(name, this);
  }

  /** Returns this environment with another working folder. */
  public Environment withWorkingDirectory(Path folder) {
    return new Environment(variables, home, folder);
  }
}
