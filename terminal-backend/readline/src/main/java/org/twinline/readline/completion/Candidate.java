package org.twinline.readline.completion;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.TextStyle;
import org.twinline.readline.internal.files.PathSyntax;

/** One thing that a word could become. Immutable. */
public final class Candidate {
  /** All but the text, apart so that a plain candidate stays small. */
  private static final class Details {
    static final Details NONE = new Details();

    String description = "";
    String group = "";
    TextStyle style = TextStyle.PLAIN;
    @Nullable Path file;
    @Nullable String label;
    @Nullable String suffix;
    @Nullable Supplier<String> documentation;

    List<@Nullable Object> values() {
      return Arrays.asList(description, group, style, file, label, suffix);
    }
  }

  private final String text;
  private final Details details;

  private Candidate(String text, Details details) {
    this.text = Objects.requireNonNull(text, "text");
    this.details = details;
  }

  /** Returns a candidate for an unquoted text that replaces the whole word. */
  public static Candidate of(String text) {
    return new Candidate(text, Details.NONE);
  }

  /** Returns this candidate with a few words that are listed beside it. */
  public Candidate withDescription(String description) {
    return with(copy -> copy.description = Objects.requireNonNull(description, "description"));
  }

  /**
   * Returns this candidate as the name of a file, which need not exist. A list shows only what
   * follows the text's last slash, marked and coloured by the file's type, and a folder is finished
   * with a slash.
   */
  public Candidate withFile(Path file) {
    return with(copy -> copy.file = file);
  }

  /** Returns this candidate with a text that lists and menus show in place of the inserted one. */
  public Candidate withLabel(String label) {
    return with(copy -> copy.label = Objects.requireNonNull(label, "label"));
  }

  /** Returns this candidate with its own {@linkplain Completion#setSuffix suffix}. */
  public Candidate withSuffix(String suffix) {
    return with(copy -> copy.suffix = Objects.requireNonNull(suffix, "suffix"));
  }

  /**
   * Returns this candidate under a heading of the menu. Groups keep the order of their first use.
   */
  public Candidate withGroup(String group) {
    return with(copy -> copy.group = Objects.requireNonNull(group, "group"));
  }

  /** Returns this candidate with a style for its label in the menu. */
  public Candidate withStyle(TextStyle style) {
    return with(copy -> copy.style = Objects.requireNonNull(style, "style"));
  }

  /**
   * Returns this candidate with plain text for a pop-up's documentation pane. The supplier may be
   * slow: it is asked only for the selected candidate, on a background thread.
   */
  public Candidate withDocumentation(Supplier<String> documentation) {
    return with(
        copy -> copy.documentation = Objects.requireNonNull(documentation, "documentation"));
  }

  private Candidate with(Consumer<Details> change) {
    var copy = new Details();
    copy.description = details.description;
    copy.group = details.group;
    copy.style = details.style;
    copy.file = details.file;
    copy.label = details.label;
    copy.suffix = details.suffix;
    copy.documentation = details.documentation;
    change.accept(copy);
    return new Candidate(text, copy);
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Returns the description, or an empty string. */
  public String description() {
    return details.description;
  }

  /** Returns the file that the text names, or null if it is no file name. */
  public @Nullable Path file() {
    return details.file;
  }

  /** Returns what lists and menus show: the label, or a file's last name, or else the text. */
  public String label() {
    if (details.label != null) {
      return details.label;
    }
    Path file = details.file;
    return file == null || text.isEmpty()
        ? text
        : text.substring(PathSyntax.of(file).nameStart(text.substring(0, text.length() - 1)));
  }

  /** Returns this candidate's own suffix, or null if the completion's applies. */
  public @Nullable String suffix() {
    return details.suffix;
  }

  /** Returns the group, or an empty string. */
  public String group() {
    return details.group;
  }

  /** Returns the label's style. */
  public TextStyle style() {
    return details.style;
  }

  /** Fetches the documentation, which may be slow, or returns an empty string. */
  public String documentation() {
    return details.documentation == null ? "" : details.documentation.get();
  }

  /** Compares all but the documentation. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Candidate that
        && text.equals(that.text)
        && details.values().equals(that.details.values());
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, details.values());
  }

  @Override
  public String toString() {
    return text;
  }
}
