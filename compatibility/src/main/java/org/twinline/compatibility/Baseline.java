package org.twinline.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The two checked-in listings: what has been released, and what has been added since. */
final class Baseline {
  private static final String UPDATE_COMMAND =
      "mvn -Dquick -DskipTests -Dapi=update -pl compatibility -am verify";
  private static final String RELEASED_HEADING =
      """
      # The API of the releases so far. Every line must stay true: see compatibility/README.md.
      """;
  private static final String UNRELEASED_HEADING =
      "# What was added since the last release. Written by: " + UPDATE_COMMAND + "\n";

  /** What to do once no break was found. */
  enum Action {
    /** Fails if the additions are not the listed ones. */
    CHECK,
    /** Lists the additions. */
    UPDATE,
    /** Makes the additions part of the promise. */
    RELEASE
  }

  private final Path releasedFile;
  private final Path unreleasedFile;

  Baseline(Path folder) {
    releasedFile = folder.resolve("released.txt");
    unreleasedFile = folder.resolve("unreleased.txt");
  }

  /** Returns what is wrong, or an empty string. Nothing is written while there is a break. */
  String apply(Action action, Api current) throws IOException {
    if (!Files.exists(releasedFile)) {
      return releasedFile + " is missing. Restore it from version control.";
    }
    Api released = Api.parse(Files.readString(releasedFile));
    List<String> breaks = Breaks.between(released, current);
    if (!breaks.isEmpty()) {
      return breaks.stream()
          .collect(
              Collectors.joining(
                  "\n  ",
                  "These changes break programs that were written against a release:\n  ",
                  "\nKeep what was released, and add the new form beside it."));
    }
    Api additions = current.without(released);
    if (action == Action.CHECK) {
      return compareWithList(additions);
    } else if (action == Action.UPDATE) {
      Files.writeString(unreleasedFile, UNRELEASED_HEADING + additions.text());
    } else {
      Files.writeString(releasedFile, RELEASED_HEADING + current.text());
      Files.writeString(unreleasedFile, UNRELEASED_HEADING);
    }
    return "";
  }

  private String compareWithList(Api additions) throws IOException {
    Api listed = Api.parse(Files.exists(unreleasedFile) ? Files.readString(unreleasedFile) : "");
    String differences =
        titled("New, and not listed:", additions.without(listed))
            + titled("Listed, and no longer there:", listed.without(additions));
    return differences.isEmpty()
        ? ""
        : "The exported API differs from %s.\n%s\nIf you mean to keep this API, run: %s"
            .formatted(unreleasedFile, differences, UPDATE_COMMAND);
  }

  private static String titled(String title, Api api) {
    return api.sections().isEmpty() ? "" : "\n" + title + api.text();
  }
}
