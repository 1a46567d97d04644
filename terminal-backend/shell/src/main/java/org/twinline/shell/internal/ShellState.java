package org.twinline.shell.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.Environment;
import org.twinline.shell.Action;

/**
 * What the application supplied, beside the editor that it was installed in.
 *
 * @param ownVariables those that add to the environment's
 */
public record ShellState(
    Editor editor,
    Map<String, String> ownVariables,
    Map<String, String> aliases,
    Map<Action, Collection<String>> names,
    @Nullable UnaryOperator<String> commandSubstitution) {

  public Environment environment() {
    return editor.environment();
  }

  /** Returns a variable's value, or null if it is unset. */
  public @Nullable String variable(String name) {
    String own = ownVariables.get(name);
    return own != null ? own : environment().variables().get(name);
  }

  /** Returns a variable's value, or {@code otherwise} if it is unset or empty. */
  public String variable(String name, String otherwise) {
    String value = variable(name);
    return value == null || value.isEmpty() ? otherwise : value;
  }

  public String wordBreaks() {
    return variable("COMP_WORDBREAKS", " \t\n\"'@><=;|&(:");
  }

  /** Returns the file that a name stands for, or null if no file can have that name. */
  public @Nullable Path file(String name) {
    try {
      return environment().workingDirectory().resolve(environment().expandTilde(name));
    } catch (InvalidPathException impossible) {
      return null;
    }
  }

  /** Returns a folder's entries, or none if it cannot be read. */
  public List<Path> entries(String folderName) {
    Path folder = file(folderName);
    if (folder == null) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
