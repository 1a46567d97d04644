package org.twinline.repl.internal.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControl.ClassInstallException;
import jdk.jshell.spi.ExecutionControl.InternalException;

/** Loads snippets' classes into this JVM. Any other class is the application's, if it has one. */
final class SnippetLoader implements LoaderDelegate {
  private final Map<String, byte[]> compiled = new ConcurrentHashMap<>();
  private final Map<String, ClassFingerprint> fingerprints = new ConcurrentHashMap<>();
  private final Map<String, Integer> lineShifts = new ConcurrentHashMap<>();
  private final Classes classes;

  /** Takes the application's loaders: its main one first, then those of the bound objects. */
  SnippetLoader(List<ClassLoader> application, CodeRunner runner) {
    classes = new Classes(application);
    String name = SnippetHooks.class.getName();
    StandardStreams streams = runner.streams();
    Runnable checkpoint = RunningCode::checkpoint;
    try (InputStream hooks = SnippetHooks.class.getResourceAsStream("SnippetHooks.class")) {
      compiled.put(name, hooks.readAllBytes());
      findClass(name)
          .getMethod(
              "connect",
              AtomicInteger.class,
              Runnable.class,
              InputStream.class,
              PrintStream.class,
              PrintStream.class)
          .invoke(
              null,
              runner.checkpointsDue(),
              checkpoint,
              streams.in(),
              streams.out(),
              streams.err());
    } catch (IOException | ReflectiveOperationException damaged) {
      throw new LinkageError("Cannot load " + name, damaged);
    }
  }

  ClassLoader classLoader() {
    return classes;
  }

  @Override
  public void load(ClassBytecodes[] batch) throws ClassInstallException {
    try {
      for (ClassBytecodes each : batch) {
        compiled.put(each.name(), SnippetRewriter.rewrite(each.bytecodes()));
        fingerprints.put(each.name(), ClassFingerprint.of(each.bytecodes()));
      }
    } catch (RuntimeException problem) {
      throw new ClassInstallException(problem.toString(), new boolean[batch.length]);
    }
    var loaded = new boolean[batch.length];
    try {
      for (int index = 0; index < batch.length; index++) {
        findClass(batch[index].name());
        loaded[index] = true;
      }
    } catch (ClassNotFoundException | LinkageError problem) {
      throw new ClassInstallException(problem.toString(), loaded);
    }
  }

  /** Returns whether loaded classes differ from these in nothing but their line numbers. */
  boolean hasSameCode(ClassBytecodes[] batch) {
    return Arrays.stream(batch)
        .allMatch(
            each -> {
              ClassFingerprint loaded = fingerprints.get(each.name());
              return loaded != null
                  && loaded.code().equals(ClassFingerprint.of(each.bytecodes()).code());
            });
  }

  /** Notes the new line numbers of classes that {@linkplain #hasSameCode have the same code}. */
  @Override
  public void classesRedefined(ClassBytecodes[] batch) {
    for (ClassBytecodes each : batch) {
      int before = Objects.requireNonNull(fingerprints.get(each.name())).firstLine();
      lineShifts.put(each.name(), ClassFingerprint.of(each.bytecodes()).firstLine() - before);
    }
  }

  /** Returns a frame with the line number that JShell takes its class to have now. */
  StackTraceElement renumbered(StackTraceElement frame) {
    int shift = lineShifts.getOrDefault(frame.getClassName(), 0);
    return shift == 0
        ? frame
        : new StackTraceElement(
            frame.getClassName(),
            frame.getMethodName(),
            frame.getFileName(),
            frame.getLineNumber() + shift);
  }

  @Override
  public void addToClasspath(String path) throws InternalException {
    try {
      for (String entry : path.split(File.pathSeparator, -1)) {
        classes.add(Path.of(entry).toUri().toURL());
      }
    } catch (MalformedURLException | InvalidPathException problem) {
      throw new InternalException(problem.toString());
    }
  }

  @Override
  public Class<?> findClass(String name) throws ClassNotFoundException {
    return classes.loadClass(name);
  }

  private final class Classes extends URLClassLoader {
    private final List<ClassLoader> application;

    Classes(List<ClassLoader> application) {
      super(new URL[0], application.get(0));
      this.application = application;
    }

    void add(URL entry) {
      addURL(entry);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = compiled.remove(name);
      if (bytes != null) {
        return defineClass(name, bytes, 0, bytes.length);
      }
      for (ClassLoader loader : application) {
        Optional<Class<?>> found = find(loader, name);
        if (found.isPresent()) {
          return found.get();
        }
      }
      return findClass(name);
    }

    private static Optional<Class<?>> find(ClassLoader loader, String name) {
      try {
        return Optional.of(loader.loadClass(name));
      } catch (ClassNotFoundException absent) {
        return Optional.empty();
      }
    }
  }
}
