package org.twinline.repl.internal.java;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.Snippet;
import org.twinline.readline.completion.Completer;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplException;
import org.twinline.repl.internal.SlashCommands;

/** The commands that read and write files of snippets, and that extend the class path. */
final class FileCommands {
  private static final Pattern OVERWRITE = Pattern.compile("-f\\s+");

  private final ReplContext context;
  private final JavaSession session;
  private final Set<Path> saved = new HashSet<>();
  private final Set<Path> beingOpened = new HashSet<>();

  FileCommands(ReplContext context, JavaSession session) {
    this.context = context;
    this.session = session;
  }

  void addTo(SlashCommands commands) {
    Completer files = Completer.plainFiles();
    commands.add("/open", "FILE", "Runs a file of snippets and commands", files, this::open);
    commands.add(
        "/save", "[-f] FILE", "Writes the snippets to a file; -f replaces it", files, this::save);
    commands.add(
        "/classpath",
        "[PATH]",
        "Adds jars and folders, or shows those added",
        files,
        this::classPath);
  }

  private void open(String name) {
    Path file = context.file(name);
    String text = ReplContext.read(file);
    if (!beingOpened.add(file)) {
      throw new ReplException(file + " opens itself");
    }
    try {
      run(file, text.lines().toList());
    } finally {
      beingOpened.remove(file);
    }
    context.output().note("Opened " + file);
  }

  /** Runs each entry as if it had been typed, up to the first that fails. */
  private void run(Path file, List<String> lines) {
    int first = 0;
    for (int last = 0; last < lines.size(); last++) {
      String entry = String.join("\n", lines.subList(first, last + 1));
      if (context.commands().isCommand(entry)) {
        context.commands().run(entry.strip());
      } else if (last + 1 < lines.size() && continuesStatement(lines.get(last + 1))) {
        continue;
      } else {
        Snippets snippets = session.split(entry);
        if (!snippets.unfinished().isEmpty()) {
          continue;
        } else if (!snippets.complete().stream().allMatch(each -> session.evaluate(each, false))) {
          throw new ReplException(file + ":" + (first + 1) + ": the rest of the file was not run");
        }
      }
      first = last + 1;
    }
    if (first < lines.size()) {
      throw new ReplException(file + ":" + (first + 1) + ": this snippet is unfinished");
    }
  }

  /** Returns whether a line can only continue the one before, though that one looked complete. */
  private static boolean continuesStatement(String line) {
    return line.matches("\\s*(?:[.?:]|&&|\\|\\||[-+*]\\s|(?:else|catch|finally)\\b).*");
  }

  private void save(String argument) {
    Matcher flag = OVERWRITE.matcher(argument);
    boolean replace = flag.lookingAt();
    Path file = context.file(replace ? argument.substring(flag.end()) : argument);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new ReplException("Cannot save " + file + ": it is not an ordinary file");
    } else if (Files.exists(file) && !replace && !saved.contains(file)) {
      throw new ReplException(file + " exists. To replace it: /save -f " + argument);
    }
    List<Snippet> snippets = session.snippets();
    try {
      write(file, (SnippetCommands.source(snippets) + "\n").getBytes(UTF_8));
    } catch (IOException problem) {
      throw new ReplException("Cannot save " + file, problem);
    }
    saved.add(file);
    int count = snippets.size();
    context
        .output()
        .note("Saved " + count + (count == 1 ? " snippet in " : " snippets in ") + file);
  }

  /** Writes a file so that a failure leaves what it held before. */
  private static void write(Path file, byte[] content) throws IOException {
    if (!Files.exists(file)) {
      Files.write(file, content);
      return;
    }
    Path target = file.toRealPath();
    Path copy = Files.createTempFile(target.getParent(), ".twinline-", ".tmp");
    try {
      Files.copy(
          target, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
      Files.move(Files.write(copy, content), target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void classPath(String path) {
    if (!path.isEmpty()) {
      session.addToClassPath(
          Arrays.stream(path.split(File.pathSeparator, -1)).flatMap(this::entries).toList());
    }
    List<Path> all = session.classPath();
    all.forEach(entry -> context.output().line(entry.toString()));
    if (all.isEmpty()) {
      context.output().note("Nothing has been added to the application's own classes.");
    }
  }

  /** As for {@code java}, a star after a folder stands for its jars. */
  private Stream<Path> entries(String entry) {
    boolean allJars = entry.endsWith("*");
    Path file = context.file(allJars ? entry.substring(0, entry.length() - 1) : entry);
    try {
      if (!allJars) {
        return Stream.of(checked(file));
      }
      List<Path> jars = new ArrayList<>();
      try (var listing = Files.newDirectoryStream(file, "*.{jar,JAR}")) {
        for (Path jar : listing) {
          jars.add(checked(jar));
        }
      }
      return jars.stream().sorted();
    } catch (IOException problem) {
      throw new ReplException("Cannot add " + file, problem);
    }
  }

  /** A damaged jar would make every later compilation fail. */
  private static Path checked(Path entry) throws IOException {
    if (Files.isRegularFile(entry)) {
      new JarFile(entry.toFile()).close();
    } else if (!Files.isDirectory(entry)) {
      throw new NoSuchFileException(entry.toString());
    }
    return entry;
  }
}
