package org.twinline.bench.tty;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.WrongResult;
import org.twinline.emulator.Emulator;

/** The echo program beside the same on JLine and on GNU Readline. */
public final class PeerParts {
  private static final int KEYS = 20_000;
  private static final int PASTE = 1_000_000;

  private record Contest(Sample ours, double jline, double gnu) {
    /** Lets the three take turns, so that a slow moment of the machine falls on them all. */
    static Contest of(int rounds, Script script) throws IOException, InterruptedException {
      List<String> gnuCommand = Editors.gnu();
      List<Sample> ours = new ArrayList<>();
      List<Sample> jline = new ArrayList<>();
      List<Sample> gnu = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        gnu.add(script.run(gnuCommand, ""));
        jline.add(script.run(Editors.jline(JLineEcho.class), ""));
        ours.add(script.run(Editors.twinline(Echo.class), ""));
      }
      return new Contest(
          Sample.median(ours), Sample.median(jline).millis(), Sample.median(gnu).millis());
    }

    void report(Report report, String work, Target target) {
      report.figure(work, ours.millis(), target, new Peer("JLine", jline), new Peer("GNU", gnu));
    }
  }

  private PeerParts() {}

  /** Measures the time to the first prompt. */
  public static void start(Report report) throws IOException, InterruptedException {
    Contest contest = Contest.of(15, starting("x", "x"));
    Script waiting = Session::awaitPrompt;
    double bare = waiting.median(15, Editors.twinline(BareJvm.class), "").millis();
    report.figure(
        "First prompt, ms",
        contest.ours().millis(),
        Target.atMost(contest.jline() / 3).because("JLine ÷ 3"),
        new Peer("JLine", contest.jline()),
        new Peer("GNU", contest.gnu()),
        new Peer("a bare JVM", bare));
    report.growth(
        "First prompt, 10,000 lines of inputrc", startWithMacros(1000), startWithMacros(10_000));
  }

  private static Sample startWithMacros(int count) throws IOException {
    String inputrc =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> "\"\\C-x" + i + ".\": \"macro " + i + "\"\n")
            .collect(Collectors.joining());
    return starting("\030" + count + ".", "macro " + count)
        .median(5, Editors.twinline(Echo.class), inputrc);
  }

  private static Script starting(String keys, String line) {
    return session -> {
      double time = session.awaitPrompt();
      session.send(keys + "\r");
      session.awaitLine(line);
      return time;
    };
  }

  /** Measures typing and correcting, in a process that has just started. */
  public static void keys(Report report) throws IOException, InterruptedException {
    Contest typed = Contest.of(7, typing(KEYS, false));
    typed.report(
        report,
        "20,000 keys from the first prompt, ms",
        Target.atMost(1.2 * typed.gnu()).because("1.2× GNU"));
    Contest whole = Contest.of(7, typing(KEYS, true));
    whole.report(
        report,
        "20,000 keys with the start of the process, ms",
        Target.atMost(whole.jline() / 6).because("JLine ÷ 6"));
    report.growth(
        "200,000 keys",
        typed.ours(),
        typing(10 * KEYS, false).median(3, Editors.twinline(Echo.class), ""));
  }

  /** Each line waits for its prompt: between reads, the kernel would edit the keys itself. */
  private static Script typing(int keys, boolean withStart) {
    var random = new Random(0);
    List<Typing> lines =
        Stream.generate(() -> new Typing(random)).limit(keys / Typing.KEYS).toList();
    return session -> {
      double first = session.awaitPrompt();
      double last = first;
      for (Typing line : lines) {
        session.send(line.keys());
        session.awaitLine(line.line());
        last = session.awaitPrompt();
      }
      Emulator screen = session.screen();
      WrongResult.check(
          "the edited row",
          ("> " + lines.get(lines.size() - 1).line()).stripTrailing(),
          screen.rowText(screen.cursorRow() - 2));
      return withStart ? last : last - first;
    };
  }

  /** Measures a bracketed paste and Enter, until the line has been printed back. */
  public static void paste(Report report) throws IOException, InterruptedException {
    Contest contest = Contest.of(3, pasting(PASTE));
    contest.report(
        report,
        "A 1 MB paste and Enter, ms",
        Target.atMost(Math.min(contest.jline(), contest.gnu()) / 10).because("both ÷ 10"));
    report.growth(
        "A 10 MB paste",
        contest.ours(),
        pasting(10 * PASTE).median(3, Editors.twinline(Echo.class), ""));
  }

  private static Script pasting(int length) {
    String line = Editors.longLine(length);
    return session -> {
      session.awaitPrompt();
      double start = session.send(Editors.pasted(line) + "\r");
      return session.awaitLine(line) - start;
    };
  }
}
