package org.twinline.jline.internal.compat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * The version of a JLine jar, from its Maven metadata. A repackaged JLine that has lost its
 * metadata passes every check.
 */
public record JLineVersion(int major, int minor, String text) {
  private static final Pattern NUMBERS = Pattern.compile("(\\d{1,6})\\.(\\d{1,6}).*");
  private static final String TERMINAL = "org/jline/terminal/Terminal.class";
  private static final String READER = "org/jline/reader/LineReader.class";

  /** Throws an {@link IllegalStateException} if JLine is too old. */
  public static void check() {
    JLineVersion terminal = find(TERMINAL, "jline-terminal");
    if (terminal != null && terminal.major == 3 && terminal.minor < 21) {
      throw new IllegalStateException(
          "Twinline needs JLine 3.21 or later, and this program has JLine " + terminal.text);
    }
  }

  /** Also throws if {@code jline-reader} is missing, or is from another major version. */
  public static void checkReader() {
    check();
    if (locate(READER) == null) {
      throw new IllegalStateException(
          "A LineReader needs org.jline:jline-reader, which is missing");
    }
    JLineVersion terminal = find(TERMINAL, "jline-terminal");
    JLineVersion reader = find(READER, "jline-reader");
    if (terminal != null && reader != null && terminal.major != reader.major) {
      throw new IllegalStateException(
          "jline-reader %s cannot run on jline-terminal %s: exclude org.jline:* from twinline-jline"
              .formatted(reader.text, terminal.text));
    }
  }

  private static @Nullable URL locate(String classFile) {
    return Terminal.class.getClassLoader().getResource(classFile);
  }

  /** Looks in the jar that holds a class, which is either JLine's one artifact or its bundle. */
  private static @Nullable JLineVersion find(String classFile, String artifact) {
    URL found = locate(classFile);
    if (found == null || !found.toString().endsWith(classFile)) {
      return null;
    }
    String root = found.toString().substring(0, found.toString().length() - classFile.length());
    for (String name : List.of(artifact, "jline")) {
      Matcher version =
          NUMBERS.matcher(read(root + "META-INF/maven/org.jline/" + name + "/pom.properties"));
      if (version.matches()) {
        return new JLineVersion(
            Integer.parseInt(version.group(1)),
            Integer.parseInt(version.group(2)),
            version.group());
      }
    }
    return null;
  }

  private static String read(String address) {
    try (InputStream in = URI.create(address).toURL().openStream()) {
      var properties = new Properties();
      properties.load(in);
      return properties.getProperty("version", "");
    } catch (IOException | IllegalArgumentException missing) {
      return "";
    }
  }
}
