package org.twinline.bench.emulator;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/** Gives a workload to a fresh emulator, 64 KB at a time. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class WriteBenchmark {
  private static final int BLOCK = 1 << 16;
  private static final int SCROLLBACK = 10_000;

  @Param({Screen.OURS, Screen.JLINE})
  public String emulator = Screen.OURS;

  @Param public Workload workload = Workload.ASCII;

  @Param({"1", "10"})
  public int times = 1;

  private byte[] bytes = {};
  private List<String> rows = List.of();

  @Setup
  public void generate() {
    bytes = workload.bytes();
  }

  @Benchmark
  public void write() throws IOException {
    Screen screen = Screen.open(emulator, SCROLLBACK);
    for (int round = 0; round < times; round++) {
      for (int at = 0; at < bytes.length; at += BLOCK) {
        screen.write(bytes, at, Math.min(BLOCK, bytes.length - at));
      }
    }
    rows = screen.rows();
  }

  @TearDown
  public void checkScreen() {
    WrongResult.check(emulator + "'s screen", workload.finalScreen(bytes), rows);
  }
}
