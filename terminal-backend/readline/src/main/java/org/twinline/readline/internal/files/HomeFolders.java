package org.twinline.readline.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import org.twinline.readline.Environment;

/** Users' names and home folders, for {@code ~} and {@code ~user}. */
public final class HomeFolders {
  private static final int HOME_FIELD = 5;

  private HomeFolders() {}

  /** Replaces a leading {@code ~} or {@code ~user}. An unknown user leaves the word as it is. */
  public static String expand(String word, Environment environment) {
    if (!word.startsWith("~")) {
      return word;
    }
    int end = PathSyntax.of(environment.home()).firstSeparator(word);
    String home =
        end == 1 ? environment.home().toString() : all(environment).get(word.substring(1, end));
    return home == null ? word : home + word.substring(end);
  }

  /** Returns each home folder by its user's name: none on a system with no password file. */
  public static Map<String, String> all(Environment environment) {
    Map<String, String> homes = new LinkedHashMap<>();
    try {
      byte[] file = Files.readAllBytes(environment.home().getFileSystem().getPath("/etc/passwd"));
      for (String entry : new String(file, UTF_8).split("\n", -1)) {
        String[] fields = entry.split(":", -1);
        if (fields.length > HOME_FIELD && !entry.startsWith("#")) {
          homes.putIfAbsent(fields[0], fields[HOME_FIELD]);
        }
      }
      return homes;
    } catch (IOException noUsers) {
      return Map.of();
    }
  }
}
