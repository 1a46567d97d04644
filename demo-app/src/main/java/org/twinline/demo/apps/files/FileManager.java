package org.twinline.demo.apps.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinline.demo.Failure;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** A small file manager: reads commands until the input ends. */
public final class FileManager {
  /** What a command does with the paths that follow its name. */
  private interface Action {
    void run(List<Path> paths) throws IOException;
  }

  private record Command(String usage, int least, int most, String description, Action action) {}

  private static final int ANY = Integer.MAX_VALUE;

  private final Map<String, Command> commands = new LinkedHashMap<>();
  private final Readline readline;
  private final UserDialog user;
  private boolean done;

  private FileManager(Readline readline) {
    this.readline = readline;
    user = new UserDialog(readline);
    var views = new ViewCommands(user);
    var changes = new ChangeCommands(user);
    define("ls [PATH...]", 0, ANY, "Lists folders", paths -> views.list(orElse(paths, here())));
    define("cd [FOLDER]", 0, 1, "Goes to a folder, or home", this::changeFolder);
    define("pwd", 0, 0, "Shows the working folder", paths -> user.tell(here().toString()));
    define("cat FILE...", 1, ANY, "Shows text files", views::show);
    define("mkdir FOLDER...", 1, ANY, "Makes folders", changes::makeFolders);
    define("cp FROM... TO", 2, ANY, "Copies, and asks before replacing", changes::copy);
    define("mv FROM... TO", 2, ANY, "Moves or renames, and asks before replacing", changes::move);
    define("rm PATH...", 1, ANY, "Deletes, after asking", paths -> changes.delete(paths, here()));
    define("help", 0, 0, "Shows the commands", paths -> help());
    define("exit", 0, 0, "Leaves", paths -> done = true);
  }

  /** Runs until {@code exit} or the end of the input. */
  public static void run(Readline readline) {
    new FileManager(readline).loop();
  }

  private void define(String usage, int least, int most, String description, Action action) {
    commands.put(usage.split(" ", 2)[0], new Command(usage, least, most, description, action));
  }

  private void loop() {
    // The user's inputrc is read later, and so has the last word.
    Settings settings = readline.editor().settings();
    settings.set(Setting.SHOW_ALL_IF_AMBIGUOUS, true);
    settings.set(Setting.MATCH_HIDDEN_FILES, false);
    Completer completer = this::complete;
    readline.editor().setCompleter(completer.withSyntax(Arguments.SYNTAX));
    if (readline.terminal().isInteractive()) {
      user.tell("Tab completes commands and paths, and help lists the commands.");
    }
    for (String line; !done && (line = readline.readLine(prompt())) != null; ) {
      user.startCommand();
      try {
        execute(Arguments.split(line, environment().home()));
      } catch (IOException problem) {
        user.tell(Failure.describe(problem));
      } catch (UncheckedIOException problem) {
        user.tell(Failure.describe(Objects.requireNonNull(problem.getCause())));
      } catch (Failure | InvalidPathException problem) {
        user.tell(String.valueOf(problem.getMessage()));
      } finally {
        user.endCommand();
      }
    }
  }

  private String prompt() {
    Path home = environment().home();
    Path shown = here().startsWith(home) ? Path.of("~").resolve(home.relativize(here())) : here();
    return Failure.oneLine(shown.toString()) + "> ";
  }

  private void execute(List<String> words) throws IOException {
    if (words.isEmpty() || words.get(0).startsWith("#")) {
      return;
    }
    Command command = commands.get(words.get(0));
    List<String> names = words.subList(1, words.size());
    if (command == null) {
      throw new Failure("There is no command " + words.get(0) + ". Try help.");
    }
    if (names.size() < command.least() || names.size() > command.most()) {
      throw new Failure("Usage: " + command.usage());
    }
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(resolve(name));
    }
    command.action().run(paths);
  }

  private Path resolve(String name) {
    Path path = here().resolve(name);
    if (name.isEmpty()) {
      throw new Failure("A name cannot be empty.");
    }
    if (name.startsWith("-") && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new Failure("Commands take no options. For a file named " + name + ", type ./" + name);
    }
    return path;
  }

  private void complete(Completion completion) {
    String before = completion.editor().line().subSequence(0, completion.start()).toString();
    String name = before.strip().split("\\s", 2)[0];
    Command command = commands.get(name);
    if (name.isEmpty()) {
      commands.forEach((word, entry) -> completion.addMatching(Map.of(word, entry.description())));
    } else if (command != null && command.most() > 0) {
      boolean foldersOnly = name.equals("cd") || name.equals("mkdir");
      Completer.files()
          .filter(file -> !foldersOnly || Files.isDirectory(file))
          .complete(completion, completion.word());
    }
  }

  private void changeFolder(List<Path> paths) throws IOException {
    Path folder = orElse(paths, environment().home()).get(0).toRealPath();
    if (!Files.isDirectory(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    readline.editor().setEnvironment(environment().withWorkingDirectory(folder));
  }

  private void help() {
    for (Command command : commands.values()) {
      user.tell(String.format("  %-16s %s", command.usage(), command.description()));
    }
    user.tell("Quote names as in a shell: my\\ file, 'my file' or \"my file\".");
  }

  private static List<Path> orElse(List<Path> paths, Path fallback) {
    return paths.isEmpty() ? List.of(fallback) : paths;
  }

  private Environment environment() {
    return readline.editor().environment();
  }

  private Path here() {
    return environment().workingDirectory();
  }
}
