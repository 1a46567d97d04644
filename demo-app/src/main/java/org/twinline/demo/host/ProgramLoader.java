package org.twinline.demo.host;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads a hosted program. It sees the JDK and its own class path, but none of the libraries that
 * the command line uses. Twinline's JLine module is loaded anew here, against the program's JLine.
 */
final class ProgramLoader extends URLClassLoader {
  private static final String TWINLINE = "org.twinline.";
  private static final String JLINE_MODULE = "org.twinline.jline.";

  static {
    registerAsParallelCapable();
  }

  private final Set<String> modulePackages =
      ModuleLayer.boot().modules().stream()
          .filter(ProgramLoader::isPartOfThePlatform)
          .flatMap(module -> module.getPackages().stream())
          .collect(Collectors.toSet());

  private ProgramLoader(URL[] entries) {
    // Some of the JDK's services, such as the compiler, are found only through this parent.
    super(entries, ProgramLoader.class.getClassLoader());
  }

  static ProgramLoader of(List<Path> entries) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
    }
    return new ProgramLoader(urls.toArray(URL[]::new));
  }

  /** Splits a class path, and replaces each {@code folder/*} by the jars in it. */
  static List<Path> entries(String classPath) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!entry.equals("*") && !entry.endsWith("/*") && !entry.endsWith(File.separator + "*")) {
        entries.add(Path.of(entry).toAbsolutePath());
        continue;
      }
      Path folder = Path.of(entry.substring(0, entry.length() - 1)).toAbsolutePath();
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          files
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
              .sorted()
              .forEach(entries::add);
        }
      }
    }
    return entries;
  }

  /** JavaFX counts, because a JVM can start only one. */
  private static boolean isPartOfThePlatform(Module module) {
    return Stream.of("java.", "jdk.", "javafx.").anyMatch(module.getName()::startsWith);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      } else if (name.startsWith(JLINE_MODULE)) {
        return defineAnew(name);
      }
      boolean shared =
          name.startsWith(TWINLINE)
              || modulePackages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
      return shared ? super.loadClass(name, resolve) : findClass(name);
    }
  }

  private Class<?> defineAnew(String name) throws ClassNotFoundException {
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        return findClass(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException problem) {
      throw new ClassNotFoundException(name, problem);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : ClassLoader.getPlatformClassLoader().getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    Enumeration<URL> own = findResources(name);
    return own.hasMoreElements() ? own : ClassLoader.getPlatformClassLoader().getResources(name);
  }
}
