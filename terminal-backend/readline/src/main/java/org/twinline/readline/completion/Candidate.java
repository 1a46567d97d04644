package org.twinline.readline.completion;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing that a word could become. Immutable. */
public final class Candidate {
  private final String text;
  private final String description;
  private final @Nullable Path file;

  private Candidate(String text, String description, @Nullable Path file) {
    this.text = Objects.requireNonNull(text, "text");
    this.description = Objects.requireNonNull(description, "description");
    this.file = file;
  }

  /** Returns a candidate for an unquoted text that replaces the whole word. */
  public static Candidate of(String text) {
    return new Candidate(text, "", null);
  }

  /** Returns this candidate with a few words that are listed beside it. */
  public Candidate withDescription(String description) {
    return new Candidate(text, description, file);
  }

  /**
   * Returns this candidate as the name of a file, which need not exist. A list shows only what
   * follows the text's last slash, marked and coloured by the file's type, and a folder is finished
   * with a slash.
   */
  public Candidate withFile(Path file) {
    return new Candidate(text, description, file);
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Returns the description, or an empty string. */
  public String description() {
    return description;
  }

  /** Returns the file that the text names, or null if it is no file name. */
  public @Nullable Path file() {
    return file;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Candidate that
        && text.equals(that.text)
        && description.equals(that.description)
        && Objects.equals(file, that.file);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, description, file);
  }

  @Override
  public String toString() {
    return text;
  }
}
