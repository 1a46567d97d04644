package org.twinline.repl.internal.java;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplException;
import org.twinline.repl.internal.run.Daemons;

/** Keeps a shell ready: it starts one in the background, and another when that one has ended. */
final class JavaSession implements AutoCloseable {
  private final ReplContext context;
  private final JavaOptions options;
  private final List<Path> classPath = new CopyOnWriteArrayList<>();
  private volatile CompletableFuture<JavaShell> launch;

  JavaSession(ReplContext context, JavaOptions options) {
    this.context = context;
    this.options = options;
    options.classPath().forEach(entry -> classPath.add(entry.toAbsolutePath()));
    launch = Daemons.supply("twinline-jshell", this::launch);
  }

  private JavaShell launch() {
    SnippetJvm jvm = options.secondJvm() ? new SecondJvm(context) : new ThisJvm(context, options);
    var shell = new JavaShell(jvm, context.output());
    shell.addToClassPath(
        Stream.concat(ApplicationClasses.locations(options).stream(), classPath.stream()).toList());
    options.bound().forEach(shell::bind);
    options.startup().forEach(shell::runStartup);
    return shell;
  }

  /** Returns the shell, once it has started. */
  JavaShell shell() {
    try {
      return launch.join();
    } catch (CompletionException failure) {
      throw new ReplException("Cannot start JShell: " + failure.getCause());
    }
  }

  /** Uses the shell for work that runs none of the user's code. */
  <T> T use(Function<JShell, T> work) {
    return shell().use(work);
  }

  <T> T analyze(Function<SourceCodeAnalysis, T> work) {
    return use(shell -> work.apply(shell.sourceCodeAnalysis()));
  }

  /** Replaces a shell that has ended or never started, as when Ctrl-C came during its launch. */
  void revive() {
    if (launch.handle((shell, failure) -> failure != null).join()) {
      reset();
    } else if (shell().hasEnded()) {
      context
          .output()
          .note("The snippets' JVM ended, and its variables and methods with it. Starting afresh.");
      reset();
    }
  }

  /**
   * Does work that runs the user's code.
   *
   * @return the result, or nothing if the work was cut short, which the user has then been told
   */
  <T> Optional<T> run(Function<JavaShell, T> work) {
    JavaShell shell = shell();
    Optional<T> result = context.supervisor().run(() -> work.apply(shell), shell.jvm());
    if (shell.hasEnded()) {
      revive();
      return Optional.empty();
    }
    return result;
  }

  Snippets split(String text) {
    return analyze(analysis -> Snippets.split(analysis, text));
  }

  /** Evaluates one snippet, and returns false if it failed, which the user has then been told. */
  boolean evaluate(String source, boolean showResults) {
    Optional<List<SnippetEvent>> events = run(shell -> shell.evaluate(source));
    if (events.isEmpty()) {
      return false;
    }
    return use(
        shell -> {
          var feedback = new Feedback(shell, context.output());
          boolean fine = feedback.showFailures(events.get());
          if (fine && showResults) {
            feedback.showResults(events.get(), shell().jvm());
          }
          return fine;
        });
  }

  /** Returns the user's snippets that are in force, in their order. */
  List<Snippet> snippets() {
    return use(
        shell ->
            shell
                .snippets()
                .filter(snippet -> JavaShell.isUsers(snippet) && shell.status(snippet).isActive())
                .toList());
  }

  /** Returns what was added to the application's own classes. */
  List<Path> classPath() {
    return List.copyOf(classPath);
  }

  void addToClassPath(List<Path> entries) {
    shell().addToClassPath(entries);
    classPath.addAll(entries);
  }

  /** Forgets the user's snippets, and keeps the class path. */
  void reset() {
    close();
    launch = Daemons.supply("twinline-jshell", this::launch);
  }

  /** Ends the shell. If it is still starting, that happens once it has, or along with us. */
  @Override
  public void close() {
    launch =
        launch.thenApply(
            shell -> {
              shell.close();
              return shell;
            });
  }
}
