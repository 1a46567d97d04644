package org.twinline.readline.internal.inputrc;

import java.nio.file.Path;
import org.twinline.readline.Environment;
import org.twinline.readline.internal.files.HomeFolders;

/** Resolves the names in {@code INPUTRC} and {@code $include}. */
public final class FileNames {
  private FileNames() {}

  /** Expands {@code ~} and {@code ~user}; a relative name starts from the working folder. */
  public static Path resolve(String name, Environment environment) {
    return environment.workingDirectory().resolve(HomeFolders.expand(name, environment));
  }
}
