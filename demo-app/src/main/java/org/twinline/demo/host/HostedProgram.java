package org.twinline.demo.host;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Console;
import org.twinline.demo.Failure;

/** A main class, loaded from its own class path. */
final class HostedProgram {
  private static final int HUNG_UP = 128 + 1;
  private static final long CHECK_MILLIS = 100;

  /** How long a program has to end by itself, and save its history, once its window is closed. */
  private static final long GRACE_MILLIS = 3000;

  private final ClassLoader loader;
  private final Method main;
  private final String[] arguments;
  private final PrintWriter errors;
  private volatile int status;

  private HostedProgram(ClassLoader loader, Method main, String[] arguments, PrintWriter errors) {
    this.loader = loader;
    this.main = main;
    this.arguments = arguments;
    this.errors = errors;
  }

  /** Finds the class, and runs none of it. An exception from it later goes to {@code errors}. */
  static HostedProgram load(String classPath, List<String> command, PrintWriter errors)
      throws IOException {
    List<Path> entries = ProgramLoader.entries(classPath);
    ClassLoader loader = ProgramLoader.of(entries);
    Method main = findMain(loader, command.get(0));
    // Compilers and REPLs read this to find their own libraries.
    System.setProperty(
        "java.class.path",
        entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    // The launcher names a native library here that may not suit the program's JLine.
    System.clearProperty("library.jline.path");
    String[] arguments = command.subList(1, command.size()).toArray(String[]::new);
    return new HostedProgram(loader, main, arguments, errors);
  }

  private static Method findMain(ClassLoader loader, String name) {
    try {
      Method main = Class.forName(name, false, loader).getMethod("main", String[].class);
      if (!Modifier.isStatic(main.getModifiers())) {
        throw new NoSuchMethodException();
      }
      main.trySetAccessible();
      return main;
    } catch (ClassNotFoundException missing) {
      throw new Failure("there is no class " + name + " on the class path");
    } catch (NoSuchMethodException missing) {
      throw new Failure(name + " has no method public static void main(String[])");
    } catch (LinkageError broken) {
      throw new Failure("cannot load " + name + ": " + broken);
    }
  }

  /** Makes the program's JLine, if it has one, build its terminal on a console. */
  void useConsole(Console console) {
    if (loader.getResource("org/jline/terminal/Terminal.class") != null) {
      install("JLineConsole", new Class<?>[] {Console.class}, console);
    }
  }

  /** Makes the program's JLine, if it has one, build its readers on our editor. */
  void useOurEditor() {
    if (loader.getResource("org/jline/reader/LineReader.class") != null) {
      install("TwinlineReaderBuilder", new Class<?>[0]);
    }
  }

  private void install(String installer, Class<?>[] types, Object... values) {
    try {
      Class.forName("org.twinline.jline." + installer, true, loader)
          .getMethod("install", types)
          .invoke(null, values);
    } catch (InvocationTargetException failed) {
      Throwable cause = failed.getTargetException();
      throw new Failure(
          cause instanceof IllegalStateException ? "" + cause.getMessage() : "" + cause);
    } catch (ReflectiveOperationException | LinkageError problem) {
      throw new Failure("cannot use the program's JLine, which must be 3.21 or later: " + problem);
    }
  }

  /** Runs the program until, as in a JVM of its own, only daemon threads are left of it. */
  int run(BooleanSupplier hungUp) {
    Set<Thread> earlier = Thread.getAllStackTraces().keySet();
    var first = new Thread(this::callMain, "main");
    first.setDaemon(false);
    first.setContextClassLoader(loader);
    first.start();
    try {
      long patience = GRACE_MILLIS;
      for (Optional<Thread> next = Optional.of(first); next.isPresent(); next = busy(earlier)) {
        while (next.get().isAlive()) {
          next.get().join(CHECK_MILLIS);
          patience -= hungUp.getAsBoolean() ? CHECK_MILLIS : 0;
          if (patience <= 0) {
            return HUNG_UP;
          }
        }
      }
      return status;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return HUNG_UP;
    }
  }

  /** A thread inherits its context loader, which tells the program's from the toolkit's. */
  private Optional<Thread> busy(Set<Thread> earlier) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !thread.isDaemon() && !earlier.contains(thread))
        .filter(thread -> isOurs(thread.getContextClassLoader()))
        .findAny();
  }

  private boolean isOurs(@Nullable ClassLoader other) {
    return other != null && (other.equals(loader) || isOurs(other.getParent()));
  }

  private void callMain() {
    try {
      main.invoke(null, (Object) arguments);
    } catch (ReflectiveOperationException | LinkageError failure) {
      status = 1;
      // Not to the window, which is about to close.
      errors.print("Exception in thread \"main\" ");
      (failure instanceof InvocationTargetException thrown ? thrown.getTargetException() : failure)
          .printStackTrace(errors);
      errors.flush();
    }
  }
}
