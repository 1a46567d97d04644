package org.twinline.bench.tty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.twinline.bench.Workload;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.history.History;
import org.twinline.tty.Tty;

/** The echo program with a large history or many words to complete. */
public final class StockedEcho {
  /** The oldest entry. Its words are common, but no other entry has a hyphen after one. */
  static final String OLDEST = "commit-oldest";

  /** How every word starts. */
  static final String STEM = "item_";

  private StockedEcho() {}

  /** Takes the number of history entries, and the number of words. */
  public static void main(String[] arguments) {
    var random = new Random(0);
    var history = new History();
    for (int i = 0; i < Integer.parseInt(arguments[0]); i++) {
      history.add(i == 0 ? OLDEST : Workload.words(random, 32) + " " + i);
    }
    List<String> words = new ArrayList<>();
    for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
      words.add(STEM + Workload.word(random) + i);
    }
    Collections.shuffle(words, random);
    try (var readline =
        Readline.builder(Tty.system()).history(history).completer(Completer.words(words)).open()) {
      for (String line; (line = readline.readLine("> ")) != null; ) {
        readline.println("read: " + line);
      }
    }
  }
}
