package org.twinline.repl.internal.java;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;
import org.twinline.repl.internal.ReplOutput;

/**
 * One JShell, from its launch to its end. JShell is not thread-safe, and completion runs beside the
 * editor, so all use of it goes through {@link #use}.
 */
final class JavaShell {
  private static final List<String> IMPORTS =
      List.of(
          "java.io",
          "java.math",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.regex",
          "java.util.stream");

  /** Starts the ids of the REPL's own snippets. The user's are numbered from 1. */
  private static final String OWN = "s";

  private final SnippetJvm jvm;
  private final JShell shell;
  private final ReplOutput output;
  private final AtomicInteger numbers = new AtomicInteger();
  private final AtomicInteger temporaries = new AtomicInteger();
  private boolean numbering;
  private volatile boolean ended;

  /** Launches JShell, which takes seconds. */
  JavaShell(SnippetJvm jvm, ReplOutput output) {
    this.jvm = jvm;
    this.output = output;
    shell =
        jvm.launch(
            JShell.builder()
                .idGenerator(
                    (snippet, index) ->
                        numbering ? String.valueOf(numbers.incrementAndGet()) : OWN + index)
                .tempVariableNameGenerator(
                    () -> "$" + (numbering ? temporaries.incrementAndGet() : OWN)));
    shell.onShutdown(closed -> ended = true);
    IMPORTS.forEach(name -> shell.eval("import " + name + ".*;"));
  }

  static boolean isUsers(Snippet snippet) {
    return !snippet.id().startsWith(OWN);
  }

  SnippetJvm jvm() {
    return jvm;
  }

  boolean hasEnded() {
    return ended;
  }

  synchronized <T> T use(Function<JShell, T> work) {
    return work.apply(shell);
  }

  synchronized void addToClassPath(List<Path> entries) {
    if (!entries.isEmpty()) {
      shell.addToClasspath(
          entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    }
  }

  /** Evaluates one snippet of the user's. */
  synchronized List<SnippetEvent> evaluate(String source) {
    numbering = true;
    try {
      return jvm.evaluate(source);
    } finally {
      numbering = false;
    }
  }

  /** Evaluates source of the application's, up to the first failure, which it reports. */
  synchronized void runStartup(String source) {
    Snippets snippets = Snippets.split(shell.sourceCodeAnalysis(), source);
    var feedback = new Feedback(shell, output);
    if (!snippets.complete().stream().allMatch(each -> feedback.showFailures(jvm.evaluate(each)))) {
      output.error("The start-up code stopped there.");
    } else if (!snippets.unfinished().isEmpty()) {
      output.error("The start-up code is unfinished: " + snippets.unfinished().strip());
    }
  }

  synchronized void bind(BoundObject bound) {
    List<SnippetEvent> events = shell.eval(bound.type() + " " + bound.name() + ";");
    String failure = "Cannot bind " + bound.name() + " as " + bound.type();
    if (events.isEmpty()
        || events.get(0).status() != Snippet.Status.VALID
        || !(events.get(0).snippet() instanceof VarSnippet variable)) {
      output.error(failure + ": snippets have no such type");
      events.forEach(event -> shell.drop(event.snippet()));
      return;
    }
    try {
      jvm.assign(variable, bound.value());
    } catch (ReflectiveOperationException | IllegalArgumentException misfit) {
      Object value = bound.value();
      output.error(failure + ": it is " + (value == null ? null : value.getClass().getName()));
      shell.drop(variable);
    }
  }

  /** Ends the shell at once, also while it is in use. */
  void close() {
    ended = true;
    shell.close();
  }
}
