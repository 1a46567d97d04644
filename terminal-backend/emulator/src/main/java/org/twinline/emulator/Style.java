package org.twinline.emulator;

import java.util.Set;

/**
 * How a cell looks. {@link Palette} turns it into colours.
 *
 * @param foreground the colour of the text
 * @param background the colour behind it
 * @param underlineColor the colour of the underline, by default that of the text
 * @param underline the kind of underline
 * @param attributes the other attributes that are on
 */
public record Style(
    CellColor foreground,
    CellColor background,
    CellColor underlineColor,
    Underline underline,
    Set<Attribute> attributes) {
  /** The style of text that has none. */
  public static final Style PLAIN =
      new Style(
          new CellColor.Default(),
          new CellColor.Default(),
          new CellColor.Default(),
          Underline.NONE,
          Set.of());

  /** Copies the attributes. */
  public Style {
    attributes = Set.copyOf(attributes);
  }

  /** Returns whether the attribute is on. */
  public boolean has(Attribute attribute) {
    return attributes.contains(attribute);
  }

  /** The attributes that are either on or off. */
  public enum Attribute {
    BOLD,
    FAINT,
    ITALIC,
    BLINK,
    INVERSE,
    INVISIBLE,
    CROSSED_OUT,
    OVERLINE
  }

  /** The kinds of underline, in the order of the sub-parameter of SGR 4. */
  public enum Underline {
    NONE,
    SINGLE,
    DOUBLE,
    CURLY,
    DOTTED,
    DASHED
  }
}
