package org.twinline.tty.internal.windows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a program by the child's {@code PATH} and {@code PATHEXT}, and then among Windows's own.
 * Unlike {@code CreateProcess}, it looks in the working folder only for a name with a separator.
 */
final class ProgramFinder {
  private static final Pattern RUNNABLE = Pattern.compile("(?i)\\.(com|exe|bat|cmd)");

  private ProgramFinder() {}

  static Path find(String name, Path folder, Map<String, String> variables, String systemFolder)
      throws IOException {
    boolean isPath = name.contains("\\") || name.contains("/") || name.contains(":");
    String places = isPath ? "." : variables.getOrDefault("PATH", "") + ";" + systemFolder;
    for (String place : places.split(";", -1)) {
      for (String fileName : fileNames(name, variables)) {
        Path file = place.isBlank() ? null : resolve(folder, place.replace("\"", ""), fileName);
        // A Store application's alias is a link that only CreateProcess can follow.
        if (file != null
            && Files.exists(file, LinkOption.NOFOLLOW_LINKS)
            && !Files.isDirectory(file)) {
          return file;
        }
      }
    }
    Path named = isPath ? resolve(folder, ".", name) : null;
    if (named != null && Files.isDirectory(named)) {
      throw new IOException("it is a folder");
    }
    throw new IOException(isPath ? "no such file" : "command not found");
  }

  /** A name with no extension is never tried: beside npm.cmd lies npm, a script for Unix. */
  private static List<String> fileNames(String name, Map<String, String> variables) {
    List<String> names = new ArrayList<>();
    if (!RUNNABLE.matcher(name.substring(Math.max(0, name.lastIndexOf('.')))).matches()) {
      for (String extension :
          variables.getOrDefault("PATHEXT", ".COM;.EXE;.BAT;.CMD").split(";", -1)) {
        if (RUNNABLE.matcher(extension).matches()) {
          names.add(name + extension.toLowerCase(Locale.ROOT));
        }
      }
    }
    if (name.contains(".")) {
      names.add(name);
    }
    return names;
  }

  private static @Nullable Path resolve(Path folder, String place, String fileName) {
    try {
      return folder.resolve(place).resolve(fileName).normalize();
    } catch (InvalidPathException impossible) {
      return null;
    }
  }
}
