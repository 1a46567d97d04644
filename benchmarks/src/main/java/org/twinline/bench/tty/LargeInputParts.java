package org.twinline.bench.tty;

import static org.twinline.bench.tty.Session.cursorRow;

import java.io.IOException;
import java.util.List;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;
import org.twinline.emulator.Emulator;

/** The slowest single key over a large input, in a JVM that has never run that key before. */
public final class LargeInputParts {
  private static final int ROUNDS = 5;
  private static final int TENFOLD_ROUNDS = 3;

  private interface Trial {
    Sample median(int rounds, int size) throws IOException;
  }

  private LargeInputParts() {}

  /** Measures keys at both ends of a pasted line. */
  public static void line(Report report) throws IOException {
    Trial trial = (rounds, size) -> editing(size).median(rounds, Editors.twinline(Echo.class), "");
    Peer peer = jline(typingAtEnd(1_000_000), Editors.jline(JLineEcho.class));
    measure(
        report, "One key in a 1 MB line", "One key in a 10 MB line", 1_000_000, 16, trial, peer);
  }

  /** Measures an incremental search that only the oldest entry satisfies. */
  public static void search(Report report) throws IOException {
    Peer peer =
        jline(searchingJline(), Editors.jline(StockedEcho.OnJline.class, 1_000_000, 0, false));
    search(report, "One search key over ", "", peer);
    search(report, "The same in any case, over ", "set search-ignore-case on\n", peer);
  }

  private static void search(Report report, String work, String inputrc, Peer peer)
      throws IOException {
    Trial trial =
        (rounds, size) ->
            searching().median(rounds, Editors.twinline(StockedEcho.class, size, 0), inputrc);
    measure(
        report,
        work + "1,000,000 entries",
        work + "10,000,000 entries",
        1_000_000,
        50,
        trial,
        peer);
  }

  /** Measures Tab when every word matches. */
  public static void tab(Report report) throws IOException {
    Trial trial =
        (rounds, size) ->
            completing(size).median(rounds, Editors.twinline(StockedEcho.class, 0, size), "");
    measure(
        report,
        "Tab over 100,000 candidates",
        "Tab over 1,000,000 candidates",
        100_000,
        100,
        trial,
        jline(completingStem(), Editors.jline(StockedEcho.OnJline.class, 0, 100_000, false)));
  }

  private static Peer jline(Script script, List<String> command) throws IOException {
    return new Peer("JLine", script.run(command, "").millis());
  }

  private static void measure(
      Report report, String work, String tenfold, int size, int millis, Trial trial, Peer peer)
      throws IOException {
    Sample once = trial.median(ROUNDS, size);
    report.figure(work + ", ms", once.millis(), Target.atMost(millis), peer);
    report.growth(tenfold, once, trial.median(TENFOLD_ROUNDS, 10 * size));
  }

  private static Script editing(int length) {
    String line = Editors.longLine(length);
    String top = ("> %" + line).substring(0, Workload.COLUMNS).stripTrailing();
    return session -> {
      session.awaitPrompt();
      session.send(Editors.pasted(line));
      session.awaitScreen(screen -> cursorRow(screen).endsWith("."));
      List<Double> times =
          List.of(
              session.press("#", screen -> cursorRow(screen).endsWith(".#")),
              session.press("\001", screen -> isAtTop(screen, 2)),
              session.press("%", screen -> isAtTop(screen, 3) && cursorRow(screen).equals(top)),
              session.press("\005", screen -> cursorRow(screen).endsWith(".#")));
      session.send("\r");
      session.awaitLine("%" + line + "#");
      return times.stream().reduce(0.0, Math::max);
    };
  }

  private static Script typingAtEnd(int length) {
    return session -> {
      session.awaitPrompt();
      session.send(Editors.pasted(Editors.longLine(length)));
      session.await(".");
      double start = session.send("#");
      return session.await("#") - start;
    };
  }

  private static boolean isAtTop(Emulator screen, int column) {
    return screen.cursorRow() == 0 && screen.cursorColumn() == column;
  }

  private static Script searching() {
    String query = StockedEcho.OLDEST.substring(0, StockedEcho.OLDEST.indexOf('-') + 1);
    return session -> {
      session.awaitPrompt();
      session.press("\022", screen -> cursorRow(screen).startsWith("(reverse-i-search)"));
      double slowest = 0;
      for (int i = 0; i < query.length(); i++) {
        String prompt = "(reverse-i-search)`" + query.substring(0, i + 1) + "': ";
        String key = query.substring(i, i + 1);
        slowest =
            Math.max(slowest, session.press(key, screen -> cursorRow(screen).startsWith(prompt)));
      }
      session.send("\r");
      session.awaitLine(StockedEcho.OLDEST);
      return slowest;
    };
  }

  /** Times only the last key, which is the one that goes through every entry. */
  private static Script searchingJline() {
    String common = StockedEcho.OLDEST.substring(0, StockedEcho.OLDEST.indexOf('-'));
    return session -> {
      session.awaitPrompt();
      session.press("\022" + common, screen -> screen.rowText(1).contains(": " + common));
      return session.press("-", screen -> screen.rowText(0).equals("> " + StockedEcho.OLDEST));
    };
  }

  private static Script completingStem() {
    return session -> {
      session.awaitPrompt();
      session.press("i", screen -> cursorRow(screen).equals("> i"));
      return session.press("\t", screen -> screen.rowText(0).equals("> " + StockedEcho.STEM));
    };
  }

  /** The first Tab completes the stem, the second rings, and the third offers the list. */
  private static Script completing(int count) {
    return session -> {
      double slowest = completingStem().play(session);
      for (String answer : List.of("\007", "Display all " + count + " possibilities?")) {
        double start = session.send("\t");
        slowest = Math.max(slowest, session.await(answer) - start);
      }
      session.send("n\r");
      session.awaitLine(StockedEcho.STEM);
      return slowest;
    };
  }
}
