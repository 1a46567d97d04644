package org.twinline.demo.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.twinline.readline.Environment;

/** A temporary folder with a scenario's init file and working folder. */
final class Workspace implements AutoCloseable {
  private final Path root;

  Workspace() throws IOException {
    root = Files.createTempDirectory("twinline-replay");
  }

  /** Writes the scenario's files, and returns the environment in which it runs. */
  Environment layOut(Scenario scenario) throws IOException {
    Path work = Files.createDirectory(root.resolve("work"));
    Path inputrc = Files.writeString(root.resolve("inputrc"), scenario.inputrc());
    for (Map.Entry<String, String> file : scenario.files().entrySet()) {
      create(work, file.getKey(), file.getValue());
    }
    Map<String, String> variables = new HashMap<>();
    variables.put("LC_ALL", "C.UTF-8");
    variables.put("TERM", scenario.term());
    variables.put("HOME", "/home/ada");
    variables.put("INPUTRC", inputrc.toString());
    variables.putAll(scenario.variables());
    return new Environment(variables, Path.of(variables.getOrDefault("HOME", "")), work);
  }

  private static void create(Path work, String name, String content) throws IOException {
    boolean marked = name.endsWith("*") || name.endsWith("@");
    Path path = work.resolve(marked ? name.substring(0, name.length() - 1) : name).normalize();
    if (!path.startsWith(work) || passesThroughLink(work, path)) {
      throw new IOException("the file " + name + " is not in the working folder");
    }
    Files.createDirectories(name.endsWith("/") ? path : path.getParent());
    if (name.endsWith("@")) {
      Files.createSymbolicLink(path, Path.of(content));
    } else if (!name.endsWith("/")) {
      Files.writeString(path, content);
      if (name.endsWith("*") && !path.toFile().setExecutable(true, false)) {
        throw new IOException("cannot make " + name + " executable");
      }
    }
  }

  private static boolean passesThroughLink(Path work, Path path) {
    for (Path part = path; part != null && !part.equals(work); part = part.getParent()) {
      if (Files.isSymbolicLink(part)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
