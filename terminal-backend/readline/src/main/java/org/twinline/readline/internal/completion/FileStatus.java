package org.twinline.readline.internal.completion;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A file's type and permission bits. A link is not followed. */
record FileStatus(Type type, int mode, int links) {
  private static final int TYPE_BITS = 0170000;
  private static final int EXECUTE = 0111;
  private static final int OTHERS_WRITE = 02;
  private static final int STICKY = 01000;
  private static final int SET_GROUP = 02000;
  private static final int SET_USER = 04000;

  /** Each with its bits in a POSIX mode, its key in LS_COLORS and its visible mark. */
  enum Type {
    MISSING(0, "mi", ""),
    PIPE(0010000, "pi", "|"),
    CHARACTER_DEVICE(0020000, "cd", "%"),
    FOLDER(0040000, "di", "/"),
    BLOCK_DEVICE(0060000, "bd", "#"),
    REGULAR(0100000, "fi", ""),
    LINK(0120000, "ln", "@"),
    SOCKET(0140000, "so", "=");

    private final int bits;
    private final String colorKey;
    private final String mark;

    Type(int bits, String colorKey, String mark) {
      this.bits = bits;
      this.colorKey = colorKey;
      this.mark = mark;
    }
  }

  static FileStatus of(Path file) {
    try {
      if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
        return portable(file);
      }
      Map<String, Object> unix =
          Files.readAttributes(file, "unix:mode,nlink", LinkOption.NOFOLLOW_LINKS);
      int mode = (Integer) unix.getOrDefault("mode", 0);
      Type type =
          Stream.of(Type.values())
              .filter(each -> each.bits == (mode & TYPE_BITS))
              .findFirst()
              .orElse(Type.REGULAR);
      return new FileStatus(type, mode, (Integer) unix.getOrDefault("nlink", 1));
    } catch (IOException missing) {
      return new FileStatus(Type.MISSING, 0, 0);
    }
  }

  private static FileStatus portable(Path file) throws IOException {
    var basic = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    Type plain = basic.isDirectory() ? Type.FOLDER : Type.REGULAR;
    return new FileStatus(basic.isSymbolicLink() ? Type.LINK : plain, 0, 1);
  }

  String mark() {
    return type == Type.REGULAR && has(EXECUTE) ? "*" : type.mark;
  }

  /** Returns the first key in LS_COLORS that describes the file and that has a colour. */
  String colorKey(Predicate<String> colored) {
    List<String> keys = new ArrayList<>();
    if (type == Type.REGULAR) {
      keys.add(has(SET_USER) ? "su" : "");
      keys.add(has(SET_GROUP) ? "sg" : "");
      keys.add(has(EXECUTE) ? "ex" : "");
      keys.add(links > 1 ? "mh" : "");
    } else if (type == Type.FOLDER) {
      keys.add(has(STICKY) && has(OTHERS_WRITE) ? "tw" : "");
      keys.add(has(OTHERS_WRITE) ? "ow" : "");
      keys.add(has(STICKY) ? "st" : "");
    }
    return keys.stream().filter(colored).findFirst().orElse(type.colorKey);
  }

  private boolean has(int bits) {
    return (mode & bits) != 0;
  }
}
