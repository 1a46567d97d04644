package org.twinline.bench.tty;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jline.reader.LineReader;
import org.jline.reader.impl.completer.StringsCompleter;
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

  /** Returns different words that start with the stem, in no order. */
  static List<String> words(int count) {
    var random = new Random(0);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      words.add(STEM + Workload.word(random) + i);
    }
    Collections.shuffle(words, random);
    return words;
  }

  /** The same on JLine. */
  public static final class OnJline {
    private OnJline() {}

    /** Takes the number of history entries, the number of words, and whether Tab opens the menu. */
    public static void main(String[] arguments) throws IOException {
      LineReader reader =
          JLineEcho.builder()
              .completer(new StringsCompleter(words(Integer.parseInt(arguments[1]))))
              .option(LineReader.Option.MENU_COMPLETE, Boolean.parseBoolean(arguments[2]))
              .variable(LineReader.HISTORY_SIZE, Integer.MAX_VALUE)
              .build();
      reader.getHistory().attach(reader);
      addEntries(Integer.parseInt(arguments[0]), reader.getHistory()::add);
      JLineEcho.echo(reader);
    }
  }

  private static void addEntries(int count, Consumer<String> history) {
    var random = new Random(0);
    for (int i = 0; i < count; i++) {
      history.accept(i == 0 ? OLDEST : Workload.words(random, 32) + " " + i);
    }
  }

  /** Takes the number of history entries, and the number of words. */
  public static void main(String[] arguments) {
    var history = new History();
    addEntries(Integer.parseInt(arguments[0]), history::add);
    List<String> words = words(Integer.parseInt(arguments[1]));
    try (var readline =
        Readline.builder(Tty.system()).history(history).completer(Completer.words(words)).open()) {
      for (String line; (line = readline.readLine("> ")) != null; ) {
        readline.println("read: " + line);
      }
    }
  }
}
