package org.twinline.repl.internal.java;

import java.io.File;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the application's classes, so that snippets can be compiled against them. */
final class ApplicationClasses {
  private ApplicationClasses() {}

  /** Returns the application's loader, and then those of the bound objects. */
  static List<ClassLoader> loaders(JavaOptions options) {
    return Stream.concat(
            Stream.of(options.loader()),
            boundClasses(options).flatMap(type -> Stream.ofNullable(type.getClassLoader())))
        .distinct()
        .toList();
  }

  /** Returns the jars and folders of the class path, the modules and the loaders. */
  static List<Path> locations(JavaOptions options) {
    Set<Path> found = new LinkedHashSet<>();
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        found.add(Path.of(entry).toAbsolutePath());
      }
    }
    Stream.concat(
            Stream.of(ModuleLayer.boot()),
            boundClasses(options).flatMap(type -> Stream.ofNullable(type.getModule().getLayer())))
        .flatMap(layer -> layer.configuration().modules().stream())
        .flatMap(module -> module.reference().location().stream())
        .forEach(location -> file(location.toString()).ifPresent(found::add));
    for (ClassLoader first : loaders(options)) {
      for (ClassLoader loader = first; loader != null; loader = loader.getParent()) {
        if (loader instanceof URLClassLoader listing) {
          Arrays.stream(listing.getURLs())
              .forEach(url -> file(url.toString()).ifPresent(found::add));
        }
      }
    }
    boundClasses(options)
        .flatMap(type -> Stream.ofNullable(type.getProtectionDomain().getCodeSource()))
        .forEach(source -> file(String.valueOf(source.getLocation())).ifPresent(found::add));
    // A program that runs from source has its source file as the location of its classes.
    return found.stream()
        .filter(path -> Files.exists(path) && !path.toString().endsWith(".java"))
        .toList();
  }

  private static Stream<Class<?>> boundClasses(JavaOptions options) {
    return options.bound().stream()
        .flatMap(bound -> Stream.ofNullable(bound.value()))
        .map(Object::getClass);
  }

  private static Optional<Path> file(String location) {
    try {
      return location.startsWith("file:")
          ? Optional.of(Path.of(URI.create(location.replace(" ", "%20"))))
          : Optional.empty();
    } catch (IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }
}
