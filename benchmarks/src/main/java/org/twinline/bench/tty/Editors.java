package org.twinline.bench.tty;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.twinline.bench.Programs;
import org.twinline.bench.Workload;

/** The commands of the echo programs. Each JVM gets no flags, and only the jars that it needs. */
final class Editors {
  private Editors() {}

  static List<String> twinline(Class<?> main, Object... arguments) {
    String jars = Programs.jars("twinline-(benchmarks|text|readline|tty)|jline-native");
    return Programs.java(List.of("-cp", jars), main, arguments);
  }

  static List<String> jline(Class<?> main, Object... arguments) {
    String jars = Programs.jars("twinline-benchmarks|jline-.*");
    return Programs.java(List.of("-cp", jars), main, arguments);
  }

  static List<String> gnu() throws IOException, InterruptedException {
    String program = Programs.scratch("gnu-echo").toString();
    String source = Programs.PEERS.resolve("gnu-echo.c").toString();
    Programs.run(new ProcessBuilder("cc", "-O2", "-o", program, source, "-lreadline"));
    return List.of(program);
  }

  /** Returns a long line of words. */
  static String longLine(int length) {
    return Workload.words(new Random(0), length - 1) + ".";
  }

  /** Returns what a terminal sends for pasted text. */
  static String pasted(String text) {
    return "\033[200~" + text + "\033[201~";
  }
}
