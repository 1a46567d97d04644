package org.twinline.repl.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.repl.internal.run.StandardStreams;

/** The parts of a running REPL that a language works with. */
public record ReplContext(
    Readline readline,
    ReplOutput output,
    ReplInput input,
    Supervisor supervisor,
    SlashCommands commands) {
  static ReplContext on(Readline readline) {
    var output = new ReplOutput(readline);
    var input = new ReplInput(readline, output);
    return new ReplContext(
        readline,
        output,
        input,
        new Supervisor(readline.terminal(), output, input),
        new SlashCommands());
  }

  /** Returns the streams for the user's code, which call {@code checkpoint} when they are used. */
  public StandardStreams streams(Runnable checkpoint) {
    return new StandardStreams(
        input.stream(checkpoint), output.out(checkpoint), output.err(checkpoint));
  }

  /** Returns the file that the user means by a name. */
  public Path file(String name) {
    Environment environment = readline.editor().environment();
    try {
      return environment.workingDirectory().resolve(environment.expandTilde(name)).normalize();
    } catch (InvalidPathException impossible) {
      throw new ReplException("No file can be named " + name);
    }
  }

  /** Returns the text of a file in UTF-8. */
  public static String read(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not an ordinary file");
      }
      return Files.readString(file).replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
    } catch (IOException problem) {
      throw new ReplException("Cannot open " + file, problem);
    }
  }
}
