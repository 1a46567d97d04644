package org.twinline.demo.apps.files;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.twinline.demo.Failure;

/** The commands that only look. */
final class ViewCommands {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final UserDialog user;

  ViewCommands(UserDialog user) {
    this.user = user;
  }

  void list(List<Path> paths) throws IOException {
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        user.tell(row(path));
        continue;
      }
      if (paths.size() > 1) {
        user.tell(path + ":");
      }
      try (Stream<Path> entries = Files.list(path)) {
        for (Path entry : entries.sorted().toList()) {
          user.checkInterrupt();
          user.tell(row(entry));
        }
      }
    }
  }

  private static String row(Path file) throws IOException {
    BasicFileAttributes facts =
        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    String suffix = facts.isSymbolicLink() ? " -> " + Files.readSymbolicLink(file) : "";
    return String.format(
        Locale.ROOT,
        "%11s  %s  %s%s",
        facts.isRegularFile() ? String.format(Locale.ROOT, "%,d", facts.size()) : "",
        TIME.format(facts.lastModifiedTime().toInstant()),
        file.getFileName(),
        facts.isDirectory() ? "/" : suffix);
  }

  void show(List<Path> files) throws IOException {
    for (Path file : files) {
      // Reading a pipe or a device might never end.
      if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
        throw new Failure(file + ": Not a regular file");
      }
      try (Reader reader =
          new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
        show(file, reader);
      }
    }
  }

  private void show(Path file, Reader reader) throws IOException {
    var buffer = new char[8192];
    String text = "\n";
    for (int length; (length = reader.read(buffer)) > 0; ) {
      user.checkInterrupt();
      text = new String(buffer, 0, length);
      if (text.indexOf('\0') >= 0) {
        throw new Failure(file + ": Not a text file");
      }
      user.print(text);
    }
    if (!text.endsWith("\n")) {
      user.print("\n");
    }
  }
}
