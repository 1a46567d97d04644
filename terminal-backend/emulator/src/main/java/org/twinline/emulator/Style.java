package org.twinline.emulator;

import java.util.Set;
import java.util.TreeSet;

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

  /** Returns an SGR sequence that selects exactly this style, whichever was selected before. */
  public String toSgr() {
    var sgr = new StringBuilder("\033[0");
    for (Attribute attribute : new TreeSet<>(attributes)) {
      sgr.append(
          switch (attribute) {
            case BOLD -> ";1";
            case FAINT -> ";2";
            case ITALIC -> ";3";
            case BLINK -> ";5";
            case INVERSE -> ";7";
            case INVISIBLE -> ";8";
            case CROSSED_OUT -> ";9";
            case OVERLINE -> ";53";
          });
    }
    sgr.append(
        switch (underline) {
          case NONE -> "";
          case SINGLE -> ";4";
          case DOUBLE -> ";4:2";
          case CURLY -> ";4:3";
          case DOTTED -> ";4:4";
          case DASHED -> ";4:5";
        });
    return sgr + color(38, foreground) + color(48, background) + color(58, underlineColor) + "m";
  }

  private static String color(int target, CellColor color) {
    if (color instanceof CellColor.Direct direct) {
      int rgb = direct.rgb();
      return ";" + target + ";2;" + (rgb >> 16) + ";" + ((rgb >> 8) & 0xff) + ";" + (rgb & 0xff);
    }
    return color instanceof CellColor.Indexed indexed ? ";" + target + ";5;" + indexed.index() : "";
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
