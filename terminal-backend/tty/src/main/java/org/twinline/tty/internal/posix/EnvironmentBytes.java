package org.twinline.tty.internal.posix;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Encodes a child's variables. {@link System#getenv} has replaced the bytes that it could not
 * decode, so a variable that is passed on unchanged gets its original bytes back.
 */
final class EnvironmentBytes {
  private EnvironmentBytes() {}

  /** Returns a {@code name=value} for each variable. */
  static List<byte[]> of(Map<String, String> variables, Charset charset) {
    Map<String, byte[]> originals = originals();
    return variables.entrySet().stream()
        .map(variable -> variable.getKey() + "=" + variable.getValue())
        .map(entry -> originals.getOrDefault(entry, entry.getBytes(charset)))
        .toList();
  }

  /** Only Linux has the file. On macOS, the JVM decodes UTF-8 in every locale. */
  private static Map<String, byte[]> originals() {
    byte[] all;
    try {
      all = Files.readAllBytes(Path.of("/proc/self/environ"));
    } catch (IOException noProcFileSystem) {
      return Map.of();
    }
    Charset decoding = getenvCharset();
    Map<String, byte[]> originals = new HashMap<>();
    for (int start = 0, end = 0; end < all.length; end++) {
      if (all[end] == 0) {
        byte[] entry = Arrays.copyOfRange(all, start, end);
        originals.putIfAbsent(new String(entry, decoding), entry);
        start = end + 1;
      }
    }
    return originals;
  }

  private static Charset getenvCharset() {
    String name = System.getProperty("sun.jnu.encoding");
    return Runtime.version().feature() > 17 && name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : Charset.defaultCharset();
  }
}
