package org.twinline.emulator.control;

import java.util.Arrays;
import java.util.Optional;

/** A set that can stand in for ASCII: which characters it replaces, and with what. */
enum CharacterSet {
  ASCII("B 1 2", "", ""),
  LINE_DRAWING("0", "_`abcdefghijklmnopqrstuvwxyz{|}~", " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·"),
  VT52_GRAPHICS("", "_`abcdefghijklmnopqrstuvwxyz{|}~", "  ▮⅟   °±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶"),
  TECHNICAL(
      ">",
      "!\"#$%&'()*+,-./0<=>?@ABCDEFGHIJKLMNOPQSVWXYZ[\\]^_`abcdefghijklnopqrstvwxyz{|}~",
      "⎷┌─⌠⌡│⎡⎣⎤⎦⎧⎩⎫⎭⎨⎬≤≠≥∫∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡ΠΨΣ√ΩΞΥ⊂⊃∩∪∧∨¬αβχδεφγηιθκλν∂πψρστƒωξυζ←↑→↓"),
  BRITISH("A", "#", "£"),
  DUTCH("4", "#@[\\]{|}~", "£¾ĳ½|¨ƒ¼´"),
  FINNISH("C 5", "[\\]^`{|}~", "ÄÖÅÜéäöåü"),
  FRENCH("R f", "#@[\\]{|}~", "£à°ç§éùè¨"),
  FRENCH_CANADIAN("Q 9", "@[\\]^`{|}~", "àâçêîôéùèû"),
  GERMAN("K", "@[\\]{|}~", "§ÄÖÜäöüß"),
  ITALIAN("Y", "#@[\\]`{|}~", "£§°çéùàòèì"),
  NORWEGIAN("` E 6", "@[\\]^`{|}~", "ÄÆØÅÜäæøåü"),
  PORTUGUESE("%6", "[\\]{|}", "ÃÇÕãçõ"),
  SPANISH("Z", "#@[\\]{|}", "£§¡Ñ¿°ñç"),
  SWEDISH("H 7", "@[\\]^`{|}~", "ÉÄÖÅÜéäöåü"),
  SWISS("=", "#@[\\]^_`{|}~", "ùàéçêîèôäöüû"),
  /** The upper half of Latin-1, which DEC's supplemental set nearly equals. */
  SUPPLEMENTAL("< %5", "(W]w}", "¤ŒŸœÿ"),
  /** The only set of 96 characters, which is never named as one of 94. */
  LATIN_1("", "", "");

  private final String names;
  private final String replaced;
  private final String replacements;

  CharacterSet(String names, String replaced, String replacements) {
    this.names = names;
    this.replaced = replaced;
    this.replacements = replacements;
  }

  /** Returns the 94-character set with this name, if there is one. */
  static Optional<CharacterSet> named(String name) {
    return Arrays.stream(values())
        .filter(set -> (" " + set.names + " ").contains(" " + name + " "))
        .findFirst();
  }

  /** Returns the final characters of the sequence that designates this set. */
  String designation() {
    return this == LATIN_1 ? "A" : names.replaceFirst(" .*", "");
  }

  /** Returns whether the set needs DECNRCM. */
  boolean isNational() {
    return compareTo(DUTCH) >= 0 && compareTo(SWISS) <= 0;
  }

  int map(int c) {
    int index = replaced.indexOf(c);
    if (index >= 0) {
      return replacements.charAt(index);
    }
    return (this == SUPPLEMENTAL || this == LATIN_1) && c > ' ' && c < 0x7F ? c + 0x80 : c;
  }
}
