package org.twinline.readline.inputrc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Environment;

/** Resolves the names in {@code INPUTRC} and {@code $include}. */
final class FileNames {
  private static final int PASSWD_HOME_FIELD = 5;

  private FileNames() {}

  /** Expands {@code ~} and {@code ~user}; a relative name starts from the working folder. */
  static Path resolve(String name, Environment environment) {
    Path folder = environment.workingDirectory();
    if (!name.startsWith("~")) {
      return folder.resolve(name);
    }
    int slash = name.indexOf('/');
    int end = slash < 0 ? name.length() : slash;
    Path home = end == 1 ? environment.home() : homeOf(name.substring(1, end), folder);
    if (home == null) {
      return folder.resolve(name);
    }
    return folder.resolve(home.getFileSystem().getPath(home.toString(), name.substring(end)));
  }

  private static @Nullable Path homeOf(String user, Path folder) {
    try {
      String accounts = new String(Files.readAllBytes(folder.resolve("/etc/passwd")), UTF_8);
      for (String account : accounts.split("\n", -1)) {
        String[] fields = account.split(":", -1);
        if (fields.length > PASSWD_HOME_FIELD && fields[0].equals(user)) {
          return folder.resolve(fields[PASSWD_HOME_FIELD]);
        }
      }
      return null;
    } catch (IOException e) {
      return null;
    }
  }
}
