package org.twinline.demo;

import java.io.File;
import java.util.Objects;
import java.util.Set;

/** Tells {@code twinline.cmd} whether its last build is up to date. */
public final class BuildCheck {
  private static final Set<String> NOT_BUILT = Set.of("target", "test", "benchmarks");

  private BuildCheck() {}

  /** Takes the checkout and a file made as the build started. Exits with 1 if a source is newer. */
  public static void main(String[] arguments) {
    boolean stale =
        hasNewerSource(new File(arguments[0]), false, new File(arguments[1]).lastModified());
    System.exit(stale ? 1 : 0);
  }

  /** A folder's own time shows that a source was deleted. */
  static boolean hasNewerSource(File folder, boolean inSources, long builtAt) {
    for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      String name = file.getName();
      boolean source = inSources || (name.equals("main") && folder.getName().equals("src"));
      if ((source || name.equals("pom.xml")) && file.lastModified() > builtAt) {
        return true;
      }
      boolean skipped = name.startsWith(".") || (!source && NOT_BUILT.contains(name));
      if (!skipped && file.isDirectory() && hasNewerSource(file, source, builtAt)) {
        return true;
      }
    }
    return false;
  }
}
