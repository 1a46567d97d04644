package org.twinline.bench.tty;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinline.bench.Sample;

/** What a user does with an echo program. */
interface Script {
  /** Plays the user's part, checks the answers, and returns the milliseconds that count. */
  double play(Session session) throws IOException;

  default Sample run(List<String> command, String inputrc) throws IOException {
    try (var session = new Session(command, inputrc)) {
      return new Sample(play(session), session.peakMegabytes());
    }
  }

  default Sample median(int rounds, List<String> command, String inputrc) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      samples.add(run(command, inputrc));
    }
    return Sample.median(samples);
  }
}
