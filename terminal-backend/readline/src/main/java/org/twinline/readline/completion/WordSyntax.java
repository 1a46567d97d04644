package org.twinline.readline.completion;

/**
 * How the word before point is found and quoted.
 *
 * @param breaks the characters that separate words
 * @param quotes the characters that open and close a stretch in which nothing separates words. A
 *     backslash outside single quotes keeps one from counting.
 * @param prefixes those of the breaks that stay at the front of the word, such as {@code $}
 * @param quoting how quoting is taken off the word and put on candidates
 */
public record WordSyntax(String breaks, String quotes, String prefixes, Quoting quoting) {
  /** GNU's default: words end at white space and at a shell's operators, and nothing quotes. */
  public static final WordSyntax PLAIN =
      new WordSyntax(" \t\n\"\\'`@$><=;|&{(", "", "", Quoting.NONE);

  /** A shell's words, held together by quotes and backslashes. */
  public static final WordSyntax SHELL = new WordSyntax(" \t\n><=;|&(", "'\"", "", Quoting.SHELL);

  /** A programming language's or SQL's names, which end at all punctuation but _ and $. */
  public static final WordSyntax CODE =
      new WordSyntax(" \t\n!\"#%&'()*+,-./:;<=>?@[\\]^`{|}~", "", "", Quoting.NONE);

  /** Returns this syntax with other separators. */
  public WordSyntax withBreaks(String breaks) {
    return new WordSyntax(breaks, quotes, prefixes, quoting);
  }

  /** Returns this syntax with other quote characters. */
  public WordSyntax withQuotes(String quotes) {
    return new WordSyntax(breaks, quotes, prefixes, quoting);
  }

  /** Returns this syntax with other special prefixes. */
  public WordSyntax withPrefixes(String prefixes) {
    return new WordSyntax(breaks, quotes, prefixes, quoting);
  }

  /** Returns this syntax with another way to quote. */
  public WordSyntax withQuoting(Quoting quoting) {
    return new WordSyntax(breaks, quotes, prefixes, quoting);
  }
}
