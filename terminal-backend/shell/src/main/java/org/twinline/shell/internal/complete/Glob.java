package org.twinline.shell.internal.complete;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.syntax.Wildcard;

/** Finds the file names that match a pattern. */
final class Glob {
  private Glob() {}

  /** Returns them sorted. A wildcard matches no leading dot, and a final slash only folders. */
  static List<String> expand(String pattern, ShellState state) {
    String expanded = state.environment().expandTilde(pattern);
    int slash = pattern.contains("/") ? pattern.indexOf('/') : pattern.length();
    int homeEnd = expanded.equals(pattern) ? 0 : expanded.length() - (pattern.length() - slash);
    List<String> found = List.of(expanded.substring(0, homeEnd));
    String separator = "";
    for (String part : expanded.substring(homeEnd).split("/", -1)) {
      var wildcard = new Wildcard(part);
      List<String> next = new ArrayList<>();
      for (String folder : found) {
        if (!wildcard.isWild()) {
          next.add(folder + separator + wildcard.literal());
        } else if (!state.editor().isInterruptPending()) {
          for (Path entry : state.entries(literally(folder + separator))) {
            String name = String.valueOf(entry.getFileName());
            if ((part.startsWith(".") || !name.startsWith(".")) && wildcard.matches(name)) {
              next.add(folder + separator + name);
            }
          }
        }
      }
      found = next;
      separator = "/";
    }
    return found.stream().filter(name -> exists(name, state)).sorted().toList();
  }

  private static String literally(String name) {
    return name.startsWith("~") ? "./" + name : name;
  }

  private static boolean exists(String name, ShellState state) {
    Path file = name.isEmpty() ? null : state.file(literally(name));
    return file != null
        && (name.endsWith("/")
            ? Files.isDirectory(file)
            : Files.exists(file, LinkOption.NOFOLLOW_LINKS));
  }
}
