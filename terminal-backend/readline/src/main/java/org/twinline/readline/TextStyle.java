package org.twinline.readline;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.text.Printable;

/** Colours and attributes of text. It is immutable: each method returns a changed copy. */
public final class TextStyle {
  /** The terminal's default look, from which other styles are built. */
  public static final TextStyle PLAIN = new TextStyle("");

  private final String parameters;

  private TextStyle(String parameters) {
    this.parameters = parameters;
  }

  /** The terminal's basic colours, in the order of its palette. */
  public enum Color {
    BLACK(0),
    RED(1),
    GREEN(2),
    YELLOW(3),
    BLUE(4),
    MAGENTA(5),
    CYAN(6),
    WHITE(7);

    private final int index;

    Color(int index) {
      this.index = index;
    }
  }

  /** Adds bold. */
  public TextStyle bold() {
    return sgr("1");
  }

  /** Adds faint. */
  public TextStyle faint() {
    return sgr("2");
  }

  /** Adds italic. */
  public TextStyle italic() {
    return sgr("3");
  }

  /** Adds an underline. */
  public TextStyle underline() {
    return sgr("4");
  }

  /** Sets the text's colour. */
  public TextStyle foreground(Color color) {
    return sgr("3" + color.index);
  }

  /** Sets the colour behind the text. */
  public TextStyle background(Color color) {
    return sgr("4" + color.index);
  }

  /** Adds any parameters of the SGR control, such as {@code 38;5;208}. */
  public TextStyle sgr(String more) {
    for (int i = 0; i < more.length(); i++) {
      if (more.charAt(i) < '0' || more.charAt(i) > ';') {
        throw new IllegalArgumentException(
            "SGR parameters are digits, colons and semicolons, not " + Printable.line(more));
      }
    }
    return new TextStyle(parameters.isEmpty() ? more : parameters + ";" + more);
  }

  /** Returns the escape sequence that turns this style on, or nothing for the plain one. */
  public String escapeSequence() {
    return parameters.isEmpty() ? "" : "\033[" + parameters + "m";
  }

  /**
   * Returns text in this style, for a prompt or {@link Readline#printAnsi}. Control characters in
   * it, but for line breaks and tabs, are shown as {@code ^X}.
   */
  public String apply(String text) {
    return escapeSequence() + Printable.lines(text) + (parameters.isEmpty() ? "" : "\033[m");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextStyle style && style.parameters.equals(parameters);
  }

  @Override
  public int hashCode() {
    return parameters.hashCode();
  }

  @Override
  public String toString() {
    return "TextStyle[" + parameters + "]";
  }
}
