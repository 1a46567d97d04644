package org.twinline.console;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Makes the file names in stack traces and compiler messages clickable.
 *
 * <pre>{@code
 * StackTraces.linkJava(console, place -> editor.open(place.path(), place.line()));
 * }</pre>
 *
 * <p>The output chooses the path. Check that it lies in the project before opening it.
 */
public final class StackTraces {
  /** The text in a frame's brackets. The look back finds the package, where a line shows it. */
  private static final Pattern JVM_FRAME =
      Pattern.compile(
          "(?<=\\()(?<=[\\s/]([\\p{L}\\p{N}_$.<>-]{1,400})\\()([\\p{L}\\p{N}_$ -]{1,200}+\\.(?:java|kts?|scala|groovy)):(\\d{1,9})(?=\\))");

  private static final Pattern JAVAC_MESSAGE =
      Pattern.compile("^(\\S.{0,1000}?\\.java):(\\d{1,9})(?=: )");
  private static final Pattern PYTHON_FRAME =
      Pattern.compile("(?<=File )\"([^\"<][^\"]{0,1000}+)\", line (\\d{1,9})\\b");

  /**
   * A line of a source file.
   *
   * @param path the path as the output gave it. For a Java frame it is the package's folders and
   *     the file's name, such as {@code com/example/Main.java}.
   * @param line the line, from 1
   */
  public record Location(String path, int line) {}

  private StackTraces() {}

  /** Links the frames of Java, Kotlin, Scala and Groovy, and javac's errors and warnings. */
  public static Registration linkJava(Console console, Consumer<Location> open) {
    Registration frames =
        console.addLinkPattern(
            JVM_FRAME,
            match ->
                open.accept(
                    new Location(
                        folders(match.group(1)) + match.group(2),
                        Integer.parseInt(match.group(3)))));
    Registration messages = link(console, JAVAC_MESSAGE, open);
    return () -> {
      frames.close();
      messages.close();
    };
  }

  /**
   * Links the frames of Python's tracebacks, except those with no file, such as {@code <stdin>}.
   */
  public static Registration linkPython(Console console, Consumer<Location> open) {
    return link(console, PYTHON_FRAME, open);
  }

  private static Registration link(Console console, Pattern pattern, Consumer<Location> open) {
    return console.addLinkPattern(
        pattern,
        match -> open.accept(new Location(match.group(1), Integer.parseInt(match.group(2)))));
  }

  /** Turns {@code com.example.Main.run} into {@code com/example/}. */
  private static String folders(String method) {
    int classStart = method.lastIndexOf('.', method.lastIndexOf('.') - 1) + 1;
    return method.substring(0, classStart).replace('.', '/');
  }
}
