package org.twinline.inspector.keyboard;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What a key does: a command's name or a word in its place, and a sentence. */
record KeyDescription(String name, String description, CommandKind family) {
  static final KeyDescription UNBOUND =
      new KeyDescription("unbound", "No command has this key.", CommandKind.NONE);

  private static final Map<String, String> SHORT_WORDS =
      Map.ofEntries(
          Map.entry("backward", "back"),
          Map.entry("forward", "fwd"),
          Map.entry("beginning", "start"),
          Map.entry("previous", "prev"),
          Map.entry("reverse", "rev"),
          Map.entry("character", "char"),
          Map.entry("argument", "arg"),
          Map.entry("completions", "compl."),
          Map.entry("incremental", "incr."),
          Map.entry("horizontal", "horiz."),
          Map.entry("transpose", "swap"),
          Map.entry("lowercase", "lower"),
          Map.entry("capitalize", "capital"),
          Map.entry("downcase", "lower"),
          Map.entry("movement", "move"),
          Map.entry("substitute", "subst"));

  /** Returns the name in a form short enough for a key. */
  String caption() {
    if (family == CommandKind.NONE || family == CommandKind.TYPING) {
      return "";
    }
    return Arrays.stream(name.replaceAll("^vi-(?!editing)|(?<=search)-history", "").split("-", -1))
        .map(word -> SHORT_WORDS.getOrDefault(word, word))
        .collect(Collectors.joining(" "));
  }
}
