package org.twinline.demo.studio;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.twinline.demo.Failure;
import org.twinline.readline.Environment;

/**
 * What the studio keeps between runs, as Java properties in UTF-8. A save changes only its own
 * entries, so that two studios keep each other's scores, and it replaces the file in one step.
 */
final class StudioMemory {
  private static final String VERSION = "1";
  private static final String BEST = "best.";
  private static final int MAX_BYTES = 1 << 22;

  private final Path file;
  private final Consumer<String> onProblem;
  private final AtomicBoolean reported = new AtomicBoolean();
  private final Properties atStart = new Properties();
  private CompletableFuture<Void> saves = CompletableFuture.completedFuture(null);

  /** Reads the file. {@code onProblem} hears of the first failure only, on any thread. */
  StudioMemory(Path file, Consumer<String> onProblem) {
    this.file = file;
    this.onProblem = onProblem;
    try {
      atStart.putAll(read());
    } catch (IOException problem) {
      report(problem);
    }
  }

  /** Returns the file in the folder where a platform keeps an application's state. */
  static Path locate(String osName, Environment environment) {
    Path home = environment.home();
    Path folder;
    if (osName.startsWith("Windows")) {
      folder =
          named(environment, "APPDATA").orElse(home.resolve("AppData/Roaming")).resolve("Twinline");
    } else if (osName.startsWith("Mac")) {
      folder = home.resolve("Library/Application Support/Twinline");
    } else {
      folder =
          named(environment, "XDG_STATE_HOME")
              .orElse(home.resolve(".local/state"))
              .resolve("twinline");
    }
    return folder.resolve("studio.properties");
  }

  private static Optional<Path> named(Environment environment, String variable) {
    return Optional.ofNullable(environment.variable(variable))
        .map(Path::of)
        .filter(Path::isAbsolute);
  }

  /** Returns an entry as it was at the start. */
  Optional<String> get(String name) {
    return Optional.ofNullable(atStart.getProperty(name));
  }

  Optional<Integer> getNumber(String name) {
    return number(atStart, name);
  }

  private static Optional<Integer> number(Properties entries, String name) {
    return Optional.ofNullable(entries.getProperty(name))
        .filter(value -> value.matches("-?\\d{1,9}"))
        .map(Integer::valueOf);
  }

  Map<String, Integer> bestScores() {
    Map<String, Integer> scores = new HashMap<>();
    for (String name : atStart.stringPropertyNames()) {
      if (name.startsWith(BEST)) {
        getNumber(name).ifPresent(score -> scores.put(name.substring(BEST.length()), score));
      }
    }
    return scores;
  }

  void save(Map<String, String> entries) {
    change(stored -> stored.putAll(entries));
  }

  void saveScore(String lesson, int score) {
    change(
        stored -> {
          int best = Math.min(score, number(stored, BEST + lesson).orElse(score));
          stored.setProperty(BEST + lesson, String.valueOf(best));
        });
  }

  /** Waits until all that was saved is on the disk. */
  void flush() {
    saves.join();
  }

  private void change(Consumer<Properties> change) {
    saves =
        saves.thenRunAsync(
            () -> {
              try {
                Properties stored = read();
                change.accept(stored);
                write(stored);
              } catch (IOException problem) {
                report(problem);
              }
            });
  }

  /** Refuses a file that it does not understand, which is then never replaced. */
  private Properties read() throws IOException {
    var stored = new Properties();
    if (!Files.exists(file)) {
      stored.setProperty("version", VERSION);
      return stored;
    } else if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
      throw new IOException("it is not the studio's file");
    }
    try {
      stored.load(new StringReader(Files.readString(file)));
    } catch (IllegalArgumentException | CharacterCodingException malformed) {
      throw new IOException("it is damaged", malformed);
    }
    if (!VERSION.equals(stored.getProperty("version"))) {
      throw new IOException("it is not version " + VERSION + " of the format");
    }
    return stored;
  }

  private void write(Properties stored) throws IOException {
    var text = new StringWriter();
    stored.store(text, "What the Twinline studio remembers");
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path folder = Files.createDirectories(Objects.requireNonNull(target.getParent()));
    Path draft = Files.createTempFile(folder, "studio", ".tmp");
    try {
      Files.writeString(draft, text.toString(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void report(IOException problem) {
    if (!reported.getAndSet(true)) {
      onProblem.accept(
          new Failure("The studio cannot keep its settings and scores in " + file, problem)
              .getMessage());
    }
  }
}
