package org.twinline.demo.apps.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.twinline.demo.Failure;

/** The commands that change files. None destroys anything unasked, and none follows a link. */
final class ChangeCommands {
  /** Puts a file or folder at a path that is free. */
  private interface Transfer {
    void run(Path from, Path to) throws IOException;
  }

  private final UserDialog user;

  ChangeCommands(UserDialog user) {
    this.user = user;
  }

  void makeFolders(List<Path> folders) throws IOException {
    for (Path folder : folders) {
      if (Files.exists(folder, NOFOLLOW_LINKS)) {
        throw new Failure(folder + ": Already exists");
      }
      Files.createDirectories(folder);
    }
  }

  void delete(List<Path> paths, Path here) throws IOException {
    for (Path path : existing(paths)) {
      if (here.toRealPath().startsWith(path)) {
        throw new Failure(path + ": Holds the working folder");
      }
      List<Path> tree = tree(path);
      int inside = tree.size() - 1;
      String contents = " and the " + inside + (inside == 1 ? " entry" : " entries") + " in it";
      if (user.confirms("Delete " + path + (inside > 0 ? contents : "") + "?")) {
        // Only what was counted goes, so a folder that gained a file meanwhile stays.
        for (int i = inside; i >= 0; i--) {
          user.checkInterrupt();
          Files.delete(tree.get(i));
        }
      }
    }
  }

  void copy(List<Path> paths) throws IOException {
    transfer(paths, this::copyTree, ChangeCommands::copyOver);
  }

  void move(List<Path> paths) throws IOException {
    transfer(paths, Files::move, ChangeCommands::moveOver);
  }

  private void transfer(List<Path> paths, Transfer toFreePath, Transfer overFile)
      throws IOException {
    Path destination = paths.get(paths.size() - 1);
    List<Path> sources = existing(paths.subList(0, paths.size() - 1));
    boolean intoFolder = Files.isDirectory(destination);
    if (sources.size() > 1 && !intoFolder) {
      throw new NotDirectoryException(destination.toString());
    }
    for (Path from : sources) {
      Path name = Objects.requireNonNullElse(from.getFileName(), from);
      Path to = located(intoFolder ? destination.resolve(name) : destination);
      if (to.startsWith(from)) {
        throw new Failure(from + ": Cannot go onto or into itself");
      } else if (!Files.exists(to, NOFOLLOW_LINKS)) {
        toFreePath.run(from, to);
      } else if (Files.isDirectory(from, NOFOLLOW_LINKS) || Files.isDirectory(to, NOFOLLOW_LINKS)) {
        throw new Failure(to + ": Already exists, and only a file can replace a file");
      } else if (user.confirms("Replace " + to + "?")) {
        overFile.run(from, to);
      }
    }
  }

  private void copyTree(Path from, Path to) throws IOException {
    for (Path entry : tree(from)) {
      user.checkInterrupt();
      Files.copy(entry, to.resolve(from.relativize(entry)), NOFOLLOW_LINKS);
    }
  }

  /** Copies beside the old file first, so that a copy which fails leaves it whole. */
  private static void copyOver(Path from, Path to) throws IOException {
    Path draft = to.resolveSibling(".twinline-" + UUID.randomUUID());
    try {
      Files.copy(from, draft, NOFOLLOW_LINKS);
      Files.move(draft, to, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void moveOver(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherDevice) {
      copyOver(from, to);
      Files.delete(from);
    }
  }

  /** Returns a path and all below it, each folder before its contents. */
  private List<Path> tree(Path top) throws IOException {
    List<Path> tree = new ArrayList<>();
    try (Stream<Path> entries = Files.walk(top)) {
      entries.forEach(
          entry -> {
            user.checkInterrupt();
            tree.add(entry);
          });
    }
    return tree;
  }

  /** Checks every path before anything is done to the first. */
  private static List<Path> existing(List<Path> paths) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path path : paths) {
      if (!Files.exists(path, NOFOLLOW_LINKS)) {
        throw new NoSuchFileException(path.toString());
      }
      found.add(located(path));
    }
    return found;
  }

  /** Returns where a path really is, with every link resolved but the one that it names. */
  private static Path located(Path path) throws IOException {
    Path parent = path.getParent();
    Path name = path.getFileName();
    return parent == null || name == null ? path : parent.toRealPath().resolve(name).normalize();
  }
}
