package org.twinline.console.paint;

/** The characters that are shown as their mirror images in right-to-left text. */
final class Mirrors {
  private static final String PAIRS =
      "()<>[]{}«»‹›⁅⁆⁽⁾₍₎∈∋∉∌≤≥≦≧≪≫≺≻⊂⊃⊆⊇⊢⊣⌈⌉⌊⌋⟦⟧⟨⟩⟪⟫〈〉《》「」『』【】〔〕（）＜＞［］｛｝";

  private Mirrors() {}

  /** Returns a cell's text with its character mirrored, if it has a mirror image. */
  static String of(String text) {
    int index = text.isEmpty() ? -1 : PAIRS.indexOf(text.charAt(0));
    return index < 0 ? text : PAIRS.charAt(index ^ 1) + text.substring(1);
  }
}
