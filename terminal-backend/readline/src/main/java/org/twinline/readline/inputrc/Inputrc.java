package org.twinline.readline.inputrc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.twinline.readline.Environment;
import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.internal.inputrc.FileNames;
import org.twinline.readline.internal.inputrc.InputrcParser;
import org.twinline.readline.internal.inputrc.InputrcTarget;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Settings;

/**
 * Applies init files to an editor's keymaps and settings. It never throws on bad input and never
 * prints: problems come back as diagnostics, and the lines after a bad one still apply.
 */
public final class Inputrc {
  /** The most files that may be open through {@code $include} at once, the first included. */
  public static final int MAX_INCLUDE_DEPTH = 16;

  /** The most {@code $include} lines that one reading follows. */
  public static final int MAX_INCLUDES = 256;

  private final InputrcTarget target;

  /**
   * Creates a reader.
   *
   * @param keymaps receives the bindings
   * @param settings receives the variables
   * @param environment resolves the names of included files
   * @param application what {@code $if name} tests
   * @param terminalType what {@code $if term=} tests
   * @param commandNames the commands that can be bound; consulted anew at each reading
   */
  public Inputrc(
      Keymaps keymaps,
      Settings settings,
      Environment environment,
      String application,
      String terminalType,
      Set<String> commandNames) {
    target =
        new InputrcTarget(keymaps, settings, environment, application, terminalType, commandNames);
  }

  /**
   * Finds the user's init file: the one that {@code INPUTRC} names, whether or not it exists, or
   * else the first readable one of {@code ~/.inputrc} and {@code /etc/inputrc}.
   */
  public static Optional<Path> locate(Environment environment) {
    String named = environment.variable("INPUTRC");
    if (named != null) {
      try {
        String name = PathSyntax.of(environment.home()).inVariable(named);
        return Optional.of(FileNames.resolve(name, environment));
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }
    for (String name : List.of("~/.inputrc", "/etc/inputrc")) {
      Path file = FileNames.resolve(name, environment);
      if (Files.isReadable(file) && !Files.isDirectory(file)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** Applies a file. Afterwards the {@code keymap} variable is the editing mode's again. */
  public List<Diagnostic> read(Path file) {
    var parser = new InputrcParser(target);
    parser.file(file);
    target.selectKeymapOfMode();
    return parser.diagnostics();
  }

  /**
   * Applies text as if it were a file.
   *
   * @param sourceName stands for the file in diagnostics and in the origins of bindings
   */
  public List<Diagnostic> parse(String text, String sourceName) {
    List<Diagnostic> diagnostics = parseLine(text, sourceName);
    target.selectKeymapOfMode();
    return diagnostics;
  }

  /** Like {@link #parse}, except that a {@code set keymap} stays in force for the next call. */
  public List<Diagnostic> parseLine(String line, String sourceName) {
    var parser = new InputrcParser(target);
    parser.text(InputrcText.of(line, UTF_8).text(), sourceName);
    return parser.diagnostics();
  }
}
