package org.twinline.readline.internal.display;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.CursorHighlighter;
import org.twinline.readline.Highlighter;
import org.twinline.readline.TextStyle;

/** What a read's decorations make of one state of its text. */
final class LineMarks {
  static final LineMarks NONE = new LineMarks("", new Face[0], "");

  private static final Face GREY = Face.sgr("\033[90m");

  private final String text;
  private final Face[] faces;
  private final String suggestion;

  private LineMarks(String text, Face[] faces, String suggestion) {
    this.text = text;
    this.faces = faces;
    this.suggestion = suggestion;
  }

  /** Returns {@link #NONE}, and spares copying the line, if the decorations give it no marks. */
  static LineMarks of(CharSequence line, Decorations decorations) {
    Highlighter highlighter = decorations.highlighter();
    UnaryOperator<String> suggester = decorations.suggester();
    if (highlighter == null && suggester == null && decorations.cursorHighlighter() == null) {
      return NONE;
    }
    String text = line.toString();
    var faces = new Face[text.length()];
    Arrays.fill(faces, Face.PLAIN);
    if (highlighter != null) {
      Map<TextStyle, Face> known = new HashMap<>();
      for (Highlighter.Span span : highlighter.highlight(text)) {
        int end = Math.max(0, Math.min(span.end(), faces.length));
        Arrays.fill(
            faces,
            Math.max(0, Math.min(span.start(), end)),
            end,
            known.computeIfAbsent(span.style(), LineMarks::faceOf));
      }
    }
    return new LineMarks(text, faces, suggester == null ? "" : suggester.apply(text));
  }

  private static Face faceOf(TextStyle style) {
    return Face.sgr(style.escapeSequence());
  }

  String suggestion() {
    return suggestion;
  }

  /** Returns the look of each index of the text, and of the suggestion after it. */
  IntFunction<Face> whileEditing(@Nullable CursorHighlighter highlighter, int point) {
    List<Highlighter.Span> spans =
        highlighter == null || text.isEmpty() ? List.of() : highlighter.highlight(text, point);
    return index -> {
      if (index >= faces.length) {
        return suggestion.isEmpty() ? Face.PLAIN : GREY;
      }
      Face face = faces[index];
      for (Highlighter.Span span : spans) {
        face = index >= span.start() && index < span.end() ? faceOf(span.style()).over(face) : face;
      }
      return face;
    };
  }

  /** Returns the looks that the line leaves behind. */
  IntFunction<Face> whenFinished() {
    return index -> index < faces.length ? faces[index] : Face.PLAIN;
  }
}
