package org.twinline.tty;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the tests' own programs in another JVM of the same kind. */
final class Jvm {
  private static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java") + "";
  private static final String FLAGS =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED";

  private Jvm() {}

  /** Returns the words that run a class in a script for {@link #shell}. */
  static String command(String flags, Class<?> main) {
    return "\"$JAVA\" " + FLAGS + " " + flags + " '" + main.getName() + "'";
  }

  static PtyProcess.Builder shell(String script) {
    return withVariables(PtyProcess.builder("sh", "-c", "unset JAVA_TOOL_OPTIONS; " + script));
  }

  /** Runs a class with no shell. */
  static PtyProcess.Builder direct(String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(List.of(FLAGS.split(" ")));
    command.addAll(List.of(arguments));
    return withVariables(PtyProcess.builder(command));
  }

  private static PtyProcess.Builder withVariables(PtyProcess.Builder builder) {
    return builder
        .variable("JAVA", JAVA)
        .variable("CLASSPATH", System.getProperty("java.class.path"))
        .variable("INPUTRC", "/no/inputrc");
  }
}
