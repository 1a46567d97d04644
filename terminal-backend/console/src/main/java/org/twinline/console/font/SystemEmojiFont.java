package org.twinline.console.font;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinline.console.device.Background;

/** Finds the system's emoji font, once and off the UI thread. */
public final class SystemEmojiFont {
  /** Names the file to use instead. If it is empty, emoji are monochrome. */
  static final String PROPERTY = "twinline.emojiFont";

  private static final Pattern NAME =
      Pattern.compile("(?i).*(emoji|joypixels|openmoji).*\\.(ttf|ttc|otf)");
  private static final int MAX_FOLDER_DEPTH = 5;

  private static final class Search {
    static final CompletableFuture<Optional<EmojiFont>> RESULT =
        CompletableFuture.supplyAsync(
            () -> find(System.getProperties(), System.getenv()),
            task -> Background.start("twinline-emoji-font", task));
  }

  private SystemEmojiFont() {}

  /** Starts the search if it has not been started, and returns its result. */
  public static CompletableFuture<Optional<EmojiFont>> search() {
    return Search.RESULT;
  }

  static Optional<EmojiFont> find(Properties properties, Map<String, String> environment) {
    String chosen = properties.getProperty(PROPERTY);
    if (chosen != null) {
      Optional<EmojiFont> font = chosen.isEmpty() ? Optional.empty() : open(chosen);
      if (font.isEmpty() && !chosen.isEmpty()) {
        System.getLogger(SystemEmojiFont.class.getName())
            .log(
                System.Logger.Level.WARNING,
                PROPERTY + " names no readable font of colour emoji: " + chosen);
      }
      return font;
    }
    return candidates(properties, environment).flatMap(file -> open(file).stream()).findFirst();
  }

  private static Stream<String> candidates(Properties properties, Map<String, String> environment) {
    String system = properties.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      return Stream.of(
          environment.getOrDefault("SystemRoot", "C:/Windows") + "/Fonts/seguiemj.ttf");
    } else if (system.startsWith("mac")) {
      return Stream.of("/System/Library/Fonts/Apple Color Emoji.ttc");
    }
    String home = properties.getProperty("user.home", "");
    List<String> folders = new ArrayList<>();
    folders.add(environment.getOrDefault("XDG_DATA_HOME", home + "/.local/share") + "/fonts");
    folders.add(home + "/.fonts");
    String shared = environment.getOrDefault("XDG_DATA_DIRS", "") + ":/usr/local/share:/usr/share";
    Stream.of(shared.split(":", -1))
        .filter(data -> !data.isEmpty())
        .forEach(data -> folders.add(data + "/fonts"));
    // Where a Flatpak application sees the system's fonts.
    folders.add("/run/host/fonts");
    return folders.stream().distinct().flatMap(folder -> emojiFiles(folder).stream());
  }

  /** Noto's come first, because they have the most emoji. */
  private static List<String> emojiFiles(String folder) {
    return files(new File(folder), MAX_FOLDER_DEPTH)
        .map(File::getPath)
        .filter(file -> NAME.matcher(file.substring(new File(folder).getPath().length())).matches())
        .sorted(
            Comparator.comparing((String file) -> !file.contains("Noto"))
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /** Unlike {@code Files.walk}, this goes on past a folder that cannot be read. */
  private static Stream<File> files(File start, int depth) {
    if (start.isFile()) {
      return Stream.of(start);
    }
    File[] children = depth == 0 ? null : start.listFiles();
    return children == null
        ? Stream.empty()
        : Stream.of(children).flatMap(child -> files(child, depth - 1));
  }

  /**
   * Maps the file, which may have hundreds of megabytes, and loads the decoders by drawing once.
   */
  private static Optional<EmojiFont> open(String file) {
    try (var channel = FileChannel.open(Path.of(file))) {
      long size = Math.min(channel.size(), Integer.MAX_VALUE);
      return EmojiFont.read(channel.map(FileChannel.MapMode.READ_ONLY, 0, size))
          .filter(font -> font.draw("\ud83d\ude00", 16, 16, 16).isPresent());
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }
}
