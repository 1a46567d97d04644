package org.twinline.demo.apps.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.twinline.demo.Failure;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.completion.WordSyntax;

/** Splits a command line by the same rules with which completion quotes it. */
final class Arguments {
  static final WordSyntax SYNTAX = WordSyntax.SHELL.withBreaks(" \t\n");

  private Arguments() {}

  /** Returns the words without their quoting, and with an unquoted leading {@code ~} expanded. */
  static List<String> split(String line, Path home) {
    Quoting quoting = SYNTAX.quoting();
    String text = line + " ";
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      if (SYNTAX.breaks().indexOf(text.charAt(at)) >= 0
          && !quoting.isQuoted(text.substring(start, at + 1), at - start)) {
        String word = text.substring(start, at);
        if (word.equals("~") || word.startsWith("~/")) {
          words.add(home + quoting.dequote(word.substring(1), ""));
        } else if (!word.isEmpty()) {
          words.add(quoting.dequote(word, ""));
        }
        start = at + 1;
      }
    }
    if (start < text.length()) {
      throw new Failure("A quote or a backslash is left open in " + line.substring(start));
    }
    return words;
  }
}
