package org.twinline.readline.internal.display;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Highlighter;

/** What a read shows beyond GNU Readline: a mask, colours, a suggestion and further prompts. */
public final class Decorations {
  public static final Decorations NONE =
      new Decorations(null, "", "", text -> List.of(), text -> "", false);

  private static final Face GREY = Face.sgr("\033[90m");

  private final @Nullable String mask;
  private final String rightPrompt;
  private final String continuationPrompt;
  private final Function<String, List<Highlighter.Span>> highlighter;
  private final UnaryOperator<String> suggester;
  private final boolean followsText;

  /**
   * Creates the decorations of one read.
   *
   * @param suggester gives the text that may follow a line, or an empty string
   * @param followsText false if the two functions never give anything, which spares copying the
   *     line
   */
  public Decorations(
      @Nullable String mask,
      String rightPrompt,
      String continuationPrompt,
      Function<String, List<Highlighter.Span>> highlighter,
      UnaryOperator<String> suggester,
      boolean followsText) {
    this.mask = mask;
    this.rightPrompt = rightPrompt;
    this.continuationPrompt = continuationPrompt;
    this.highlighter = highlighter;
    this.suggester = suggester;
    this.followsText = followsText;
  }

  /** The looks of a text's characters, and the suggestion that goes after it. */
  record Marks(List<Face> faces, String suggestion) {
    static final Marks NONE = new Marks(List.of(), "");

    Face face(int index) {
      return index < faces.size() ? faces.get(index) : suggestion.isEmpty() ? Face.PLAIN : GREY;
    }
  }

  Marks mark(CharSequence line) {
    if (!followsText) {
      return Marks.NONE;
    }
    String text = line.toString();
    var faces = new Face[text.length()];
    Arrays.fill(faces, Face.PLAIN);
    for (Highlighter.Span span : highlighter.apply(text)) {
      int end = Math.max(0, Math.min(span.end(), faces.length));
      int start = Math.max(0, Math.min(span.start(), end));
      Arrays.fill(faces, start, end, Face.sgr(span.style().escapeSequence()));
    }
    return new Marks(Arrays.asList(faces), suggester.apply(text));
  }

  /** Returns whether the line is shown just as it is. */
  boolean leavesTextAlone() {
    return mask == null && !followsText;
  }

  @Nullable String mask() {
    return mask;
  }

  String rightPrompt() {
    return rightPrompt;
  }

  String continuationPrompt() {
    return continuationPrompt;
  }
}
