package org.twinline.readline;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.files.HomeFolders;
import org.twinline.readline.internal.files.PathSyntax;

/**
 * All that an editor knows of the world outside its terminal. Files are opened on the file system
 * that the two paths belong to.
 *
 * @param variables environment variables, such as {@code INPUTRC} and {@code LS_COLORS}
 * @param home the folder that {@code ~} stands for
 * @param workingDirectory the folder that relative file names start from
 */
public record Environment(Map<String, String> variables, Path home, Path workingDirectory) {
  /**
   * Copies the variables. If the paths are Windows', a variable is found by its name in any case.
   */
  public Environment {
    variables = Map.copyOf(variables);
    if (PathSyntax.of(home) == PathSyntax.WINDOWS) {
      Map<String, String> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      inAnyCase.putAll(variables);
      variables = Collections.unmodifiableMap(inAnyCase);
    }
  }

  /**
   * Returns this process's environment. Its home is the folder that {@code HOME} names, or else the
   * {@code user.home} property.
   */
  public static Environment system() {
    Path folder = Path.of("").toAbsolutePath();
    Path home = path(System.getenv("HOME"), folder);
    home = home != null ? home : path(System.getProperty("user.home"), folder);
    return new Environment(System.getenv(), home != null ? home : Path.of(""), folder);
  }

  /** Returns null if a value is missing, or can name nothing on a folder's file system. */
  private static @Nullable Path path(@Nullable String value, Path folder) {
    String name = value == null ? "" : PathSyntax.of(folder).inVariable(value);
    try {
      return name.isEmpty() ? null : folder.getFileSystem().getPath(name);
    } catch (InvalidPathException impossibleName) {
      return null;
    }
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
