package org.twinline.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;
import org.twinline.repl.internal.Language;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplLauncher;
import org.twinline.repl.internal.java.BoundObject;
import org.twinline.repl.internal.java.JavaLanguage;
import org.twinline.repl.internal.java.JavaOptions;

/**
 * A Java REPL on an application's own objects.
 *
 * <pre>{@code
 * JavaRepl.on(view.terminal()).bind("document", document).start();
 * }</pre>
 *
 * <p><strong>This is no sandbox.</strong> Whoever types can do all that the application can, and in
 * this JVM {@code System.exit} ends the application. The REPL needs a JDK, for its compiler.
 *
 * <p>Make the choices first, on one thread; then call {@link #start} or {@link #run}.
 */
public final class JavaRepl {
  private final ReplLauncher launcher;
  private final Map<String, BoundObject> bound = new LinkedHashMap<>();
  private final List<Path> classPath = new ArrayList<>();
  private final List<String> startup = new ArrayList<>();
  private final ClassLoader loader =
      Objects.requireNonNullElse(
          Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
  private @Nullable Executor executor;
  private boolean secondJvm;

  private JavaRepl(ReplLauncher launcher) {
    this.launcher = launcher;
  }

  /**
   * Returns a REPL with a reader of its own, which has the user's inputrc ({@code $if java}) and an
   * empty history. The terminal is closed when the REPL ends.
   */
  public static JavaRepl on(Terminal terminal) {
    return new JavaRepl(new ReplLauncher(terminal, "java"));
  }

  /** Returns a REPL on a reader that the application has set up. The reader is left open. */
  public static JavaRepl on(Readline readline) {
    return new JavaRepl(new ReplLauncher(readline));
  }

  /**
   * Gives snippets a variable that holds an object. Its type is the object's class, without type
   * arguments; if snippets cannot use that class, it is the supertype that has the most methods.
   *
   * @throws IllegalArgumentException if the name cannot be a Java variable's
   */
  public JavaRepl bind(String name, Object value) {
    return bind(name, BoundObject.typeOf(Objects.requireNonNull(value, "value")), value);
  }

  /**
   * Gives snippets a variable of a type that is written as in Java, such as {@code
   * "List<com.example.Shape>"}. If the value does not fit it, the REPL says so and goes on.
   *
   * @throws IllegalArgumentException if the name cannot be a Java variable's
   */
  public JavaRepl bind(String name, String type, @Nullable Object value) {
    bound.put(name, new BoundObject(name, Objects.requireNonNull(type, "type"), value));
    return this;
  }

  /**
   * Runs snippets, and the {@code toString} of their values, on an executor such as {@code
   * Platform::runLater} or {@code SwingUtilities::invokeLater}. By default the REPL has a thread
   * for them.
   *
   * <p>On those two UI threads, a snippet that waits for input or takes longer than 0.2 s lets the
   * toolkit handle events meanwhile, as a modal dialog does. That is how Ctrl-C can reach it.
   */
  public JavaRepl runOn(Executor executor) {
    this.executor = Objects.requireNonNull(executor, "executor");
    return this;
  }

  /**
   * Runs snippets in a second JVM, which is replaced if it ends or hangs. They then have the
   * application's classes but none of its objects, so this excludes {@link #bind} and {@link
   * #runOn}.
   */
  public JavaRepl inSecondJvm() {
    secondJvm = true;
    return this;
  }

  /** Adds jars and folders of classes to the application's own, which snippets have anyway. */
  public JavaRepl classPath(Path... entries) {
    classPath.addAll(List.of(entries));
    return this;
  }

  /**
   * Adds source, such as imports, that runs before the first line and after each {@code /reset}. It
   * can use the bound objects. Only its failures are reported.
   */
  public JavaRepl startup(String source) {
    startup.add(Objects.requireNonNull(source, "source"));
    return this;
  }

  /**
   * Runs the REPL on a new daemon thread.
   *
   * @return a future that completes when the REPL has ended; cancelling it ends the REPL
   * @throws IllegalStateException if the choices exclude each other
   */
  public CompletableFuture<Void> start() {
    return launcher.start(language());
  }

  /**
   * Runs the REPL on this thread, until {@code /exit}, the end of the input or an interrupt.
   *
   * @throws IllegalStateException if the choices exclude each other
   */
  public void run() {
    launcher.run(language());
  }

  private Function<ReplContext, Language> language() {
    if (secondJvm && (executor != null || !bound.isEmpty())) {
      throw new IllegalStateException(
          "A second JVM cannot use this one's objects or threads: leave out inSecondJvm, or "
              + (bound.isEmpty() ? "runOn" : "bind"));
    }
    var options =
        new JavaOptions(
            List.copyOf(bound.values()),
            List.copyOf(classPath),
            List.copyOf(startup),
            loader,
            executor,
            secondJvm);
    return context -> new JavaLanguage(context, options);
  }
}
