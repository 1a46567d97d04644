package org.twinline.bench.tty;

import static org.twinline.bench.tty.Session.cursorRow;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;
import org.twinline.emulator.Emulator;

/** Single keys in the editing features that GNU lacks, in a JVM that has never run them before. */
public final class FeatureParts {
  private static final int CANDIDATES = 100_000;
  private static final int LINES = 1000;
  private static final int ROUNDS = 5;
  private static final int FEWER_ROUNDS = 3;
  private static final String MENU_ON = "set completion-menu on\n";
  private static final Target FRAME = Target.atMost(Workload.FRAME_MILLIS).because("a frame");

  private FeatureParts() {}

  /** Measures opening the completion menu, and the slowest key while it is open. */
  public static void menu(Report report) throws IOException {
    List<String> ours = Editors.twinline(StockedEcho.class, 0, CANDIDATES);
    List<String> tenfold = Editors.twinline(StockedEcho.class, 0, 10 * CANDIDATES);
    List<String> jline = Editors.jline(StockedEcho.OnJline.class, 0, CANDIDATES, true);
    Sample opening = inMenu(CANDIDATES, 0).median(ROUNDS, ours, MENU_ON);
    var peer = new Peer("JLine", inJlineMenu(true).median(1, jline, "").millis());
    report.figure("Opening a menu of 100,000 candidates, ms", opening.millis(), FRAME, peer);
    Sample key = inMenu(CANDIDATES, 1).median(ROUNDS, ours, MENU_ON);
    peer = new Peer("JLine", inJlineMenu(false).median(1, jline, "").millis());
    report.figure("One key in that menu, ms", key.millis(), FRAME, peer);
    report.figure(
        "The same when each key is used for the fifth time, ms",
        inMenu(CANDIDATES, 5).median(ROUNDS, ours, MENU_ON).millis(),
        FRAME,
        peer);
    report.growth(
        "Opening a menu of 1,000,000 candidates",
        opening,
        inMenu(10 * CANDIDATES, 0).median(FEWER_ROUNDS, tenfold, MENU_ON));
    report.growth(
        "One key in that menu",
        key,
        inMenu(10 * CANDIDATES, 1).median(FEWER_ROUNDS, tenfold, MENU_ON));
  }

  /**
   * Opens the menu, and some times over moves in it, narrows it and widens it. Times what came
   * last.
   */
  private static Script inMenu(int count, int turns) {
    List<String> words = StockedEcho.words(count);
    long narrowed = words.stream().filter(word -> word.startsWith(StockedEcho.STEM + "s")).count();
    String first = words.stream().min(String::compareTo).orElseThrow();
    return session -> {
      typeStem(session);
      double time = session.press("\t", showsRow(" 1 of " + count));
      for (int turn = 0; turn < turns; turn++) {
        time =
            Collections.max(
                List.of(
                    session.press("\033[B", showsRow(" 2 of " + count)),
                    session.press("\033[A", showsRow(" 1 of " + count)),
                    session.press("s", showsRow(" 1 of " + narrowed)),
                    session.press("\177", showsRow(" 1 of " + count))));
      }
      session.send("\r\r");
      session.awaitLine(first + " ");
      return time;
    };
  }

  /** JLine's menu does not narrow, so its key is the step to the next candidate. */
  private static Script inJlineMenu(boolean timesOpening) {
    return session -> {
      typeStem(session);
      double opening =
          session.press(
              "\t", screen -> cursorRow(screen).matches("> " + StockedEcho.STEM + "\\w+"));
      String first = cursorRow(session.screen());
      double step =
          session.press(
              "\t",
              screen -> cursorRow(screen).startsWith("> ") && !cursorRow(screen).equals(first));
      return timesOpening ? opening : step;
    };
  }

  private static void typeStem(Session session) throws IOException {
    session.awaitPrompt();
    session.press(StockedEcho.STEM, screen -> cursorRow(screen).equals("> " + StockedEcho.STEM));
  }

  private static Predicate<Emulator> showsRow(String text) {
    return screen ->
        IntStream.range(0, screen.rows()).mapToObj(screen::rowText).anyMatch(text::equals);
  }

  /** Measures the slowest key at the end of a long entry in which every word is coloured. */
  public static void highlight(Report report) throws IOException {
    List<String> ours = Editors.twinline(ColouredEcho.class);
    Sample once = typingAfter(LINES).median(ROUNDS, ours, "");
    Sample peer =
        typingAfter(LINES).median(FEWER_ROUNDS, Editors.jline(ColouredEcho.OnJline.class), "");
    report.figure(
        "One key in 1,000 highlighted lines, ms",
        once.millis(),
        FRAME,
        new Peer("JLine", peer.millis()));
    report.growth(
        "One key in 10,000 highlighted lines",
        once,
        typingAfter(10 * LINES).median(FEWER_ROUNDS, ours, ""));
  }

  private static Script typingAfter(int lines) {
    var random = new Random(0);
    String entry =
        Stream.generate(() -> Workload.words(random, 60))
            .limit(lines)
            .collect(Collectors.joining("\n"));
    List<String> keys = List.of("#", "%", "&", "@", "*");
    return session -> {
      session.awaitPrompt();
      session.send(Editors.pasted(entry + "."));
      session.await(".");
      double slowest = 0;
      for (String key : keys) {
        double start = session.send(key);
        slowest = Math.max(slowest, session.await(key) - start);
      }
      session.send("\r");
      session.awaitLine(String.valueOf(entry.length() + 1 + keys.size()));
      return slowest;
    };
  }
}
